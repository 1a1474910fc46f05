(* A merge sort whose stack is as deep as the logarithm of the list. The proofs need only that it
   permutes: a wrong order could cause a rejection, but never a proof. *)
From Coq Require Import List Permutation.
Import ListNotations.

Section Sort.
  Context {T : Type} (after : T -> T -> bool).

  Fixpoint merge l : list T -> list T -> list T :=
    match l with
    | [] => fun m done => rev_append done m
    | x :: l' =>
        fix take m done :=
          match m with
          | [] => rev_append done l
          | y :: m' => if after x y then take m' (y :: done) else merge l' m (x :: done)
          end
    end.

  (* The first 2^depth members, sorted, and the others. *)
  Fixpoint sort_front depth l :=
    match l, depth with
    | [], _ => ([], [])
    | x :: rest, O => ([x], rest)
    | _, S k => let (first, rest) := sort_front k l in
                let (second, others) := sort_front k rest in (merge first second [], others)
    end.

  Fixpoint is_sorted l :=
    match l with
    | x :: (y :: _) as rest => if after x y then false else is_sorted rest
    | _ => true
    end.

  (* No section of a file has 2^27 rows. *)
  Definition sort l :=
    if is_sorted l then l else let (front, others) := sort_front 27 l in rev_append others front.

  Lemma rev_append_permutes (l m : list T) : Permutation (rev_append l m) (l ++ m).
  Proof. now rewrite rev_append_rev, <- Permutation_rev. Qed.

  Lemma merge_permutes l : forall m done, Permutation (merge l m done) (done ++ l ++ m).
  Proof.
    induction l as [| x l IH]; [intros; apply rev_append_permutes |].
    induction m as [| y m IHm]; intros done; cbn [merge] in *.
    - rewrite app_nil_r. apply rev_append_permutes.
    - destruct (after x y); [rewrite IHm, !app_assoc | rewrite IH]; apply Permutation_middle.
  Qed.

  Lemma sort_front_permutes depth : forall l,
    Permutation (fst (sort_front depth l) ++ snd (sort_front depth l)) l.
  Proof.
    induction depth as [| k IH]; intros [| x l]; try easy. cbn [sort_front].
    generalize (IH (x :: l)). destruct (sort_front k (x :: l)) as [first rest].
    generalize (IH rest). destruct (sort_front k rest) as [second others]. cbn [fst snd].
    intros <- <-. rewrite merge_permutes. cbn [app]. now rewrite app_assoc.
  Qed.

  Theorem sort_permutes l : Permutation (sort l) l.
  Proof.
    unfold sort. destruct (is_sorted l); [easy |]. generalize (sort_front_permutes 27 l).
    destruct (sort_front 27 l). now rewrite rev_append_permutes, Permutation_app_comm.
  Qed.
End Sort.

(* Rule 1: the part that concerns the order of the vertices. *)
From Coq Require Import Rbase Lra List.
From Atg Require Import Spec Sight Frame.
Import ListNotations.

(* The first vertex that steps back, or turns a wall back. `trend` compares the earlier heights of
   the current wall with the later ones. *)
Fixpoint first_reversal F (trend : comparison) chain : option rational_point :=
  match chain with
  | u :: (v :: _) as rest =>
      match places F u v with
      | Lt => first_reversal F Eq rest
      | Gt => Some v
      | Eq => match trend, heights F u v with
              | Lt, Gt | Gt, Lt => Some v
              | _, Eq => first_reversal F trend rest
              | _, step => first_reversal F step rest
              end
      end
  | _ => None
  end.

Definition rises (p q : point) := fst p = fst q /\ snd p < snd q.

Definition no_wall_turns (chain : list point) := forall p q r s,
  In (p, q) (edges chain) -> In (r, s) (edges chain) -> rises p q -> rises s r -> fst p <> fst r.

(* No edge at place x goes against the trend. *)
Definition keeps trend x (chain : list point) := forall p q, In (p, q) (edges chain) -> fst p = x ->
  (trend = Lt -> ~ rises q p) /\ (trend = Gt -> ~ rises p q).

Definition orderly trend chain :=
  monotone chain /\ no_wall_turns chain /\ keeps trend (fst (hd (0, 0) chain)) chain.

Lemma orderly_slope trend u v l : fst u < fst v -> orderly Eq (v :: l) ->
  orderly trend (u :: v :: l).
Proof.
  intros L (M & N & _). unfold orderly, monotone, no_wall_turns, keeps, rises in *.
  rewrite edges_cons. split; [| split].
  - intros p q [[= <- <-] | E]; [lra | auto].
  - intros p q r s [[= <- <-] | E] [[= <- <-] | E']; try lra. eauto.
  - cbn [hd]. intros p q [[= <- <-] | [E _]%edges_in] X; [split; intros _; lra |].
    apply (monotone_first l v p M) in E. lra.
Qed.

Lemma orderly_wall trend next u v l : fst u = fst v ->
  (snd u < snd v -> next = Lt) -> (snd v < snd u -> next = Gt) -> trend = Eq \/ trend = next ->
  orderly next (v :: l) -> orderly trend (u :: v :: l).
Proof.
  intros X Up Down T (M & N & K). unfold orderly, monotone, no_wall_turns, keeps in *.
  rewrite edges_cons. cbn [hd] in *. split; [| split].
  - intros p q [[= <- <-] | E]; [lra | auto].
  - intros p q r s [[= <- <-] | E] [[= <- <-] | E'] R R' Same.
    + destruct R, R'; lra.
    + destruct (K r s E') as [H _]; [lra |]. apply H; [apply Up, R | easy].
    + destruct (K p q E) as [_ H]; [lra |]. apply H; [apply Down, R' | easy].
    + now apply (N p q r s).
  - intros p q E P. destruct T as [-> | ->]; [easy |]. destruct E as [[= <- <-] | E].
    + split; intros -> [_ R]; [now apply Down in R | now apply Up in R].
    + apply K; [easy | lra].
Qed.

(* If no vertex is reported, conditions 3 and 4 of a valid instance hold. *)
Theorem first_reversal_ok {F std} (OK : faithful F std) l : forall trend,
  first_reversal F trend l = None -> orderly trend (map std l).
Proof.
  induction l as [| u tail IH]; [easy |]. intros trend. cbn [first_reversal].
  destruct tail as [| v rest]; [easy |]. cbn [map] in *.
  destruct (places_ok OK u v); [| intros N%IH; now apply orderly_slope | easy].
  destruct trend, (heights_ok OK u v); try easy; intros N%IH; revert N;
    apply orderly_wall; auto; lra.
Qed.

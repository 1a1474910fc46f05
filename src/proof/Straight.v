(* Drops repeated vertices, and those within a straight run, which leaves the same terrain.
   Otherwise a long number that ties with one run would be multiplied into all of it. *)
From Coq Require Import Rbase Lra List Bool.
From Atg Require Import Spec Sight Frame Location.
Import ListNotations.

Section Program.
  Variable F : frame.

  Definition same p q := is_eq (places F p q) && is_eq (heights F p q).

  (* u is the last vertex kept. The test uses the last one passed, so a long u is used only once. *)
  Fixpoint corners_from kept u before chain :=
    match chain with
    | v :: (w :: _) as rest =>
        if same v w then corners_from kept u before rest
        else if on_edge F before w v && negb (same before v) then corners_from kept u v rest
        else corners_from (u :: kept) v v rest
    | _ => rev_append kept (u :: chain)
    end.

  Definition corners chain := match chain with u :: rest => corners_from [] u u rest | [] => [] end.
End Program.

Lemma segment_split u v w p : on_segment u w v ->
  on_segment u w p <-> on_segment u v p \/ on_segment v w p.
Proof.
  intros (t & T & ->). split.
  - intros (s & S & ->). destruct (Rle_dec s t).
    + destruct (between_share 0 s t) as (k & K & ->); [left; lra |].
      left. exists k. split; [easy | cbn; f_equal; ring].
    + destruct (between_share t s 1) as (k & K & ->); [left; lra |].
      right. exists k. split; [easy | cbn; f_equal; ring].
  - intros [(s & S & ->) | (s & S & ->)]; [exists (s * t) | exists (t + s * (1 - t))];
      (split; [nra | cbn; f_equal; ring]).
Qed.

Lemma segment_extend u b v w : on_segment u v b -> on_segment b w v -> b <> v -> on_segment u w v.
Proof.
  intros (s & S & B) (t & T & V) N.
  assert (0 < t).
  { destruct (Req_dec t 0) as [-> |]; [| lra]. elim N. rewrite V. apply point_eq; cbn; ring. }
  assert (D : 0 <= (1 - s) * (1 - t)) by nra. set (d := (1 - s) * (1 - t) + t).
  destruct (between_share 0 t d) as (k & K & E); [left; unfold d; lra |].
  exists k. split; [easy |]. rewrite B in V. destruct v as [x y]. injection V as X Y.
  f_equal; (apply (Rmult_eq_reg_l d); [| unfold d; lra]);
    rewrite Rmult_plus_distr_l, <- Rmult_assoc; replace (d * k) with t by lra; unfold d; lra.
Qed.

Lemma on_chain_cons u v l p : on_chain (u :: v :: l) p <-> on_segment u v p \/ on_chain (v :: l) p.
Proof.
  unfold on_chain. rewrite edges_cons. split.
  - intros (a & b & [[= <- <-] | E] & S); eauto.
  - intros [S | (a & b & E & S)]; [exists u, v | exists a, b]; cbn [In]; auto.
Qed.

Section Soundness.
  Context {F std} (OK : faithful F std).

  Lemma same_spec p q : BoolSpec (std p = std q) (std p <> std q) (same F p q).
  Proof.
    unfold same. destruct (is_eq_spec (places_ok OK p q)), (is_eq_spec (heights_ok OK p q));
      constructor; auto using point_eq; congruence.
  Qed.

  Lemma corners_from_ok l : forall kept u before v, on_segment (std u) (std v) (std before) ->
    exists m, corners_from F kept u before (v :: l) = rev kept ++ u :: m /\
      forall p, on_chain (map std (u :: m)) p <-> on_chain (map std (u :: v :: l)) p.
  Proof.
    induction l as [| w l IH]; intros kept u before v B.
    { exists [v]. split; [apply rev_append_rev | easy]. }
    assert (Drop : forall b, on_segment (std u) (std w) (std b) ->
      on_segment (std u) (std w) (std v) ->
      exists m, corners_from F kept u b (w :: l) = rev kept ++ u :: m /\
        forall p, on_chain (map std (u :: m)) p <-> on_chain (map std (u :: v :: w :: l)) p).
    { intros b S V. destruct (IH kept u b w S) as (m & E & H). exists m. split; [easy |]. intros p.
      rewrite H. cbn [map]. rewrite !on_chain_cons, (segment_split _ _ _ _ V). tauto. }
    remember (w :: l) as rest eqn:Rest. cbn [corners_from]. rewrite Rest in *.
    destruct (same_spec v w) as [E | _]; [apply Drop; rewrite <- E; auto using segment_end |].
    destruct (_ && _) eqn:S.
    - apply andb_prop in S as [S%(on_edge_ok OK) N]. destruct (same_spec before v); [easy |].
      apply Drop; now apply (segment_extend _ (std before)).
    - destruct (IH (u :: kept) v v w (segment_start _ _)) as (m & -> & H). exists (v :: m).
      split; [cbn [rev]; now rewrite <- app_assoc |]. intros p. cbn [map] in *.
      now rewrite !(on_chain_cons (std u)), H.
  Qed.

  Theorem corners_ok l p : on_chain (map std (corners F l)) p <-> on_chain (map std l) p.
  Proof.
    destruct l as [| u [| v l]]; [easy .. |]. unfold corners.
    destruct (corners_from_ok l [] u u v (segment_start _ _)) as (m & -> & H). apply H.
  Qed.
End Soundness.

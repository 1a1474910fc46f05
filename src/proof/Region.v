(* From the six rules to the optimum: on the line, and anywhere in the region. *)
From Coq Require Import Rbase Lra Lia Classical List.
From Atg Require Import Spec Sight Affine Rules.
Import ListNotations.

(* Each of some independent points needs a guard of its own. *)
Theorem weak_duality c posts target points : within target points -> independent c posts points ->
  forall eyes, within posts eyes -> covers c eyes target -> (length points <= length eyes)%nat.
Proof.
  intros T I eyes P C.
  assert (S : forall p, In p points -> exists g, In g eyes /\ sees c g p) by auto.
  clear T C. revert eyes P S. induction I as [| w later First _ IH]; intros eyes P S; [cbn; lia |].
  destruct (S w) as (g & G & Sees); [now left |]. pose proof (P g G) as Post.
  apply in_split in G as (l & r & ->).
  enough (length later <= length (l ++ r))%nat by (rewrite app_length in *; cbn; lia). apply IH.
  - intros p H. apply P. rewrite in_app_iff in *. cbn. tauto.
  - intros p H. destruct (S p) as (h & [-> | E]%in_elt_inv & Sp); [now right | | eauto].
    rewrite Forall_forall in First. now destruct (First p H g Post).
Qed.

Lemma optimum c posts target : within posts (guards c) -> within target (witnesses c) ->
  covers c (guards c) target -> independent c posts (witnesses c) ->
  length (witnesses c) = length (guards c) ->
  fewest c posts target (guards c) /\ most c posts target (witnesses c).
Proof.
  intros G W C I N. repeat split; try easy; intros others; [rewrite <- N | rewrite N]; intros;
    now apply (weak_duality c posts target).
Qed.

Theorem line_optimum c : verified c ->
  fewest c (line c) (terrain c) (guards c) /\ most c (line c) (terrain c) (witnesses c).
Proof. intros (_ & G & W & C & I & N). now apply optimum. Qed.

Section Region.
  Variable c : certificate.
  Hypothesis Valid : valid c.
  Let Area : area c <> 0 := proj1 Valid.

  Lemma terrain_in_region p : terrain c p -> region c p.
  Proof.
    intros T%(standard_terrain c Area). destruct (on_chain_range _ (valid_range c Valid) _ T).
    split; [easy |]. split; [easy |]. rewrite standard_below by easy. now apply chain_not_buried.
  Qed.

  Lemma region_over_terrain p : region c p ->
    exists q, terrain c q /\ over (standard c p) (standard c q).
  Proof.
    intros (X & _ & N). apply NNPP. intros None. apply N. split; [easy |]. intros q T E.
    apply Rnot_le_lt. intros L. apply None. now exists q.
  Qed.

  Lemma chain_spans x l : forall u z : point, fst u <= x <= fst z ->
    exists p q, In (p, q) (edges (u :: l ++ [z])) /\ fst p <= x <= fst q.
  Proof.
    induction l as [| v l IH]; intros u z X; [exists u, z; split; [now left | easy] |].
    destruct (Rle_dec x (fst v)); [exists u, v; split; [now left | lra] |].
    destruct (IH v z) as (p & q & E & B); [lra |]. exists p, q. split; [now right | easy].
  Qed.

  (* The terrain has a point at every place, so "strictly below" is never true of nothing. *)
  Theorem terrain_at_every_place x : 0 <= x <= 1 -> exists q, terrain c q /\ place c q = x.
  Proof.
    intros X. pose proof Valid as (_ & (first & middle & final & E & Zero & One) & _).
    destruct (chain_spans x (map (standard c) middle) (standard c first) (standard c final))
      as (p & q & Edge & B); [cbn; lra |].
    destruct (between_share (fst p) x (fst q)) as (t & T & ->); [now left |].
    exists (original c (mix p q t)). change (place c ?r) with (fst (standard c r)).
    rewrite standard_terrain, standard_original by easy. split; [| easy]. exists p, q.
    split; [| now apply segment_mix]. unfold standard_chain. rewrite E. cbn [map].
    now rewrite map_app.
  Qed.

  Lemma line_in_region p : line c p -> region c p.
  Proof.
    intros [X H]. split; [easy |]. split; [lra |]. intros [_ Below].
    destruct (terrain_at_every_place _ X) as (q & T & E). specialize (Below q T E).
    destruct (terrain_in_region q T). lra.
  Qed.

  (* Within the region, seeing is what it is in an art gallery: the segment stays inside. *)
  Theorem sees_inside p q : region c p -> region c q ->
    sees c p q <-> forall r, on_segment p q r -> region c r.
  Proof.
    intros (P & Hp & _) (Q & Hq & _). split; intros H r S; [| now apply H].
    pose proof (H r S). apply (standard_segment c Area), segment_between in S.
    unfold between in S. cbn in S. repeat split; try easy; lra.
  Qed.

  (* Who sees a point sees all that is over it. *)
  Lemma covers_region eyes : covers c eyes (terrain c) -> covers c eyes (region c).
  Proof.
    intros C p (q & T & O)%region_over_terrain. destruct (C q T) as (g & G & S). exists g.
    split; [easy |]. rewrite standard_sees in * by easy. eapply clear_raise; eauto using over_refl.
  Qed.

  (* What a point of the region sees, the point of the line over it sees too. *)
  Lemma raise_eye g : region c g -> exists top, line c top /\ forall p, sees c g p -> sees c top p.
  Proof.
    intros (X & H & _). exists (original c (place c g, 0)). split.
    - change (on_line (standard c (original c (place c g, 0)))). now rewrite standard_original.
    - intros p. rewrite !standard_sees, standard_original by easy. intros S.
      apply (clear_raise _ _ _ _ _ S); [now split | apply over_refl].
  Qed.

  Lemma independent_region points : independent c (line c) points ->
    independent c (region c) points.
  Proof.
    intros I. rewrite <- map_id. revert I. apply pairs_map.
    intros p q N g (top & L & S)%raise_eye [P Q]. apply (N top); auto.
  Qed.
End Region.

Theorem region_optimum c : verified c ->
  fewest c (region c) (region c) (guards c) /\ most c (region c) (region c) (witnesses c).
Proof.
  intros (V & G & W & C & I & N). apply optimum; auto using covers_region, independent_region.
  - intros p H. now apply line_in_region, G.
  - intros p H. now apply terrain_in_region, W.
Qed.

(* Nor do guards anywhere in the region help if they need see only the terrain. *)
Theorem anywhere_optimum c : verified c -> fewest c (region c) (terrain c) (guards c).
Proof.
  intros Verified. destruct (region_optimum c Verified) as [(G & _ & Least) _].
  destruct Verified as (V & _ & _ & C & _). split; [easy |]. split; [easy |].
  intros others P O. now apply Least, covers_region.
Qed.

(* The line, which the specification gives by places and heights, is the segment from A to B. *)
Theorem line_is_segment c p : area c <> 0 -> line c p <-> on_segment (A c) (B c) p.
Proof.
  intros N. rewrite (standard_segment c N), standard_A, standard_B by easy. split.
  - intros [X H]. exists (place c p). split; [easy | apply point_eq; cbn; lra].
  - intros (t & T & [= X H]). split; lra.
Qed.

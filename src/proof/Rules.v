(* The six rules of docs/format.md, in their order. *)
From Coq Require Import Rbase Lra ZArith Lia Bool Permutation List.
From Atg Require Import Spec Sight Affine Frame Side Sort Validity Location Straight Coverage
  Separation Grammar.
Import ListNotations.

(** * The program *)

Inductive breach :=
| Parallel | NoChain | BadStart (v : rational_point) | BadFinish (v : rational_point)
| Reversal (v : rational_point) | AboveLine (v : rational_point)
| StrayGuard (g : rational_point) | StrayWitness (w : rational_point)
| Unseen (edge : rational_point * rational_point) | Overlap (pair : rational_point * rational_point)
| FewerWitnesses (guards witnesses : Z).

Notation "'unless' found 'as' report ; rest" :=
  (match found with Some x => Some (report x) | None => rest end)
  (at level 200, found at level 99, report at level 99, rest at level 200, only parsing).

Definition tally (l : list rational_point) := fold_left (fun n _ => Z.succ n) l 0%Z.

Section Program.
  Variables (F : frame) (a b : rational_point).

  (* Rule 1, but for the heights. *)
  Definition order_breach chain :=
    match chain with
    | [] => Some NoChain
    | first :: _ =>
        if negb (is_eq (places F first a)) then Some (BadStart first) else
        let final := last chain first in
        if negb (is_eq (places F final b)) then Some (BadFinish final) else
        unless first_reversal F Eq chain as Reversal; None
    end.

  Definition off_line g := negb (is_eq (level F g)) || is_lt (places F g a) || is_gt (places F g b).

  Definition by_place := sort (fun p q => is_gt (places F p q)).

  Definition claim_breach chain guards witnesses :=
    unless find off_line guards as StrayGuard;
    let sorted := by_place witnesses in
    unless stray_witness F (hd a chain) (tl chain) sorted as StrayWitness;
    unless unseen_edge F chain (by_place guards) as Unseen;
    unless overlapping_pair F a b chain sorted as Overlap;
    if (tally witnesses =? tally guards)%Z then None
    else Some (FewerWitnesses (tally guards) (tally witnesses)).

  Definition rules_breach chain guards witnesses :=
    unless order_breach chain as id;
    let short := corners F chain in
    unless order_breach short as id;
    unless find (fun v => is_gt (level F v)) short as AboveLine;
    claim_breach short guards witnesses.
End Program.

Definition part (x : contents) n := nth n (sections x) [].

Definition first_breach (x : contents) :=
  let a := first_end (header_of x) in let b := second_end (header_of x) in
  match make_frame a b (up (header_of x)) with
  | None => Some Parallel
  | Some F => rules_breach F a b (part x 0) (part x 1) (part x 2)
  end.

(** * Lists *)

Lemma tally_length l : tally l = Z.of_nat (length l).
Proof.
  unfold tally. induction l as [| p l IH] using rev_ind; [easy |].
  rewrite fold_left_app, app_length, IH. cbn [fold_left length]. lia.
Qed.

Lemma pairs_permute {T} (P : T -> T -> Prop) l m : (forall p q, P p q -> P q p) ->
  Permutation l m -> ForallOrdPairs P l -> ForallOrdPairs P m.
Proof.
  intros Sym. induction 1 as [| x l m Pe IH | x y l |]; auto; intros H;
    inversion_clear H as [| ? ? First Rest].
  - constructor; [now rewrite <- Pe | auto].
  - inversion_clear First. inversion_clear Rest. repeat constructor; auto.
Qed.

Lemma pairs_map {S T} (f : S -> T) (P : S -> S -> Prop) (Q : T -> T -> Prop) l :
  (forall p q, P p q -> Q (f p) (f q)) -> ForallOrdPairs P l -> ForallOrdPairs Q (map f l).
Proof.
  intros PQ. induction 1; constructor; [| easy]. apply Forall_map.
  eapply Forall_impl; [| eassumption].
  auto.
Qed.

Lemma monotone_last l : forall z u, monotone (l ++ [z]) -> In u (l ++ [z]) -> fst u <= fst z.
Proof.
  induction l as [| p l IH]; intros z u M [<- | H]; try lra; try easy.
  - apply (monotone_first (l ++ [z])); [easy | right; apply in_elt].
  - apply IH; [| easy]. intros r s E. apply M. cbn [app]. destruct (l ++ [z]); [easy | now right].
Qed.

Lemma vertex_on_chain l : forall u v p, In p (u :: v :: l) -> on_chain (u :: v :: l) p.
Proof.
  induction l as [| w l IH]; intros u v p [<- | H]; apply on_chain_cons; auto using segment_start.
  destruct H as [<- | []]. auto using segment_end.
Qed.

(** * Soundness *)

(* In a valid instance, the chain in standard form never steps back, and is under the line. *)
Lemma valid_monotone c : valid c -> monotone (standard_chain c).
Proof. intros (_ & _ & M & _) ? ? (u & v & E & -> & ->)%in_edges_map. now apply M. Qed.

Lemma valid_range c : valid c -> forall p, In p (standard_chain c) -> 0 <= fst p <= 1 /\ snd p <= 0.
Proof.
  intros V p H. pose proof (valid_monotone c V) as M.
  destruct V as (_ & (first & middle & final & E & Zero & One) & _ & _ & Low). split.
  - unfold standard_chain in *. rewrite E in *. cbn [map] in *. rewrite map_app in *.
    rewrite <- Zero, <- One. split; [apply (monotone_first _ _ _ M H) |].
    apply (monotone_last (_ :: _) _ _ M H).
  - apply in_map_iff in H as (v & <- & H). now apply Low.
Qed.

Section Soundness.
  Variables (c : certificate) (F : frame) (a b : rational_point).
  Variables chain gs ws : list rational_point.
  Hypotheses (Area : area c <> 0) (OK : faithful F (image c)).
  Hypotheses (Ha : image c a = (0, 0)) (Hb : image c b = (1, 0)).
  Hypotheses (Hv : vertices c = map real chain) (Hg : guards c = map real gs)
    (Hw : witnesses c = map real ws).

  Lemma chain_image : standard_chain c = map (image c) chain.
  Proof. unfold standard_chain. now rewrite Hv, map_map. Qed.

  Lemma terrain_is_low : find (fun v => is_gt (level F v)) chain = None ->
    forall p, terrain c p -> height c p <= 0.
  Proof.
    intros Low p (u & v & [U V]%edges_in & [_ S]%(standard_segment c Area)%segment_between).
    assert (L : forall q, In q (vertices c) -> height c q <= 0).
    { rewrite Hv. intros ? (q & <- & H)%in_map_iff. apply (find_none _ _ Low) in H.
      now destruct (is_gt_spec (level_ok OK q)). }
    apply L in U, V. unfold between in S. cbn in S. lra.
  Qed.

  Theorem order_breach_ok : order_breach F a b chain = None ->
    (forall p, terrain c p -> height c p <= 0) -> valid c.
  Proof.
    pose proof chain_image as Std. unfold order_breach. destruct chain as [| first rest]; [easy |].
    destruct (is_eq_spec (places_ok OK first a)) as [Zero |]; [| easy]. cbv zeta.
    destruct (is_eq_spec (places_ok OK (last (first :: rest) first) b)) as [One |]; [| easy].
    destruct (first_reversal _ _ _) eqn:Order; [easy |].
    intros _ Low. rewrite Ha in Zero. rewrite Hb in One.
    apply (first_reversal_ok OK) in Order as (M & W & _). rewrite <- Std in M, W.
    assert (E : forall p q, edge c p q ->
      In (standard c p, standard c q) (edges (standard_chain c)))
      by (intros; apply in_edges_map; eauto).
    repeat split; [easy | | | |].
    - destruct rest as [| final middle _] using rev_ind; [cbn in Zero, One; lra |].
      rewrite app_comm_cons, last_last in One. exists (real first), (map real middle), (real final).
      rewrite Hv. cbn [map]. now rewrite map_app.
    - intros p q H%E. apply (M _ _ H).
    - intros p q r s H%E K%E. apply (W _ _ _ _ H K).
    - destruct rest; [cbn in Zero, One; lra |]. intros p H. apply Low. unfold terrain, edge.
      rewrite Hv in *. now apply vertex_on_chain.
  Qed.

  Hypothesis Valid : valid c.

  Lemma off_line_ok g : off_line F a b g = false -> line c (real g).
  Proof.
    unfold off_line. destruct (is_eq_spec (level_ok OK g)); [| easy].
    destruct (is_lt_spec (places_ok OK g a)); [easy |].
    destruct (is_gt_spec (places_ok OK g b)); [easy |]. now rewrite Ha, Hb in *.
  Qed.

  Lemma edges_head : Forall (heads (std := image c) (standard_chain c) Rightward) (edges chain).
  Proof.
    apply Forall_forall. intros [u v] H.
    assert (E : In (image c u, image c v) (edges (standard_chain c)))
      by (rewrite chain_image; apply in_edges_map; eauto).
    split; [now apply ground_edge |]. split; [apply (valid_monotone c Valid _ _ E) |].
    apply edges_in in E. split; now apply (valid_range c Valid).
  Qed.

  Lemma witnesses_found l : stray_witness F (hd a chain) (tl chain) l = None ->
    Forall (fun w => on_chain (standard_chain c) (image c w)) l.
  Proof.
    apply (stray_witness_ok OK). generalize edges_head. destruct chain; [constructor |].
    apply Forall_impl. now intros e [G _].
  Qed.

  Lemma guards_cover : within (line c) (guards c) -> unseen_edge F chain (by_place F gs) = None ->
    covers c (guards c) (terrain c).
  Proof.
    intros L N p (? & ? & E & S). unfold edge in E. rewrite Hv in E.
    apply in_edges_map in E as (u & v & E & -> & ->). apply (standard_segment c Area) in S.
    destruct (unseen_edge_ok OK (standard_chain c) (fun g => In (real g) (guards c)))
      with (l := chain) (guards := by_place F gs) (u := u) (v := v) (p := standard c p)
      as (g & G & C); auto using edges_head.
    - intros g G. apply (L _ G).
    - unfold by_place. rewrite sort_permutes, Hg. apply Forall_forall, in_map.
    - exists (real g). split; [easy | now apply standard_sees].
  Qed.

  Theorem claim_breach_ok : claim_breach F a b chain gs ws = None -> verified c.
  Proof.
    unfold claim_breach. destruct (find _ _) eqn:G; [easy |]. cbv zeta.
    destruct (stray_witness _ _ _ _) eqn:W; [easy | apply witnesses_found in W].
    destruct (unseen_edge _ _ _) eqn:C; [easy |].
    destruct (overlapping_pair _ _ _ _ _) eqn:O; [easy |].
    destruct (Z.eqb_spec (tally ws) (tally gs)) as [N |]; [intros _ | easy].
    assert (L : within (line c) (guards c)).
    { rewrite Hg. intros ? (g & <- & H)%in_map_iff. now apply off_line_ok, (find_none _ _ G). }
    split; [easy |]. split; [easy |]. split; [| split; [now apply guards_cover | split]].
    - unfold by_place in W. rewrite sort_permutes, Forall_forall in W. rewrite Hw.
      intros ? (w & <- & H)%in_map_iff. now apply standard_terrain, W.
    - apply (overlapping_pair_ok _ (valid_monotone c Valid) (valid_range c Valid) OK a b Ha Hb
               _ _ chain_image W) in O.
      rewrite Hw. apply (pairs_permute _ (map real (by_place F ws))).
      + intros p q H g Lg [P Q]. now apply (H g).
      + apply Permutation_map, sort_permutes.
      + revert O. apply pairs_map. intros p q (_ & _ & _ & H) g Lg.
        rewrite !standard_sees by easy. now apply H.
    - rewrite Hg, Hw, !map_length. rewrite !tally_length in N. lia.
  Qed.
End Soundness.

Definition with_vertices c v :=
  {| A := A c; B := B c; U := U c; vertices := v; guards := guards c; witnesses := witnesses c |}.

(* The rules after the first depend only on the terrain's points. *)
Lemma same_terrain c v : valid c -> (forall p, terrain (with_vertices c v) p <-> terrain c p) ->
  verified (with_vertices c v) -> verified c.
Proof.
  intros Valid T (_ & G & W & C & I & N).
  assert (S : forall p q, sees (with_vertices c v) p q <-> sees c p q).
  { split; intros H r On [X Below]; apply (H r On); (split; [easy |]); intros s K%T;
    now apply Below. }
  split; [easy |]. split; [easy |]. split; [intros p H; now apply T, W |].
  split; [| split; [| easy]].
  - intros p (g & Hg & H%S)%T%C. eauto.
  - rewrite <- map_id. revert I. apply pairs_map. intros p q H g L. rewrite <- !S. now apply H.
Qed.

Theorem first_breach_ok x : first_breach x = None -> verified (meaning x).
Proof.
  set (c := meaning x). unfold first_breach. cbv zeta.
  destruct (make_frame _ _ _) as [F |] eqn:M; [| easy].
  apply (make_frame_faithful c) in M as [Area OK]; try reflexivity.
  destruct (image_ends c _ _ Area eq_refl eq_refl) as [Ha Hb]. unfold rules_breach. cbv zeta.
  destruct (order_breach _ _ _ (part x 0)) eqn:Order; [easy |].
  destruct (order_breach _ _ _ (corners _ _)) eqn:Order'; [easy |].
  destruct (find _ _) eqn:Low; [easy |]. intros Claim.
  set (c' := with_vertices c (map real (corners F (part x 0)))).
  assert (T : forall p, terrain c' p <-> terrain c p).
  { intros p. rewrite (standard_terrain c' Area), (standard_terrain c Area).
    rewrite (chain_image c' _ eq_refl), (chain_image c _ eq_refl). apply (corners_ok OK). }
  pose proof (terrain_is_low c' F _ Area OK eq_refl Low) as Low'.
  apply (order_breach_ok c) in Order; try easy; [| intros p H%T; now apply Low'].
  apply (order_breach_ok c') in Order'; try easy.
  apply (same_terrain c _ Order T). revert Claim. now apply (claim_breach_ok c').
Qed.

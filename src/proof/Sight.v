(* Seeing, in the standard form: a point is the pair of its place and its height. *)
From Coq Require Import Rbase Lra List.
From Atg Require Import Spec.
Import ListNotations.

Definition mix (p q : point) (t : R) : point :=
  (fst p + t * (fst q - fst p), snd p + t * (snd q - snd p)).

(* Positive if r is to the left of the line from p to q. *)
Definition orient (p q r : point) : R :=
  (fst q - fst p) * (snd r - snd p) - (snd q - snd p) * (fst r - fst p).

Definition over (p q : point) := fst p = fst q /\ snd q <= snd p.
Definition on_line (p : point) := 0 <= fst p <= 1 /\ snd p = 0.
Definition between (a x b : R) := a <= x <= b \/ b <= x <= a.

Lemma point_eq (p q : point) : fst p = fst q -> snd p = snd q -> p = q.
Proof. destruct p, q; simpl; congruence. Qed.

Lemma over_refl p : over p p.
Proof. split; lra. Qed.

Lemma segment_mix p q t : 0 <= t <= 1 -> on_segment p q (mix p q t).
Proof. now exists t. Qed.

Lemma segment_start p q : on_segment p q p.
Proof. exists 0; split; [lra | apply point_eq; simpl; ring]. Qed.

Lemma segment_sym p q r : on_segment p q r -> on_segment q p r.
Proof. intros (t & T & ->). exists (1 - t); split; [lra | f_equal; ring]. Qed.

Lemma segment_end p q : on_segment p q q.
Proof. apply segment_sym, segment_start. Qed.

Lemma between_share a x b : between a x b -> exists t, 0 <= t <= 1 /\ x = a + t * (b - a).
Proof.
  intros H. destruct (Req_dec a b) as [E | E]; [exists 0; unfold between in H; lra |].
  exists ((x - a) / (b - a)). set (t := (x - a) / (b - a)).
  assert (x = a + t * (b - a)) by (unfold t; field; lra).
  clearbody t. split; [| easy]. destruct H; [assert (a < b) by lra | assert (b < a) by lra]; nra.
Qed.

Lemma segment_between p q r : on_segment p q r ->
  between (fst p) (fst r) (fst q) /\ between (snd p) (snd r) (snd q).
Proof.
  assert (H : forall a b t, 0 <= t <= 1 -> between a (a + t * (b - a)) b).
  { intros. destruct (Rle_dec a b); [left | right]; nra. }
  intros (t & T & ->). split; now apply H.
Qed.

Lemma segment_wall p q r : fst p = fst q -> fst r = fst p -> between (snd p) (snd r) (snd q) ->
  on_segment p q r.
Proof.
  intros E F (t & T & G)%between_share. exists t; split; [easy |].
  apply point_eq; simpl; [rewrite F, E; ring | easy].
Qed.

Lemma segment_slope p q r : fst p < fst r < fst q -> orient p q r = 0 -> on_segment p q r.
Proof.
  intros H O. destruct (between_share (fst p) (fst r) (fst q)) as (t & T & E); [left; lra |].
  exists t; split; [easy |]. apply point_eq; simpl; [easy |].
  unfold orient in O. rewrite E in O. apply Rmult_eq_reg_l with (fst q - fst p); lra.
Qed.

Lemma orient_mix a b p q t : orient a b (mix p q t) = (1 - t) * orient a b p + t * orient a b q.
Proof. unfold orient; simpl; ring. Qed.

Lemma orient_over a b p q : fst p = fst q ->
  orient a b p = orient a b q + (fst b - fst a) * (snd p - snd q).
Proof. unfold orient; intros ->; ring. Qed.

(* A linear function that is not negative inside an interval is not so at its ends. *)
Lemma linear_closed m k a b x : a < b -> a <= x <= b ->
  (forall y, a < y < b -> 0 <= m * y + k) -> 0 <= m * x + k.
Proof.
  intros L X H. apply Rnot_lt_le; intros N.
  set (z := (a + b) / 2). assert (Z : a < z < b) by (unfold z; lra). clearbody z.
  pose proof (H z Z) as Hz.
  destruct (between_share (m * x + k) ((m * x + k) / 2) (m * z + k)) as (t & T & E); [left; lra |].
  assert (0 < t) by (destruct (Req_dec t 0); [subst t |]; lra).
  assert (I : a < x + t * (z - x) < b) by (clear E H Hz N; split; nra).
  apply H in I. lra.
Qed.

Lemma edges_cons {T} (u v : T) rest : edges (u :: v :: rest) = (u, v) :: edges (v :: rest).
Proof. reflexivity. Qed.

Lemma edges_in {T} (l : list T) u v : In (u, v) (edges l) -> In u l /\ In v l.
Proof.
  intros H; split; [eapply in_combine_l, H |].
  apply in_combine_r in H. destruct l; [easy | now right].
Qed.

Lemma edges_map {S T} (f : S -> T) l :
  edges (map f l) = map (fun e => (f (fst e), f (snd e))) (edges l).
Proof.
  induction l as [| u [| v l] IH]; try reflexivity.
  cbn [map] in *. now rewrite !edges_cons, IH.
Qed.

Lemma in_edges_map {S T} (f : S -> T) l p q :
  In (p, q) (edges (map f l)) <-> exists u v, In (u, v) (edges l) /\ p = f u /\ q = f v.
Proof.
  rewrite edges_map, in_map_iff. split.
  - intros ([u v] & [= <- <-] & H). eauto.
  - intros (u & v & H & -> & ->). now exists (u, v).
Qed.

Definition monotone (chain : list point) := forall u v, In (u, v) (edges chain) -> fst u <= fst v.

Lemma monotone_first l : forall a u, monotone (a :: l) -> In u (a :: l) -> fst a <= fst u.
Proof.
  induction l as [| b l IH]; intros a u M [<- | H]; try lra; try easy.
  apply Rle_trans with (fst b); [apply M; now left |].
  apply IH; [intros p q E; apply M; now right | easy].
Qed.

Lemma edges_ordered l : monotone l -> forall u v p q, In (u, v) (edges l) -> In (p, q) (edges l) ->
  (u, v) = (p, q) \/ fst v <= fst p \/ fst q <= fst u.
Proof.
  induction l as [| a [| b l] IH]; try easy. intros M u v p q. rewrite edges_cons.
  assert (M' : monotone (b :: l)) by (intros ? ? E; apply M; now right).
  intros [E | E] [F | F]; [left; congruence | | | now apply IH].
  - injection E as <- <-. apply edges_in in F. right; left. now apply (monotone_first l).
  - injection F as <- <-. apply edges_in in E. right; right. now apply (monotone_first l).
Qed.

Section Chain.
  Variable chain : list point.

  Definition on_chain p := exists u v, In (u, v) (edges chain) /\ on_segment u v p.
  Definition buried p := 0 <= fst p <= 1 /\ forall q, on_chain q -> fst q = fst p -> snd p < snd q.
  Definition clear p q := forall r, on_segment p q r -> ~ buried r.

  (* A segment that lies in the terrain. *)
  Definition ground u v := forall p, on_segment u v p -> on_chain p.

  Lemma ground_edge u v : In (u, v) (edges chain) -> ground u v.
  Proof. intros H p S. now exists u, v. Qed.

  Lemma ground_sym u v : ground u v -> ground v u.
  Proof. intros H p S. now apply H, segment_sym. Qed.

  Lemma buried_under p q : over p q -> buried p -> buried q.
  Proof.
    intros [E L] [X H]. split; [lra |]. intros r T F.
    assert (snd p < snd r) by (apply H; [easy | lra]). lra.
  Qed.

  Lemma chain_not_buried p : on_chain p -> ~ buried p.
  Proof. intros T [_ H]. specialize (H p T eq_refl). lra. Qed.

  Lemma clear_sym p q : clear p q -> clear q p.
  Proof. intros H r S. now apply H, segment_sym. Qed.

  (* Raising either end of a sight line never blocks it. *)
  Lemma clear_raise p q p' q' : clear p q -> over p' p -> over q' q -> clear p' q'.
  Proof.
    intros H [E L] [F M] r (t & T & ->) Bu. apply (H (mix p q t)); [now apply segment_mix |].
    revert Bu. apply buried_under. split; simpl; [now rewrite E, F | nra].
  Qed.

  Lemma clear_ground u v p q : ground u v -> on_segment u v p -> on_segment u v q -> clear p q.
  Proof.
    intros G (a & Ha & ->) (b & Hb & ->) r (t & T & ->). apply chain_not_buried, G.
    exists (a + t * (b - a)). split; [split; nra | simpl; f_equal; ring].
  Qed.

  Lemma clear_join p q t : 0 <= t <= 1 -> clear p (mix p q t) -> clear (mix p q t) q -> clear p q.
  Proof.
    intros T H K r (s & S & ->). destruct (Rle_dec s t).
    - destruct (between_share 0 s t) as (a & Ha & ->); [left; lra |].
      apply H. exists a; split; [easy | simpl; f_equal; ring].
    - destruct (between_share t s 1) as (a & Ha & ->); [left; lra |].
      apply K. exists a; split; [easy | simpl; f_equal; ring].
  Qed.

  Lemma clear_overhead w : on_chain w -> snd w <= 0 -> clear (fst w, 0) w.
  Proof.
    intros (u & v & E & S) L. apply clear_raise with w w; [| now split | apply over_refl].
    now apply (clear_ground u v); [apply ground_edge | |].
  Qed.

  (* A guard sees all of an edge that is under it. *)
  Lemma clear_under_guard g u v p : ground u v -> snd u <= 0 -> snd v <= 0 -> snd g = 0 ->
    between (fst u) (fst g) (fst v) -> on_segment u v p -> clear g p.
  Proof.
    intros G Hu Hv Hg (t & T & E)%between_share S.
    apply clear_raise with (mix u v t) p; [| split; simpl; [easy | nra] | apply over_refl].
    apply (clear_ground u v); auto using segment_mix.
  Qed.

  Hypothesis chain_monotone : monotone chain.
  Hypothesis chain_range : forall p, In p chain -> 0 <= fst p <= 1 /\ snd p <= 0.

  Lemma on_chain_range p : on_chain p -> 0 <= fst p <= 1 /\ snd p <= 0.
  Proof.
    intros (u & v & [Hu%chain_range Hv%chain_range]%edges_in & S%segment_between).
    unfold between in S. lra.
  Qed.

  (* Strictly between an edge's ends, the terrain is that edge alone. *)
  Lemma under_edge u v r : In (u, v) (edges chain) -> fst u < fst r < fst v ->
    orient u v r < 0 -> buried r.
  Proof.
    intros E X O. destruct (edges_in _ _ _ E) as [Hu%chain_range Hv%chain_range].
    split; [lra |]. intros q (a & b & F & S) Q.
    destruct (edges_ordered _ chain_monotone _ _ _ _ E F) as [[= <- <-] | D].
    - rewrite (orient_over u v r q) in O by easy.
      assert (orient u v q = 0) by (destruct S as (t & _ & ->); unfold orient; simpl; ring).
      nra.
    - apply chain_monotone in F. apply segment_between in S. unfold between in S. lra.
  Qed.

  (* A sight line clears each end of an edge, if they share some width and it gets that far. *)
  Lemma clear_passes_over p q u v e : clear p q -> In (u, v) (edges chain) -> e = u \/ e = v ->
    fst p < fst q -> fst u < fst v -> fst u < fst q -> fst p < fst v -> fst p <= fst e <= fst q ->
    orient p q e <= 0.
  Proof.
    intros C E End PQ UV UQ PV X.
    set (s := (snd q - snd p) / (fst q - fst p)).
    assert (Hs : snd q = snd p + s * (fst q - fst p)) by (unfold s; field; lra). clearbody s.
    set (sight x := (x, snd p + s * (x - fst p))).
    set (m := orient u v (sight 1) - orient u v (sight 0)). set (k := orient u v (sight 0)).
    assert (Linear : forall x, m * x + k = orient u v (sight x))
      by (intros; unfold m, k, orient; simpl; ring).
    assert (H : 0 <= m * fst e + k).
    { assert (exists a b, a < b /\ a <= fst e <= b /\ fst p <= a /\ fst u <= a /\
                b <= fst q /\ b <= fst v) as (a & b & AB).
      { exists (if Rle_dec (fst p) (fst u) then fst u else fst p),
          (if Rle_dec (fst q) (fst v) then fst q else fst v).
        destruct (Rle_dec (fst p) (fst u)), (Rle_dec (fst q) (fst v)), End; subst e; lra. }
      apply (linear_closed m k a b); try easy. intros x Hx. rewrite Linear.
      apply Rnot_lt_le; intros N. apply (C (sight x)).
      - apply segment_slope; [simpl; lra | unfold orient; simpl; rewrite Hs; ring].
      - apply (under_edge u v); [easy | simpl; lra | easy]. }
    rewrite Linear, (orient_over u v _ e) in H by easy.
    replace (orient u v e) with 0 in H by (destruct End; subst e; unfold orient; ring).
    simpl in H. unfold orient. rewrite Hs.
    assert (0 <= snd p + s * (fst e - fst p) - snd e) by (clear - H UV; nra).
    clear - H0 PQ. nra.
  Qed.
End Chain.

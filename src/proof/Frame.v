(* Rational points, and the five tests that the rules make on them. Points keep the file's
   coordinates; each test is proved to answer for the standard form. *)
From Coq Require Import Rbase Lra ZArith Lia List.
From Atg Require Import Spec Sight Affine Sign.

(* The point (x/w, y/w). *)
Record rational_point := Point { vec :> vector; weight_positive : (0 < tw (exact vec))%Z }.

Definition quotient t : point := (IZR (tx t) / IZR (tw t), IZR (ty t) / IZR (tw t)).
Definition real (p : rational_point) := quotient (exact p).

Lemma prepare_positive x y w : (0 < tw (exact (prepare (Triple x y (Zpos w)))))%Z.
Proof.
  destruct (prepare_scale (Triple x y (Zpos w))) as (k & K & E%(f_equal tw)).
  cbn [tw scale] in E. nia.
Qed.

Definition make_point x y w := Point (prepare (Triple x y (Zpos w))) (prepare_positive x y w).

Lemma real_make_point x y w :
  real (make_point x y w) = (IZR x / IZR (Zpos w), IZR y / IZR (Zpos w)).
Proof.
  pose proof (prepare_positive x y w) as W%IZR_lt.
  destruct (prepare_scale (Triple x y (Zpos w))) as (k & K%IZR_lt & E).
  unfold real; cbn [vec make_point]. revert W E. generalize (exact (prepare (Triple x y (Zpos w)))).
  intros t W [= -> -> ->]. unfold quotient. rewrite !mult_IZR. f_equal; field; lra.
Qed.

Record frame := {
  places : rational_point -> rational_point -> comparison;
  heights : rational_point -> rational_point -> comparison;
  turn : rational_point -> rational_point -> rational_point -> comparison;
  level : rational_point -> comparison;
  (* Compares where the lines gh and g'h' meet the line uv; with None, the guard line. *)
  crossings : forall g h g' h' : rational_point,
    option (rational_point * rational_point) -> comparison }.

Definition compares (x y : R) := CompareSpec (x = y) (x < y) (y < x).
Definition crossing_order g h g' h' u v :=
  orient g h u * orient g' h' v - orient g h v * orient g' h' u.

(* The tests answer for the points' images under `std`. *)
Record faithful (F : frame) (std : rational_point -> point) : Prop := {
  places_ok p q : compares (fst (std p)) (fst (std q)) (places F p q);
  heights_ok p q : compares (snd (std p)) (snd (std q)) (heights F p q);
  turn_ok p q r : compares (orient (std p) (std q) (std r)) 0 (turn F p q r);
  level_ok p : compares (snd (std p)) 0 (level F p);
  crossings_ok g h g' h' u v :
    compares (crossing_order (std g) (std h) (std g') (std h') (std u) (std v)) 0
      (crossings F g h g' h' (Some (u, v)));
  line_crossings_ok g h g' h' :
    compares (crossing_order (std g) (std h) (std g') (std h') (0, 0) (1, 0)) 0
      (crossings F g h g' h' None) }.

Arguments places_ok {F std}.
Arguments heights_ok {F std}.
Arguments turn_ok {F std}.
Arguments level_ok {F std}.
Arguments crossings_ok {F std}.
Arguments line_crossings_ok {F std}.

Definition through (p q : rational_point) := join (exact p) (exact q).
Definition upward (u : rational_point) := Triple (tx (exact u)) (ty (exact u)) 0.
Definition along l := Triple (ty l) (- tx l) 0.
Definition mirror (mirrored : bool) sign := if mirrored then CompOpp sign else sign.

Definition frame_of (mirrored : bool) (a b u : rational_point) :=
  let ceiling := prepare (through a b) in
  let up := prepare (upward u) in
  let across := prepare (along (through a b)) in
  {| places p q := mirror mirrored (det_sign q p up);
     heights p q := mirror mirrored (det_sign p q across);
     turn p q r := mirror mirrored (det_sign p q r);
     level p := mirror mirrored (dot_sign (Given ceiling) (Given p));
     crossings g h g' h' edge :=
       dot_sign (Join (Join (Given g) (Given h)) (Join (Given g') (Given h')))
         match edge with Some (u, v) => Join (Given u) (Given v) | None => Given ceiling end |}.

Definition make_frame (a b u : rational_point) :=
  match (dot (through a b) (upward u) ?= 0)%Z with
  | Eq => None
  | Gt => Some (frame_of false a b u)
  | Lt => Some (frame_of true a b u)
  end.

Definition weight (p : rational_point) := IZR (tw (exact p)).

Lemma weight_pos p : 0 < weight p.
Proof. apply IZR_lt, weight_positive. Qed.

Lemma homogeneous (p : rational_point) : IZR (tx (exact p)) = weight p * fst (real p) /\
  IZR (ty (exact p)) = weight p * snd (real p) /\ IZR (tw (exact p)) = weight p.
Proof. pose proof (weight_pos p). unfold weight in *; simpl. repeat split; field; lra. Qed.

Lemma homogeneous_x p : IZR (tx (exact (vec p))) = weight p * fst (real p).
Proof. apply homogeneous. Qed.

Lemma homogeneous_y p : IZR (ty (exact (vec p))) = weight p * snd (real p).
Proof. apply homogeneous. Qed.

Lemma homogeneous_w p : IZR (tw (exact (vec p))) = weight p.
Proof. apply homogeneous. Qed.

Lemma sign_by_factor z k x y : 0 < k -> IZR z = k * (x - y) -> compares x y (z ?= 0)%Z.
Proof.
  intros K E. destruct (Z.compare_spec z 0) as [-> | H%IZR_lt | H%IZR_lt]; constructor; nra.
Qed.

Lemma sign_mirrored (mirrored : bool) d z k x y : (if mirrored then d < 0 else 0 < d) -> 0 < k ->
  IZR z = k * (d * (x - y)) -> compares x y (mirror mirrored (z ?= 0)%Z).
Proof.
  intros D K E. destruct mirrored; simpl.
  - rewrite <- Z.compare_antisym, <- Z.compare_opp.
    apply (sign_by_factor _ (k * - d)); [nra | rewrite opp_IZR; lra].
  - apply (sign_by_factor _ (k * d)); [nra | lra].
Qed.

Lemma dot_prepare l t : (dot l (exact (prepare t)) ?= 0)%Z = (dot l t ?= 0)%Z.
Proof.
  destruct (prepare_scale t) as (k & K & E). revert E. generalize (exact (prepare t)). intros s ->.
  rewrite (Zmult_compare_compat_l _ _ k) by lia. f_equal; unfold dot; simpl; ring.
Qed.

Lemma dot_comm p q : dot p q = dot q p.
Proof. unfold dot; ring. Qed.

Ltac to_reals :=
  unfold dot, through, join, upward, along; cbn [tx ty tw];
  repeat (rewrite plus_IZR || rewrite minus_IZR || rewrite mult_IZR || rewrite opp_IZR);
  rewrite ?homogeneous_x, ?homogeneous_y, ?homogeneous_w.

Ltac weights := repeat apply Rmult_lt_0_compat; try apply weight_pos.

Lemma through_dot p q r : IZR (dot (through p q) (exact (vec r))) =
  weight p * weight q * weight r * orient (real p) (real q) (real r).
Proof. to_reals. unfold orient. ring. Qed.

Lemma join_dot l m (u v : rational_point) : dot (join l m) (through u v) =
  (dot l (exact u) * dot m (exact v) - dot l (exact v) * dot m (exact u))%Z.
Proof. unfold dot; simpl; ring. Qed.

Section Faithful.
  Variables (c : certificate) (a b u : rational_point).
  Hypotheses (Ha : A c = real a) (Hb : B c = real b) (Hu : U c = real u).

  Definition image p := standard c (real p).

  Lemma area_dot :
    IZR (dot (through a b) (upward u)) = weight a * weight b * weight u * (area c - 0).
  Proof. to_reals. unfold area, cross, vector_to. rewrite Ha, Hb, Hu. cbn [fst snd]. ring. Qed.

  Lemma orient_standard p q r : area c <> 0 ->
    orient p q r = area c * orient (standard c p) (standard c q) (standard c r).
  Proof. unfold orient, standard, place, height, area, cross; simpl. intros; now field. Qed.

  Lemma crossings_sign g h g' h' p q : area c <> 0 ->
    compares (crossing_order (image g) (image h) (image g') (image h') (image p) (image q)) 0
      (dot (join (through g h) (through g' h')) (through p q) ?= 0)%Z.
  Proof.
    intros N. apply (sign_by_factor _
      (area c * area c * (weight g * weight h * weight g' * weight h' * weight p * weight q))).
    - apply Rmult_lt_0_compat; [nra | weights].
    - rewrite join_dot, minus_IZR, !mult_IZR, !through_dot, !(orient_standard (real _)) by easy.
      unfold crossing_order, image. ring.
  Qed.

  Lemma frame_of_faithful (mirrored : bool) : (if mirrored then area c < 0 else 0 < area c) ->
    faithful (frame_of mirrored a b u) image.
  Proof.
    intros D. assert (N : area c <> 0) by (destruct mirrored; lra).
    assert (Turn : forall p q r, compares (orient (image p) (image q) (image r)) 0
                                   (mirror mirrored (dot (through p q) (exact r) ?= 0)%Z)).
    { intros. apply (sign_mirrored _ _ _ (weight p * weight q * weight r) _ _ D); [weights |].
      rewrite through_dot, (orient_standard (real p)) by easy. unfold image. ring. }
    assert (Ia : image a = (0, 0)) by (unfold image; rewrite <- Ha; now apply standard_A).
    assert (Ib : image b = (1, 0)) by (unfold image; rewrite <- Hb; now apply standard_B).
    split; intros; cbn [frame_of places heights turn level crossings];
      rewrite ?det_sign_exact, ?dot_sign_exact; cbn [exactly]; rewrite ?dot_prepare.
    - apply (sign_mirrored _ _ _ (weight p * weight q * weight u) _ _ D); [weights |].
      to_reals. unfold image, standard, place, cross, vector_to. rewrite Hu. cbn [fst snd].
      now field.
    - apply (sign_mirrored _ _ _ (weight p * weight q * weight a * weight b) _ _ D); [weights |].
      to_reals. unfold image, standard, height, cross, vector_to. rewrite Ha, Hb. cbn [fst snd].
      now field.
    - apply Turn.
    - rewrite (dot_comm (exact (prepare _))), dot_prepare, (dot_comm (exact p)).
      replace (snd (image p)) with (orient (image a) (image b) (image p))
        by (rewrite Ia, Ib; unfold orient; cbn [fst snd]; ring).
      apply Turn.
    - now apply crossings_sign.
    - rewrite <- Ia, <- Ib. now apply crossings_sign.
  Qed.

  Theorem make_frame_faithful F : make_frame a b u = Some F -> area c <> 0 /\ faithful F image.
  Proof.
    assert (K : 0 < weight a * weight b * weight u) by weights. unfold make_frame.
    destruct (sign_by_factor _ _ _ _ K area_dot); intros [= <-];
      (split; [lra | now apply frame_of_faithful]).
  Qed.
End Faithful.

Lemma image_ends c a b : area c <> 0 -> A c = real a -> B c = real b ->
  image c a = (0, 0) /\ image c b = (1, 0).
Proof. unfold image. intros N <- <-. auto using standard_A, standard_B. Qed.

Definition is_eq sign := match sign with Eq => true | _ => false end.
Definition is_lt sign := match sign with Lt => true | _ => false end.
Definition is_gt sign := match sign with Gt => true | _ => false end.

Lemma is_eq_spec {x y sign} : compares x y sign -> BoolSpec (x = y) (x <> y) (is_eq sign).
Proof. intros []; constructor; lra. Qed.

Lemma is_lt_spec {x y sign} : compares x y sign -> BoolSpec (x < y) (y <= x) (is_lt sign).
Proof. intros []; constructor; lra. Qed.

Lemma is_gt_spec {x y sign} : compares x y sign -> BoolSpec (y < x) (x <= y) (is_gt sign).
Proof. intros []; constructor; lra. Qed.

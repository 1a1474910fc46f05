(* Signs of products of integer vectors. Every geometric test is one of these.
   A long vector carries its leading digits, which settle all but near ties. *)
From Coq Require Import ZArith Lia Bool.
Local Open Scope Z_scope.

Record triple := Triple { tx : Z; ty : Z; tw : Z }.

Definition scale k p := Triple (k * tx p) (k * ty p) (k * tw p).
Definition dot p q := tx p * tx q + ty p * ty q + tw p * tw q.
Definition join p q :=
  Triple (ty p * tw q - tw p * ty q) (tw p * tx q - tx p * tw q) (tx p * ty q - ty p * tx q).

(* The determinant. It skips the zeros of r, so a direction should come last. *)
Definition det p q r :=
  (if tx r =? 0 then 0 else (ty p * tw q - tw p * ty q) * tx r) +
  (if ty r =? 0 then 0 else (tw p * tx q - tx p * tw q) * ty r) +
  (if tw r =? 0 then 0 else (tx p * ty q - ty p * tx q) * tw r).

Lemma det_dot p q r : det p q r = dot (join p q) r.
Proof.
  unfold det, dot; simpl.
  destruct (Z.eqb_spec (tx r) 0) as [-> |], (Z.eqb_spec (ty r) 0) as [-> |],
    (Z.eqb_spec (tw r) 0) as [-> |]; ring.
Qed.

Definition size p := Z.max (Z.abs (tx p)) (Z.max (Z.abs (ty p)) (Z.abs (tw p))).
Definition divide p k := Triple (tx p / k) (ty p / k) (tw p / k).

(* Cancels the common factor. The quotients are checked, so nothing rests on the gcd. *)
Definition reduce p :=
  let k := Z.gcd (Z.gcd (tw p) (tx p)) (ty p) in let q := divide p k in
  if (0 <? k) && (k * tx q =? tx p) && (k * ty q =? ty p) && (k * tw q =? tw p) then q else p.

Lemma scale_one p : p = scale 1 p.
Proof. destruct p; unfold scale; cbn [tx ty tw]; now rewrite !Z.mul_1_l. Qed.

Lemma reduce_scale p : exists k, 0 < k /\ p = scale k (reduce p).
Proof.
  unfold reduce. set (k := Z.gcd _ _). generalize (divide p k); intros q.
  destruct (_ && _) eqn:E; [exists k | exists 1; split; [easy | apply scale_one]].
  rewrite !andb_true_iff, !Z.eqb_eq, Z.ltb_lt in E. destruct E as [[[K X] Y] W].
  split; [easy |]. unfold scale. rewrite X, Y, W. now destruct p.
Qed.

(** * Estimates *)

(* Stands for a positive multiple of any triple within `radius` of `centre`. *)
Record estimate := Estimate { centre : triple; radius : Z }.

Definition near k r a b := Z.abs (a - k * b) <= k * r.
Definition estimates e p := exists k, 0 < k /\ let n := near k (radius e) in
  n (tx p) (tx (centre e)) /\ n (ty p) (ty (centre e)) /\ n (tw p) (tw (centre e)).

Lemma estimates_self p : estimates (Estimate p 0) p.
Proof. exists 1. unfold near; cbn [centre radius]. lia. Qed.

Lemma estimates_divide p k : 0 < k -> estimates (Estimate (divide p k) 1) p.
Proof.
  intros K. exists k. split; [easy |].
  assert (H : forall a, near k 1 a (a / k)).
  { intros a. unfold near. rewrite <- Z.mod_eq by lia. pose proof (Z.mod_pos_bound a k K). lia. }
  repeat split; apply H.
Qed.

(* The greatest error in the product of one coordinate of each. *)
Definition slack e f := radius e * (size (centre f) + radius f) + size (centre e) * radius f.

Lemma product_bound a b x y : Z.abs a <= x -> Z.abs b <= y -> - (x * y) <= a * b <= x * y.
Proof.
  intros. apply Z.abs_le. rewrite Z.abs_mul. apply Z.mul_le_mono_nonneg; auto using Z.abs_nonneg.
Qed.

Definition coordinate (get : triple -> Z) := get = tx \/ get = ty \/ get = tw.

Lemma product_error e f p q : estimates e p -> estimates f q -> exists k, 0 < k /\
  forall x y, coordinate x -> coordinate y ->
    - (k * slack e f) <= x p * y q - k * (x (centre e) * y (centre f)) <= k * slack e f.
Proof.
  intros (i & I & P) (j & J & Q). exists (i * j). split; [nia |]. intros x y X Y.
  assert (Size : forall k t z, 0 < k -> coordinate z -> Z.abs (k * z t) <= k * size t).
  { clear. intros k t z K C. rewrite Z.abs_mul, (Z.abs_eq k) by lia.
    apply Z.mul_le_mono_nonneg_l; [lia |]. unfold size. destruct C as [-> | [-> | ->]]; lia. }
  assert (Px : near i (radius e) (x p) (x (centre e))) by (destruct X as [-> | [-> | ->]]; apply P).
  assert (Qy : near j (radius f) (y q) (y (centre f))) by (destruct Y as [-> | [-> | ->]]; apply Q).
  generalize (product_bound _ _ _ _ Px Qy), (product_bound _ _ _ _ Px (Size j (centre f) y J Y)),
    (product_bound _ _ _ _ (Size i (centre e) x I X) Qy). unfold slack. clear. lia.
Qed.

Definition join_estimates e f := Estimate (join (centre e) (centre f)) (2 * slack e f).

Lemma estimates_join e f p q :
  estimates e p -> estimates f q -> estimates (join_estimates e f) (join p q).
Proof.
  intros P Q. destruct (product_error _ _ _ _ P Q) as (k & K & H). exists k. split; [easy |].
  unfold near, coordinate in *; cbn [join_estimates centre radius join tx ty tw].
  repeat split; apply Z.abs_le;
    [generalize (H ty tw), (H tw ty) | generalize (H tw tx), (H tx tw)
    | generalize (H tx ty), (H ty tx)];
    intros M N; (do 2 (lapply M; [clear M; intros M | auto]; lapply N; [clear N; intros N | auto]));
    clear - M N; lia.
Qed.

Lemma estimates_dot e f p q : estimates e p -> estimates f q ->
  3 * slack e f < Z.abs (dot (centre e) (centre f)) ->
  (dot (centre e) (centre f) ?= 0) = (dot p q ?= 0).
Proof.
  intros P Q. destruct (product_error _ _ _ _ P Q) as (k & K & H).
  assert (E : - (k * (3 * slack e f)) <= dot p q - k * dot (centre e) (centre f)
              <= k * (3 * slack e f)).
  { assert (coordinate tx /\ coordinate ty /\ coordinate tw) as (X & Y & W)
      by (unfold coordinate; auto 6).
    generalize (H _ _ X X), (H _ _ Y Y), (H _ _ W W). unfold dot. clear. lia. }
  revert E. generalize (dot p q), (dot (centre e) (centre f)), (3 * slack e f). clear - K.
  intros d d' s E L. destruct (Z.compare_spec d' 0), (Z.compare_spec d 0); try easy; exfalso; nia.
Qed.

(** * Vectors *)

Record vector := Vector {
  exact : triple;
  leading : option estimate;
  leading_ok : match leading with Some e => estimates e exact | None => True end }.

Definition long := Z.shiftl 1 2048.
Definition precision := Z.shiftl 1 768.

Lemma cut_positive p : 0 < Z.max 1 (size p / precision).
Proof. generalize (size p / precision). lia. Qed.

(* The work on a long vector that is done once: cancelling, and finding the leading digits. *)
Definition prepare p :=
  if size p <? long then Vector p None I else
  let q := reduce p in
  if size q <? long then Vector q None I else
  Vector q (Some (Estimate (divide q (Z.max 1 (size q / precision))) 1))
    (estimates_divide q _ (cut_positive q)).

Lemma prepare_scale p : exists k, 0 < k /\ p = scale k (exact (prepare p)).
Proof.
  unfold prepare. destruct (size p <? long); [exists 1; split; [easy | apply scale_one] |].
  cbv zeta. destruct (size (reduce p) <? long); apply reduce_scale.
Qed.

(* The line through two points, or the point on two lines, before it is worked out. *)
Inductive figure := Given (v : vector) | Join (a b : figure).

Fixpoint exactly a :=
  match a with Given v => exact v | Join a b => join (exactly a) (exactly b) end.

Fixpoint roughly a :=
  match a with
  | Given v => match leading v with Some e => e | None => Estimate (exact v) 0 end
  | Join a b => join_estimates (roughly a) (roughly b)
  end.

Fixpoint is_short a :=
  match a with
  | Given v => match leading v with Some _ => false | None => true end
  | Join a b => is_short a && is_short b
  end.

Lemma roughly_exactly a : estimates (roughly a) (exactly a).
Proof.
  induction a as [[p [e |] H] |]; [exact H | apply estimates_self | now apply estimates_join].
Qed.

(* A tie or near tie is settled by whole products. Their own name lets work.ml count them. *)
Definition long_product (a b : Z) := a * b.

Section Settle.
  Local Infix "**" := long_product (at level 40).

  Fixpoint in_full a :=
    match a with
    | Given v => exact v
    | Join a b => let p := in_full a in let q := in_full b in
        Triple (ty p ** tw q - tw p ** ty q) (tw p ** tx q - tx p ** tw q)
          (tx p ** ty q - ty p ** tx q)
    end.

  Definition settle a b :=
    let p := in_full a in let q := in_full b in tx p ** tx q + ty p ** ty q + tw p ** tw q ?= 0.
End Settle.

Lemma settle_exact a b : settle a b = (dot (exactly a) (exactly b) ?= 0).
Proof. reflexivity. Qed.

Definition dot_sign a b : comparison :=
  if is_short a && is_short b then dot (exactly a) (exactly b) ?= 0 else
  let e := roughly a in let f := roughly b in let d := dot (centre e) (centre f) in
  if 3 * slack e f <? Z.abs d then d ?= 0 else settle a b.

(* The estimates never change an answer. *)
Theorem dot_sign_exact a b : dot_sign a b = (dot (exactly a) (exactly b) ?= 0).
Proof.
  unfold dot_sign. destruct (_ && _); [easy |]. cbv zeta.
  destruct (_ <? _) eqn:L; [| apply settle_exact].
  apply estimates_dot; auto using roughly_exactly. now apply Z.ltb_lt.
Qed.

(* Short vectors are multiplied together first. *)
Definition det_sign p q r : comparison :=
  match leading p, leading q, leading r with
  | None, None, None => det (exact p) (exact q) (exact r) ?= 0
  | _, _, Some _ => dot_sign (Join (Given p) (Given q)) (Given r)
  | Some _, _, None => dot_sign (Join (Given q) (Given r)) (Given p)
  | None, Some _, None => dot_sign (Join (Given r) (Given p)) (Given q)
  end.

Theorem det_sign_exact p q r : det_sign p q r = (dot (join (exact p) (exact q)) (exact r) ?= 0).
Proof.
  unfold det_sign. rewrite !dot_sign_exact, det_dot.
  destruct (leading p), (leading q), (leading r); f_equal; unfold dot; simpl; ring.
Qed.

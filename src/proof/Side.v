(* Left and right. Each argument about looking to one side is made once, for either. *)
From Coq Require Import Rbase Lra.
From Atg Require Import Spec Sight Frame.

Inductive side := Leftward | Rightward.

Definition sense d (x : R) := match d with Leftward => - x | Rightward => x end.
Definition toward d sign := match d with Leftward => CompOpp sign | Rightward => sign end.

(* How far p is towards side d. *)
Definition progress d (p : point) := sense d (fst p).
(* Positive if r is above the line from p to q, when that runs towards side d. *)
Definition above d p q r := sense d (orient p q r).

Definition order F d p q := toward d (places F p q).
Definition lift F d p q r := toward d (turn F p q r).

Lemma order_ok {F std} (OK : faithful F std) d p q :
  compares (progress d (std p)) (progress d (std q)) (order F d p q).
Proof.
  unfold order, progress. destruct (places_ok OK p q), d; constructor; cbn [sense]; lra.
Qed.

Lemma lift_ok {F std} (OK : faithful F std) d p q r :
  compares (above d (std p) (std q) (std r)) 0 (lift F d p q r).
Proof. unfold lift, above. destruct (turn_ok OK p q r), d; constructor; cbn [sense]; lra. Qed.

Lemma above_mix d a b p q t : above d a b (mix p q t) = (1 - t) * above d a b p + t * above d a b q.
Proof. unfold above. rewrite orient_mix. destruct d; simpl; ring. Qed.

Lemma above_start d a b : above d a b a = 0.
Proof. unfold above, orient. destruct d; simpl; ring. Qed.

Lemma above_end d a b : above d a b b = 0.
Proof. unfold above, orient. destruct d; simpl; ring. Qed.

(* Of two points with one place, the one that is further above a line is over the other. *)
Lemma above_over d a b p q : progress d a < progress d b -> fst p = fst q ->
  above d a b q <= above d a b p -> over p q.
Proof.
  unfold above, progress. intros L E. rewrite (orient_over a b p q E).
  split; [easy |]. destruct d; simpl in *; nra.
Qed.

Lemma progress_between d p q r : progress d p <= progress d q <= progress d r ->
  between (fst p) (fst q) (fst r).
Proof. unfold progress, between. destruct d; simpl; lra. Qed.

(* The syntax is unambiguous: a file denotes at most one certificate. *)
From Coq Require Import Rbase ZArith Lia Strings.Byte String List.
From Atg Require Import Spec.
Import ListNotations.

Definition mark b := ~ (0 <= digit b <= 9)%Z.

Lemma marks : mark "/" /\ mark "." /\ mark "+" /\ mark "-".
Proof. repeat split; intros [H _]; now elim H. Qed.

Lemma no_mark_in_digits n b d : mark b -> ~ digits (n ++ b :: d).
Proof. now intros M H%Forall_elt. Qed.

Lemma split_at_mark b b' d d' n : forall n', digits n -> digits n' -> mark b -> mark b' ->
  n ++ b :: d = n' ++ b' :: d' -> n = n' /\ b = b' /\ d = d'.
Proof.
  induction n as [| x n IH]; intros [| x' n'] D D' M M' [= -> E]; [easy | | |].
  - now apply Forall_inv in D'.
  - now apply Forall_inv in D.
  - apply Forall_inv_tail in D, D'. now destruct (IH n') as (-> & H).
Qed.

Lemma unsigned_unique s t x y : unsigned s x -> unsigned t y -> s = t -> x = y.
Proof.
  destruct marks as (Slash & Dot & _).
  intros [n N _ | n d N D _ _ | n d N D _] [n' N' _ | n' d' N' D' _ _ | n' d' N' D' _] E;
    try (subst; easy || now (apply no_mark_in_digits in N + apply no_mark_in_digits in N'));
    apply split_at_mark in E as (-> & E & ->); easy.
Qed.

Lemma unsigned_has_no_sign b t x : b = "+"%byte \/ b = "-"%byte -> ~ unsigned (b :: t) x.
Proof.
  intros B H. assert (M : mark b) by (destruct B as [-> | ->]; apply marks).
  remember (b :: t) as s eqn:E. destruct H as [n N _ | n d N _ _ _ | n d N _ _];
    (destruct n; [destruct B as [-> | ->]; discriminate E |]);
    injection E as -> _; now apply Forall_inv in N.
Qed.

Lemma number_unique s t x y : number s x -> number t y -> s = t -> x = y.
Proof.
  intros [? ? H | ? ? H | ? ? H] [? ? K | ? ? K | ? ? K] E; try discriminate E; subst;
    try (apply unsigned_has_no_sign in H; tauto); try (apply unsigned_has_no_sign in K; tauto);
    try injection E as E; [| | f_equal]; eauto using unsigned_unique.
Qed.

Lemma coordinates_unique r p q : coordinates r p -> coordinates r q -> p = q.
Proof. intros [s t x y X Y] H. inversion_clear H. f_equal; eauto using number_unique. Qed.

Lemma points_unique body l : Forall2 coordinates body l ->
  forall m, Forall2 coordinates body m -> l = m.
Proof. induction 1; intros m K; inversion_clear K; f_equal; eauto using coordinates_unique. Qed.

Lemma same_length_prefix {T} (r s : list T) l : forall m, length l = length m ->
  l ++ r = m ++ s -> l = m /\ r = s.
Proof.
  induction l as [| x l IH]; intros [| y m]; try easy. intros [= L] [= -> E].
  now destruct (IH m L E) as [-> ->].
Qed.

Lemma section_unique name v v' l l' r r' : section name v l -> section name v' l' ->
  v ++ r = v' ++ r' -> l = l' /\ r = r'.
Proof.
  intros [n body ? _ _ N P] [n' body' ? _ _ N' P'] [= -> E].
  apply same_length_prefix in E as [-> ->]; [eauto using points_unique | lia].
Qed.

Definition keyword (rest : list row) := hd [] (hd [] rest).

Lemma section_keyword name v l r : section name v l -> keyword (v ++ r) = word name.
Proof. now intros []. Qed.

Lemma optional_unique name v v' l l' r r' : optional_section name v l ->
  optional_section name v' l' ->
  keyword r <> word name -> keyword r' <> word name -> v ++ r = v' ++ r' -> l = l' /\ r = r'.
Proof.
  intros [S | [-> ->]] [S' | [-> ->]] K K' E; [now apply (section_unique name v v') | | | easy];
    cbn [app] in E; subst; [elim K' | elim K]; eauto using section_keyword.
Qed.

Lemma direction_unique u u' p p' r r' : direction u p -> direction u' p' ->
  keyword r <> word "up" -> keyword r' <> word "up" -> u ++ r = u' ++ r' -> p = p' /\ r = r'.
Proof.
  intros [| ? ? C] [| ? ? C'] K K' E; cbn [app] in E; subst; try easy.
  injection E as -> ->. eauto using coordinates_unique.
Qed.

Theorem denotes_unique file c c' : denotes file c -> denotes file c' -> c = c'.
Proof.
  intros (a & b & u & v & g & w & E & Ha & Hb & Hu & Hv & Hg & Hw)
    (a' & b' & u' & v' & g' & w' & E' & Ha' & Hb' & Hu' & Hv' & Hg' & Hw').
  rewrite E in E'. clear E. injection E' as L E.
  apply same_length_prefix in L as [<- <-]; [| now destruct Ha, Ha'].
  apply (direction_unique _ _ _ _ _ _ Hu Hu') in E as [? E]; [| now destruct Hv | now destruct Hv'].
  apply (section_unique _ _ _ _ _ _ _ Hv Hv') in E as [? E].
  apply (optional_unique _ _ _ _ _ _ _ Hg Hg') in E as [? E];
    [| now destruct Hw as [[] | [-> _]] | now destruct Hw' as [[] | [-> _]]].
  apply (optional_unique _ _ _ _ _ _ _ Hw Hw') in E as [? _]; [| easy ..].
  destruct c, c'. f_equal; eauto using coordinates_unique.
Qed.

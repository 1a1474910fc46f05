(* Reads counts, numbers and points from words, as the specification's syntax defines them. *)
From Coq Require Import Rbase Lra ZArith Lia Bool Strings.Byte String List.
From Atg Require Import Spec Frame Fault.
Import ListNotations.
Local Open Scope Z_scope.

(** * Digits *)

Definition ten := 10.
Definition max_count := 100000000.
Definition max_digits := 1000000.

Definition is_digit (b : byte) :=
  match b with
  | "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9" => true
  | _ => false
  end%byte.

Definition digit_value (b : byte) : Z :=
  match b with
  | "1"%byte => 1 | "2"%byte => 2 | "3"%byte => 3 | "4"%byte => 4 | "5"%byte => 5
  | "6"%byte => 6 | "7"%byte => 7 | "8"%byte => 8 | "9"%byte => 9 | _ => 0
  end.

Lemma is_digit_ok b : is_digit b = true -> 0 <= digit b <= 9.
Proof. now destruct b. Qed.

Lemma digit_value_ok b : 0 <= digit b <= 9 -> digit_value b = digit b.
Proof. destruct b; try reflexivity; intros [L H]; now (elim L + elim H). Qed.

Definition count_of (t : text) := Z.of_nat (length t).

Lemma count_of_app s t : count_of (s ++ t) = count_of s + count_of t.
Proof. unfold count_of. rewrite app_length. lia. Qed.

Fixpoint span_from t taken n :=
  match t with
  | b :: rest => if is_digit b then span_from rest (b :: taken) (Z.succ n) else (rev' taken, n, t)
  | [] => (rev' taken, n, t)
  end.

(* The digits that a text starts with, how many they are, and what follows. *)
Definition span t := span_from t [] 0.

Lemma span_ok t : let '(ds, n, rest) := span t in t = ds ++ rest /\ digits ds /\ n = count_of ds.
Proof.
  enough (H : forall taken, digits taken -> let '(ds, n, rest) := span_from t taken (count_of taken)
                in rev taken ++ t = ds ++ rest /\ digits ds /\ n = count_of ds)
    by apply (H []), Forall_nil.
  assert (Stop : forall taken, digits taken ->
    rev taken = rev' taken /\ digits (rev' taken) /\ count_of taken = count_of (rev' taken)).
  { intros. unfold rev', count_of. rewrite <- rev_alt, rev_length. repeat split.
    now apply Forall_rev. }
  induction t as [| b t IH]; intros taken D; cbn [span_from]; destruct (Stop _ D) as (E & H);
    [now rewrite E |].
  destruct (is_digit b) eqn:B; [| now rewrite E].
  specialize (IH (b :: taken) (Forall_cons _ (is_digit_ok b B) D)).
  unfold count_of at 1 in IH. cbn [length rev] in IH.
  now rewrite Nat2Z.inj_succ, <- app_assoc in IH.
Qed.

Lemma value_app s t : value (s ++ t) = value s * 10 ^ count_of t + value t.
Proof.
  induction t as [| b t IH] using rev_ind; [rewrite app_nil_r; cbn; ring |].
  rewrite app_assoc, count_of_app. unfold value in *. rewrite !(fold_left_app _ _ [b]), IH.
  rewrite Z.pow_add_r by (unfold count_of; lia). change (count_of [b]) with 1. cbn [fold_left].
  ring.
Qed.

(* A run of digits is worked out as its value and the power of ten that makes room for it. *)
Definition worth t := (value t, 10 ^ count_of t).
Definition append (s t : Z * Z) := (fst s * snd t + fst t, snd s * snd t).

Lemma append_worth s t : append (worth s) (worth t) = worth (s ++ t).
Proof.
  unfold worth. rewrite value_app, count_of_app, Z.pow_add_r by (unfold count_of; lia). easy.
Qed.

Lemma worth_digit b : 0 <= digit b <= 9 -> (digit_value b, ten) = worth [b].
Proof. now intros ->%digit_value_ok. Qed.

(* The first 2^depth digits, by halves: one digit at a time would take quadratic time. *)
Fixpoint block depth t :=
  match t, depth with
  | [], _ => ((0, 1), [])
  | b :: rest, O => ((digit_value b, ten), rest)
  | _, S k => let (high, rest) := block k t in
              let (low, others) := block k rest in (append high low, others)
  end.

Lemma block_ok depth : forall t, digits t ->
  exists s rest, t = s ++ rest /\ block depth t = (worth s, rest).
Proof.
  induction depth as [| k IH]; intros [| b t] D; try (now exists [], []); cbn [block].
  - exists [b], t. now rewrite (worth_digit b (Forall_inv D)).
  - destruct (IH _ D) as (s & rest & E & ->). rewrite E in *. apply Forall_app in D as [_ D].
    destruct (IH _ D) as (s' & others & -> & ->). exists (s ++ s'), others.
    now rewrite append_worth, app_assoc.
Qed.

Fixpoint one_by_one t v scale :=
  match t with
  | [] => (v, scale)
  | b :: rest => one_by_one rest (v * ten + digit_value b) (scale * ten)
  end.

Lemma one_by_one_ok t : forall s, digits t ->
  one_by_one t (value s) (10 ^ count_of s) = worth (s ++ t).
Proof.
  induction t as [| b t IH]; intros s D; [now rewrite app_nil_r |].
  apply Forall_cons_iff in D as [B D]. change (b :: t) with ([b] ++ t) at 2.
  rewrite app_assoc, <- (IH _ D). pose proof (append_worth s [b]) as E.
  rewrite <- (worth_digit b B) in E. cbn [one_by_one]. f_equal.
  - apply (f_equal fst E).
  - apply (f_equal snd E).
Qed.

Definition few_digits := 40.

Definition evaluate t n :=
  if n <? few_digits then one_by_one t 0 1 else
  let '((v, scale), rest) := block 20 t in one_by_one rest v scale.

Lemma evaluate_ok t n : digits t -> evaluate t n = worth t.
Proof.
  intros D. unfold evaluate. destruct (n <? _); [now apply (one_by_one_ok t []) |].
  destruct (block_ok 20 t D) as (s & rest & -> & ->). apply one_by_one_ok.
  now apply Forall_app in D.
Qed.

(** * Counts *)

(* Stops growing past the limit, so that a count of any length takes linear time. *)
Fixpoint capped t n :=
  match t with
  | [] => Ok n
  | b :: rest => let n := ten * n + digit_value b in
                 if max_count <? n then Fail CountPastLimit else capped rest n
  end.

Definition read_count t :=
  match span t with (_ :: _, _, []) => capped t 0 | _ => Fail BadCount end.

Lemma read_count_ok t n : read_count t = Ok n -> digits t /\ t <> [] /\ value t = n.
Proof.
  unfold read_count. generalize (span_ok t). destruct (span t) as [[[| b ds] m] [|]]; try easy.
  rewrite app_nil_r. intros (E & D & _) C. rewrite <- E in D. repeat split; [easy | now subst t |].
  clear E. revert C. unfold value. generalize 0.
  induction D as [| x t X _ IH]; [now intros ? [=] |].
  intros k. cbn [capped fold_left]. rewrite (digit_value_ok x X).
  destruct (_ <? _); [easy | apply IH].
Qed.

(** * Numbers, as a numerator and a denominator *)

Definition read_unsigned t : result (Z * Z) :=
  let '(whole, n, rest) := span t in
  match rest with
  | [] => if n =? 0 then Fail BadNumber else if max_digits <? n then Fail DigitsPastLimit
          else Ok (fst (evaluate whole n), 1)
  | mark :: more =>
      match span more with
      | (tail, m, []) =>
          if Byte.eqb mark "/" then
            if (n =? 0) || (m =? 0) then Fail BadNumber
            else if max_digits <? Z.max n m then Fail DigitsPastLimit
            else let bottom := fst (evaluate tail m) in
                 if 0 <? bottom then Ok (fst (evaluate whole n), bottom) else Fail ZeroDenominator
          else if Byte.eqb mark "." then
            if n + m =? 0 then Fail BadNumber else if max_digits <? n + m then Fail DigitsPastLimit
            else let low := evaluate tail m in Ok (fst (append (evaluate whole n) low), snd low)
          else Fail BadNumber
      | _ => Fail BadNumber
      end
  end.

Definition read_number t :=
  match t with
  | [] => Fail BadNumber
  | b :: rest =>
      if Byte.eqb b "-" then do (top, bottom) <- read_unsigned rest; Ok (- top, bottom)
      else read_unsigned (if Byte.eqb b "+" then rest else t)
  end.

Lemma byte_spec a b : BoolSpec (a = b) (a <> b) (Byte.eqb a b).
Proof.
  destruct (Byte.eqb a b) eqn:E; constructor; [now apply byte_dec_bl | now apply eqb_false].
Qed.

Lemma read_unsigned_ok t top bottom : read_unsigned t = Ok (top, bottom) ->
  0 < bottom /\ unsigned t (IZR top / IZR bottom).
Proof.
  unfold read_unsigned. generalize (span_ok t). destruct (span t) as [[whole n] rest].
  intros (-> & W & ->). rewrite (evaluate_ok _ _ W). destruct rest as [| mark more].
  { destruct (Z.eqb_spec (count_of whole) 0) as [| N]; [easy |]. destruct (_ <? _); [easy |].
    intros [= <- <-]. split; [easy |]. rewrite app_nil_r. unfold Rdiv. rewrite Rinv_1, Rmult_1_r.
    constructor; [easy | now intros ->]. }
  generalize (span_ok more). destruct (span more) as [[tail m] [|]]; [| easy].
  rewrite app_nil_r. intros (-> & T & ->). rewrite (evaluate_ok _ _ T). cbv zeta.
  destruct (byte_spec mark "/") as [-> | _]; [| destruct (byte_spec mark ".") as [-> |]; [| easy]].
  - destruct (Z.eqb_spec (count_of whole) 0) as [| N]; [easy |]. destruct (_ || _); [easy |].
    destruct (max_digits <? _); [easy |].
    destruct (Z.ltb_spec 0 (fst (worth tail))) as [P |]; [| easy].
    intros [= <- <-]. split; [easy |].
    apply fraction; [easy | easy | now intros -> | now apply Z.lt_gt].
  - rewrite <- count_of_app, append_worth.
    destruct (Z.eqb_spec (count_of (whole ++ tail)) 0) as [| N];
      [easy |].
    destruct (_ <? _); [easy |]. intros [= <- <-].
    split; [apply Z.pow_pos_nonneg; unfold count_of; lia |].
    apply decimal; [easy | easy |]. intros E. now rewrite E in N.
Qed.

Lemma read_number_ok t top bottom : read_number t = Ok (top, bottom) ->
  0 < bottom /\ number t (IZR top / IZR bottom).
Proof.
  destruct t as [| b rest]; [easy |]. unfold read_number.
  destruct (byte_spec b "-") as [-> | _]; [| destruct (byte_spec b "+") as [-> | _]].
  - destruct (read_unsigned rest) as [[x y] |] eqn:E; [| easy]. intros [= <- <-].
    apply read_unsigned_ok in E as [P H]. split; [easy |]. rewrite opp_IZR, Ropp_div.
    now apply minus_sign.
  - intros [P H]%read_unsigned_ok. split; [easy | now apply plus_sign].
  - intros [P H]%read_unsigned_ok. split; [easy | now apply bare].
Qed.

(** * Points *)

(* Factors that take two denominators to a common one. For decimals, that is the greater. *)
Definition factors d e :=
  if d =? e then (1, 1) else
  if e <? d then let k := d / e in if e * k =? d then (1, k) else (e, d)
  else let k := e / d in if d * k =? e then (k, 1) else (e, d).

Lemma factors_ok d e : 0 < d -> 0 < e ->
  let (i, j) := factors d e in 0 < i /\ 0 < j /\ d * i = e * j.
Proof.
  unfold factors. generalize (d / e), (e / d). intros k l D E. cbv zeta.
  destruct (Z.eqb_spec d e), (e <? d), (Z.eqb_spec (e * k) d), (Z.eqb_spec (d * l) e); nia.
Qed.

Definition read_point s t :=
  do (x, d) <- read_number s; do (y, e) <- read_number t;
  let (i, j) := factors d e in Ok (make_point (x * i) (y * j) (Z.to_pos (d * i))).

Lemma read_point_ok s t p : read_point s t = Ok p -> coordinates [s; t] (real p).
Proof.
  unfold read_point. destruct (read_number s) as [[x d] |] eqn:X; [| easy].
  destruct (read_number t) as [[y e] |] eqn:Y; [| easy].
  apply read_number_ok in X as [D X], Y as [E Y]. generalize (factors_ok d e D E).
  destruct (factors d e) as [i j]. intros (I & J & Common) [= <-].
  rewrite real_make_point, Z2Pos.id by nia. rewrite Common at 2. rewrite !mult_IZR.
  apply IZR_lt in D, E, I, J.
  replace (IZR x * _ / _)%R with (IZR x / IZR d)%R by (field; lra).
  replace (IZR y * _ / _)%R with (IZR y / IZR e)%R by (field; lra). now constructor.
Qed.

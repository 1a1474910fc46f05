(* Cuts a file into rows, one byte at a time, so that only the current row's words are kept. *)
From Coq Require Import ZArith Bool Strings.Byte List.
From Atg Require Import Spec Fault Numbers Grammar.
Import ListNotations.
Local Open Scope Z_scope.

(** * The program *)

(* `before` holds the line's finished words, last first, and `current` the next, backwards. *)
Inductive parser :=
| Start | AfterEF | AfterEFBB  (* in the byte-order mark *)
| InLine (line : Z) (state : reader) (before : row) (current : text)
| AfterCR (line : Z) (state : reader) (before : row) (current : text)
| InComment (line : Z) (state : reader)
| Stopped (line : Z) (why : fault).

Definition push (current : text) (before : row) :=
  match current with [] => before | _ => rev' current :: before end.

Definition end_line state before current :=
  let r := rev' (push current before) in if matters r then read_row state r else Ok state.

Definition next_line line state before current :=
  match end_line state before current with
  | Ok next => InLine (Z.succ line) next [] []
  | Fail why => Stopped line why
  end.

Definition is_blank b := Byte.eqb b x20 || Byte.eqb b x09.

Definition in_line line state before current b :=
  if Byte.eqb b x0a then next_line line state before current
  else if Byte.eqb b x0d then AfterCR line state before current
  else if is_blank b then
    match push current before with
    | _ :: _ :: _ :: _ :: _ :: _ :: _ => Stopped line TooManyWords
    | words => InLine line state words []
    end
  else match before, current with
       | [], [] => if Byte.eqb b "#" then InComment line state else InLine line state [] [b]
       | _, _ => InLine line state before (b :: current)
       end.

Definition feed p (b : byte) :=
  match p with
  | InLine line state before current => in_line line state before current b
  | AfterCR line state before current =>
      if Byte.eqb b x0a then next_line line state before current
      else in_line line state before (x0d :: current) b
  | InComment line state => if Byte.eqb b x0a then InLine (Z.succ line) state [] [] else p
  | Start => if Byte.eqb b xef then AfterEF else in_line 1 AtVersion [] [] b
  | AfterEF => if Byte.eqb b xbb then AfterEFBB else Stopped 1 NoVersion
  | AfterEFBB => if Byte.eqb b xbf then InLine 1 AtVersion [] [] else Stopped 1 NoVersion
  | Stopped _ _ => p
  end.

(* The file's contents, or its first fault; and the line that was read last. *)
Definition end_file p : result contents * Z :=
  let last state before current := do next <- end_line state before current; close next in
  match p with
  | InLine line state [] [] => (close state, Z.max 1 (Z.pred line))
  | InLine line state before current => (last state before current, line)
  | AfterCR line state before current => (last state before (x0d :: current), line)
  | InComment line state => (close state, line)
  | Stopped line why => (Fail why, line)
  | _ => (Fail NoVersion, 1)
  end.

(** * The specification's lines and words, a byte at a time *)

Lemma lines_other b t : b <> x0a -> b <> x0d -> lines (b :: t) = prepend b (lines t).
Proof. now destruct b. Qed.

Lemma lines_cr b t : b <> x0a -> lines (x0d :: b :: t) = prepend x0d (lines (b :: t)).
Proof. intros N. destruct b; (reflexivity || now elim N). Qed.

Lemma lines_cons b t : lines (b :: t) = [] :: lines t /\ b = x0a \/
  (exists s, t = x0a :: s /\ b = x0d) \/ lines (b :: t) = prepend b (lines t).
Proof.
  destruct (byte_spec b x0a) as [-> | LF]; [now left | right].
  destruct (byte_spec b x0d) as [-> | CR]; [| right; now apply lines_other].
  destruct t as [| c s]; [now right |].
  destruct (byte_spec c x0a) as [-> | N]; [eauto | right; now apply lines_cr].
Qed.

Lemma lines_eta t : lines t = hd [] (lines t) :: tl (lines t).
Proof.
  destruct t as [| b t]; [easy |]. now destruct (lines_cons b t) as [[-> _] | [(s & -> & ->) | ->]].
Qed.

Lemma split_cons b t : split_at_blanks (b :: t) =
  if is_blank b then [] :: split_at_blanks t else prepend b (split_at_blanks t).
Proof. now destruct b. Qed.

Lemma split_eta t : split_at_blanks t = hd [] (split_at_blanks t) :: tl (split_at_blanks t).
Proof. destruct t as [| b t]; [easy |]. rewrite split_cons. now destruct (is_blank b). Qed.

Lemma no_mark b t : b <> xef -> without_byte_order_mark (lines (b :: t)) = lines (b :: t).
Proof.
  intros N. destruct (lines_cons b t) as [[-> _] | [(s & -> & ->) | ->]]; try easy. now destruct b.
Qed.

(** * Soundness *)

Definition rows_of (ls : list text) := filter matters (map words ls).

(* The words of a line that goes on with the text t. *)
Definition whole_row (before : row) (current t : text) : row :=
  rev before ++ filter (fun w => match w with [] => false | _ => true end)
                  ((rev current ++ hd [] (split_at_blanks t)) :: tl (split_at_blanks t)).

Definition rows_after before current (ls : list text) :=
  filter matters [whole_row before current (hd [] ls)] ++ rows_of (tl ls).

Lemma rows_after_nothing t : rows_after [] [] (lines t) = rows_of (lines t).
Proof.
  rewrite (lines_eta t). unfold rows_after, whole_row, rows_of. cbn [hd tl rev app].
  rewrite <- split_eta. symmetry. apply (filter_app matters [_]).
Qed.

Lemma whole_row_ends before current t : hd [] (split_at_blanks t) = [] ->
  whole_row before current t = whole_row (push current before) [] t.
Proof.
  intros E. unfold whole_row. rewrite E. destruct current as [| b s]; [easy |].
  unfold push, rev'. rewrite <- rev_alt, app_nil_r. cbn [rev]. rewrite <- app_assoc.
  now destruct (rev s).
Qed.

Lemma rows_after_byte before current b ls : is_blank b = false ->
  rows_after before current (prepend b ls) = rows_after before (b :: current) ls.
Proof.
  intros B. unfold rows_after, whole_row. cbn [prepend hd tl rev]. rewrite split_cons, B.
  cbn [prepend hd tl]. now rewrite <- app_assoc.
Qed.

Lemma rows_after_blank before current b ls : is_blank b = true ->
  rows_after before current (prepend b ls) = rows_after (push current before) [] ls.
Proof.
  intros B. unfold rows_after. cbn [prepend hd tl].
  rewrite whole_row_ends by now rewrite split_cons, B.
  unfold whole_row. rewrite split_cons, B. cbn [hd tl rev app]. now rewrite <- split_eta.
Qed.

Lemma end_line_ok state before current next ls x : end_line state before current = Ok next ->
  completes next (rows_of ls) x -> completes state (rows_after before current ([] :: ls)) x.
Proof.
  unfold end_line, rows_after, rev'. cbn [hd tl]. rewrite whole_row_ends, <- rev_alt by easy.
  unfold whole_row. cbn [split_at_blanks hd tl rev app filter]. rewrite app_nil_r.
  destruct (matters _); [apply read_row_ok | now intros [= ->]].
Qed.

(* The bytes `rest`, after those that led to p, make a file whose contents are x. *)
Definition finishes p (rest : text) x :=
  match p with
  | Start => completes AtVersion (rows rest) x
  | AfterEF => completes AtVersion (rows (xef :: rest)) x
  | AfterEFBB => completes AtVersion (rows (xef :: xbb :: rest)) x
  | InLine _ state before current => completes state (rows_after before current (lines rest)) x
  | AfterCR _ state before current =>
      completes state (rows_after before current (lines (x0d :: rest))) x
  | InComment _ state => completes state (rows_of (tl (lines rest))) x
  | Stopped _ _ => False
  end.

Lemma next_line_ok line state before current rest x :
  finishes (next_line line state before current) rest x ->
  completes state (rows_after before current ([] :: lines rest)) x.
Proof.
  unfold next_line. destruct (end_line _ _ _) eqn:E; [| easy]. cbn [finishes].
  rewrite rows_after_nothing. now apply end_line_ok.
Qed.

Lemma in_line_ok line state before current b rest x :
  finishes (in_line line state before current b) rest x ->
  completes state (rows_after before current (lines (b :: rest))) x.
Proof.
  unfold in_line. destruct (byte_spec b x0a) as [-> | LF]; [apply next_line_ok |].
  destruct (byte_spec b x0d) as [-> | CR]; [easy |]. rewrite lines_other by easy.
  destruct (is_blank b) eqn:B.
  - rewrite rows_after_blank by easy.
    now destruct (push current before) as [| ? [| ? [| ? [| ? [| ? [|]]]]]].
  - rewrite rows_after_byte by easy. destruct before, current; try easy.
    now destruct (byte_spec b "#") as [-> |].
Qed.

Lemma feed_ok p b rest x : finishes (feed p b) rest x -> finishes p (b :: rest) x.
Proof.
  destruct p; cbn [feed]; try easy.
  - destruct (byte_spec b xef) as [-> | N]; [easy |]. intros C%in_line_ok.
    unfold finishes, rows. rewrite no_mark by easy. now rewrite rows_after_nothing in C.
  - now destruct (byte_spec b xbb) as [-> |].
  - destruct (byte_spec b xbf) as [-> |]; [| easy]. cbn [finishes].
    now rewrite rows_after_nothing, (lines_eta rest).
  - apply in_line_ok.
  - destruct (byte_spec b x0a) as [-> | N]; [apply next_line_ok |]. intros C%in_line_ok.
    unfold finishes. now rewrite lines_cr, rows_after_byte.
  - destruct (byte_spec b x0a) as [-> | N]; unfold finishes; [now rewrite rows_after_nothing |].
    now destruct (lines_cons b rest) as [[_ ?] | [(s & -> & ->) | ->]].
Qed.

Lemma end_file_ok p x : fst (end_file p) = Ok x -> finishes p [] x.
Proof.
  assert (Last : forall state before current,
    (do next <- end_line state before current; close next) = Ok x ->
    completes state (rows_after before current [[]]) x).
  { intros state before current. destruct (end_line _ _ _) eqn:E; [| easy].
    intros C%close_ok. now apply (end_line_ok _ _ _ _ [] _ E). }
  destruct p as [| | | ? state before current | ? state before current | |]; try easy.
  - intros H. apply Last. now destruct before, current.
  - intros H%Last. now rewrite <- rows_after_byte in H.
  - apply close_ok.
Qed.

(* What the parser returns is what the bytes denote. *)
Theorem parser_ok file x :
  fst (end_file (fold_left feed file Start)) = Ok x -> denotes file (meaning x).
Proof.
  intros H. apply completes_denotes. change (finishes Start file x). revert H. generalize Start.
  induction file as [| b rest IH]; intros p H; [now apply end_file_ok | now apply feed_ok, IH].
Qed.

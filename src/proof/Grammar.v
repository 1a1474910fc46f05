(* Reads a file's rows, one at a time, into the certificate that they denote. *)
From Coq Require Import Rbase ZArith Lia Bool Strings.Byte String List.
From Atg Require Import Spec Frame Fault Numbers.
Import ListNotations.
Local Open Scope Z_scope.

Record header :=
  Header { first_end : rational_point; second_end : rational_point; up : rational_point }.

(* `sections` holds the vertices, the guards and the witnesses. *)
Record contents := Contents { header_of : header; sections : list (list rational_point) }.

Definition meaning (x : contents) : certificate :=
  let part n := map real (nth n (sections x) []) in
  {| A := real (first_end (header_of x)); B := real (second_end (header_of x));
     U := real (up (header_of x));
     vertices := part 0%nat; guards := part 1%nat; witnesses := part 2%nat |}.

(** * The program *)

(* What comes next. `done` holds the finished sections, and `names` those that may follow. *)
Inductive reader :=
| AtVersion
| AtLine
| AtUp (a b : rational_point)
| AtVertices (h : header)
| InSection (h : header) (done : list (list rational_point)) (names : list string)
    (remaining : Z) (points : list rational_point)
| Ended (x : contents).

Fixpoint same_text (s t : text) :=
  match s, t with
  | [], [] => true
  | a :: s, b :: t => Byte.eqb a b && same_text s t
  | _, _ => false
  end.

Definition starts name (r : row) := same_text (hd [] r) (word name).

Definition open_section h done names (r : row) :=
  match r with
  | [_; count] => do n <- read_count count; Ok (InSection h done names n [])
  | _ => Fail BadHeading
  end.

Fixpoint next_section h done names (r : row) :=
  match names with
  | name :: later =>
      if starts name r then open_section h done later r else next_section h (done ++ [[]]) later r
  | [] => match r with
          | [_] => if starts "end" r then Ok (Ended (Contents h done)) else Fail NoEnd
          | _ => Fail NoEnd
          end
  end.

Definition open_vertices h r :=
  if starts "vertices" r then open_section h [] ["guards"; "witnesses"]%string r
  else Fail NoVertices.

Definition read_row state (r : row) : result reader :=
  match state with
  | AtVersion =>
      match r with
      | [_; version] => if starts "atg" r && starts "1" [version] then Ok AtLine else Fail NoVersion
      | _ => Fail NoVersion
      end
  | AtLine =>
      match r with
      | [_; x1; y1; x2; y2] =>
          if starts "line" r then do a <- read_point x1 y1; do b <- read_point x2 y2; Ok (AtUp a b)
          else Fail NoLine
      | _ => Fail NoLine
      end
  | AtUp a b =>
      if starts "up" r then
        match r with
        | [_; x; y] => do u <- read_point x y; Ok (AtVertices (Header a b u))
        | _ => Fail BadUp
        end
      else open_vertices (Header a b (make_point 0 1 1)) r
  | AtVertices h => open_vertices h r
  | InSection h done names remaining points =>
      if remaining =? 0 then next_section h (done ++ [rev' points]) names r else
      match r with
      | [x; y] =>
          do p <- read_point x y; Ok (InSection h done names (Z.pred remaining) (p :: points))
      | _ => Fail BadRow
      end
  | Ended _ => Fail AfterEnd
  end.

Definition close state : result contents :=
  match state with
  | AtVersion => Fail NoVersion
  | AtLine => Fail NoLine
  | AtUp _ _ | AtVertices _ => Fail NoVertices
  | InSection _ _ _ remaining _ => Fail (if remaining =? 0 then NoEnd else BadRow)
  | Ended x => Ok x
  end.

(** * Soundness *)

Fixpoint optional_sections names (rest : list row) (lists : list (list rational_point)) :=
  match names with
  | [] => rest = [[word "end"]] /\ lists = []
  | name :: later => exists body more points others,
      rest = body ++ more /\ lists = points :: others /\
      optional_section name body (map real points) /\ optional_sections later more others
  end.

Definition from_vertices h rest x := exists body more points others,
  rest = body ++ more /\ x = Contents h (points :: others) /\
  section "vertices" body (map real points) /\
  optional_sections ["guards"; "witnesses"]%string more others.

Definition from_up a b rest x := exists body more u, rest = body ++ more /\
  direction body (real u) /\ from_vertices (Header a b u) more x.

Definition from_line rest x := exists s t more a b, rest = (word "line" :: s ++ t) :: more /\
  coordinates s (real a) /\ coordinates t (real b) /\ from_up a b more x.

(* The rows `rest`, after those that led to this state, make a file whose contents are x. *)
Definition completes state (rest : list row) x :=
  match state with
  | AtVersion => exists more, rest = [word "atg"; word "1"] :: more /\ from_line more x
  | AtLine => from_line rest x
  | AtUp a b => from_up a b rest x
  | AtVertices h => from_vertices h rest x
  | InSection h done names remaining points => exists body more later others,
      rest = body ++ more /\ x = Contents h (done ++ (rev points ++ later) :: others) /\
      remaining = Z.of_nat (length body) /\ Forall2 coordinates body (map real later) /\
      optional_sections names more others
  | Ended y => rest = [] /\ x = y
  end.

Lemma starts_ok name first r : starts name (first :: r) = true -> first = word name.
Proof.
  unfold starts; cbn [hd]. generalize (word name).
  induction first as [| a s IH]; intros [| b t]; try easy.
  now intros [->%byte_dec_bl ->%IH]%andb_prop.
Qed.

Lemma open_section_ok name h done names r state rest x :
  starts name r = true -> open_section h done names r = Ok state -> completes state rest x ->
  exists body more points others,
    r :: rest = body ++ more /\ x = Contents h (done ++ points :: others) /\
    section name body (map real points) /\ optional_sections names more others.
Proof.
  destruct r as [| first [| count [|]]]; try easy. intros ->%starts_ok. cbn [open_section].
  destruct (read_count count) as [n |] eqn:N; [| easy]. apply read_count_ok in N as (D & E & V).
  intros [= <-] (body & more & points & others & -> & -> & L & C & O).
  exists ([word name; count] :: body), more, points, others.
  repeat split; try easy. now rewrite V.
Qed.

Lemma next_section_ok h r state rest x names : forall done,
  next_section h done names r = Ok state -> completes state rest x ->
  exists others, x = Contents h (done ++ others) /\ optional_sections names (r :: rest) others.
Proof.
  induction names as [| name later IH]; intros done; cbn [next_section optional_sections].
  - destruct r as [| first [|]]; try easy. destruct (starts _ _) eqn:S; [| easy].
    apply starts_ok in S as ->. intros [= <-] [-> ->]. exists []. now rewrite app_nil_r.
  - intros N C. destruct (starts name r) eqn:S.
    + destruct (open_section_ok _ _ _ _ _ _ _ _ S N C) as (body & more & p & o & E & -> & Se & O).
      exists (p :: o). split; [easy |]. exists body, more, p, o. repeat split; try easy. now left.
    + destruct (IH _ N C) as (o & -> & O). exists ([] :: o). split; [now rewrite <- app_assoc |].
      exists [], (r :: rest), [], o. repeat split; try easy. now right.
Qed.

Lemma open_vertices_ok h r state rest x :
  open_vertices h r = Ok state -> completes state rest x -> from_vertices h (r :: rest) x.
Proof.
  unfold open_vertices. destruct (starts _ r) eqn:S; [| easy].
  apply (open_section_ok _ h [] _ _ _ _ _ S).
Qed.

Lemma default_up : real (make_point 0 1 1) = (0, 1)%R.
Proof. rewrite real_make_point. f_equal; field. Qed.

Ltac read_one_point :=
  match goal with |- context [read_point ?s ?t] =>
    let E := fresh in destruct (read_point s t) eqn:E; [apply read_point_ok in E | easy] end.

(* Each row is read rightly, if the rows after it are. *)
Theorem read_row_ok state r next rest x :
  read_row state r = Ok next -> completes next rest x -> completes state (r :: rest) x.
Proof.
  destruct state as [| | a b | h | h done names remaining points |]; cbn [read_row]; try easy.
  - destruct r as [| first [| version [|]]]; try easy. destruct (_ && _) eqn:S; [| easy].
    apply andb_prop in S as [->%starts_ok ->%starts_ok]. intros [= <-] C. now exists rest.
  - destruct r as [| first [| x1 [| y1 [| x2 [| y2 [|]]]]]]; try easy.
    destruct (starts _ _) eqn:S; [| easy]. apply starts_ok in S as ->. do 2 read_one_point.
    intros [= <-] C. exists [x1; y1], [x2; y2], rest. eauto 6.
  - destruct (starts "up" r) eqn:S.
    + destruct r as [| first [| s [| t [|]]]]; try easy. apply starts_ok in S as ->. read_one_point.
      intros [= <-] C. exists [[word "up"; s; t]], rest. eauto using given_up.
    + intros V C. exists [], (r :: rest), (make_point 0 1 1). rewrite default_up.
      eauto using no_up, open_vertices_ok.
  - apply open_vertices_ok.
  - destruct (Z.eqb_spec remaining 0) as [-> | _].
    + intros N C. destruct (next_section_ok _ _ _ _ _ _ _ N C) as (others & -> & O).
      exists [], (r :: rest), [], others. unfold rev'. rewrite <- rev_alt, <- app_assoc, app_nil_r.
      repeat split; [constructor | easy].
    + destruct r as [| s [| t [|]]]; try easy.
      destruct (read_point s t) as [p |] eqn:P; [apply read_point_ok in P | easy].
      intros [= <-] (body & more & later & others & -> & -> & L & C & O).
      exists ([s; t] :: body), more, (p :: later), others. cbn [rev length]. rewrite <- app_assoc.
      repeat split; [rewrite Nat2Z.inj_succ, <- L; lia | now constructor | easy].
Qed.

Lemma close_ok state x : close state = Ok x -> completes state [] x.
Proof. destruct state; try easy. now intros [= ->]. Qed.

Theorem completes_denotes file x : completes AtVersion (rows file) x -> denotes file (meaning x).
Proof.
  intros (? & E & s & t & ? & a & b & -> & S & T & u & ? & up & -> & D &
          v & ? & vs & ? & -> & -> & V & g & ? & gs & ? & -> & -> & G &
          w & ? & ws & ? & -> & -> & W & -> & ->).
  now exists s, t, u, v, g, w.
Qed.

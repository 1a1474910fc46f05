(* What a certificate says, and what it claims: docs/format.md, in definitions only.
   R is the real numbers. Theorems.v states what is proved about these definitions. *)
From Coq Require Import Rbase Strings.Byte String List.
Import ListNotations.
Open Scope R_scope.

Definition point : Type := R * R.

Record certificate := {
  A : point; B : point;  (* the ends of the guard line *)
  U : point;             (* up *)
  vertices : list point; guards : list point; witnesses : list point }.

(** * Syntax: what the bytes of a file denote *)

Definition text := list byte.
Definition word (s : string) : text := list_byte_of_string s.

(* Puts a byte in front of the first of some pieces of text. *)
Definition prepend (b : byte) (pieces : list text) := (b :: hd [] pieces) :: tl pieces.

Fixpoint lines (t : text) : list text :=
  match t with
  | [] => [[]]
  | x0a :: rest | x0d :: x0a :: rest => [] :: lines rest  (* LF, or CRLF *)
  | b :: rest => prepend b (lines rest)
  end.

Definition without_byte_order_mark (file : list text) : list text :=
  match file with (xef :: xbb :: xbf :: first) :: rest => first :: rest | _ => file end.

Fixpoint split_at_blanks (t : text) : list text :=
  match t with
  | [] => [[]]
  | (x20 | x09) :: rest => [] :: split_at_blanks rest  (* a space, or a tab *)
  | b :: rest => prepend b (split_at_blanks rest)
  end.

(* A row is the words of a line that is not ignored. *)
Definition row := list text.
Definition words (line : text) : row :=
  filter (fun w => match w with [] => false | _ => true end) (split_at_blanks line).
Definition matters (r : row) := match r with [] | ("#"%byte :: _) :: _ => false | _ => true end.
Definition rows (file : text) : list row :=
  filter matters (map words (without_byte_order_mark (lines file))).

Definition digit (b : byte) : Z := Z.of_N (Byte.to_N b) - 48.  (* "0" is byte 48 *)
Definition digits (t : text) := Forall (fun b => 0 <= digit b <= 9)%Z t.
Definition value (t : text) : Z := fold_left (fun n b => 10 * n + digit b)%Z t 0%Z.

Inductive unsigned : text -> R -> Prop :=
| integer n : digits n -> n <> [] -> unsigned n (IZR (value n))
| fraction n d : digits n -> digits d -> n <> [] -> (value d > 0)%Z ->
    unsigned (n ++ word "/" ++ d) (IZR (value n) / IZR (value d))
| decimal n d : digits n -> digits d -> n ++ d <> [] ->
    unsigned (n ++ word "." ++ d) (IZR (value (n ++ d)) / IZR (10 ^ Z.of_nat (length d))).

Inductive number : text -> R -> Prop :=
| bare t x : unsigned t x -> number t x
| plus_sign t x : unsigned t x -> number (word "+" ++ t) x
| minus_sign t x : unsigned t x -> number (word "-" ++ t) (- x).

Inductive coordinates : row -> point -> Prop :=
| two_numbers s t x y : number s x -> number t y -> coordinates [s; t] (x, y).

Inductive direction : list row -> point -> Prop :=
| no_up : direction [] (0, 1)
| given_up r u : coordinates r u -> direction [word "up" :: r] u.

Inductive section (name : string) : list row -> list point -> Prop :=
| counted n body points : digits n -> n <> [] -> value n = Z.of_nat (length body) ->
    Forall2 coordinates body points -> section name ([word name; n] :: body) points.

Definition optional_section name body points :=
  section name body points \/ body = [] /\ points = [].

Definition denotes (file : text) (c : certificate) := exists a b u v g w,
  rows file = [word "atg"; word "1"] :: (word "line" :: a ++ b)
              :: u ++ v ++ g ++ w ++ [[word "end"]]
  /\ coordinates a (A c) /\ coordinates b (B c) /\ direction u (U c)
  /\ section "vertices" v (vertices c)
  /\ optional_section "guards" g (guards c) /\ optional_section "witnesses" w (witnesses c).

(** * Meaning: the terrain, and seeing *)

Definition vector_to (p q : point) : point := (fst q - fst p, snd q - snd p).
Definition cross (u v : point) : R := fst u * snd v - snd u * fst v.

Definition on_segment (p q r : point) := exists t, 0 <= t <= 1 /\
  r = (fst p + t * (fst q - fst p), snd p + t * (snd q - snd p)).

(* Each vertex, paired with the next. *)
Definition edges {vertex} (chain : list vertex) := combine chain (tl chain).

Section Meaning.
  Variable c : certificate.

  (* By Cramer's rule, p = A + place p * (B - A) + height p * U, unless this area is 0. *)
  Definition area := cross (vector_to (A c) (B c)) (U c).
  Definition place p := cross (vector_to (A c) p) (U c) / area.
  Definition height p := cross (vector_to (A c) (B c)) (vector_to (A c) p) / area.

  Definition edge p q := In (p, q) (edges (vertices c)).
  Definition wall_rises p q := place p = place q /\ height p < height q.

  Definition valid :=
    area <> 0
    /\ (exists first middle last,
          vertices c = first :: middle ++ [last] /\ place first = 0 /\ place last = 1)
    /\ (forall p q, edge p q -> place p <= place q)
    /\ (forall p q r s, edge p q -> edge r s -> wall_rises p q -> wall_rises s r ->
          place p <> place r)
    /\ (forall p, In p (vertices c) -> height p <= 0).

  Definition line p := 0 <= place p <= 1 /\ height p = 0.
  Definition terrain p := exists u v, edge u v /\ on_segment u v p.

  Definition strictly_below p := 0 <= place p <= 1 /\
    forall q, terrain q -> place q = place p -> height p < height q.

  Definition sees p q := forall r, on_segment p q r -> ~ strictly_below r.

  (* All that lies between the terrain and the line, both included. *)
  Definition region p := 0 <= place p <= 1 /\ height p <= 0 /\ ~ strictly_below p.

  (** * Covering, and being the fewest. Posts are where guards may stand. *)

  Definition within (set : point -> Prop) (points : list point) := forall p, In p points -> set p.

  Definition covers (eyes : list point) (target : point -> Prop) :=
    forall p, target p -> exists g, In g eyes /\ sees g p.

  Definition fewest (posts target : point -> Prop) (eyes : list point) :=
    within posts eyes /\ covers eyes target /\
    forall others, within posts others -> covers others target ->
      (length eyes <= length others)%nat.

  (* No post sees two of the points. One that is listed twice counts as two. *)
  Definition independent (posts : point -> Prop) (points : list point) :=
    ForallOrdPairs (fun p q => forall g, posts g -> ~ (sees g p /\ sees g q)) points.

  Definition most (posts target : point -> Prop) (points : list point) :=
    within target points /\ independent posts points /\
    forall others, within target others -> independent posts others ->
      (length others <= length points)%nat.

  Definition verified :=
    valid /\ within line (guards c) /\ within terrain (witnesses c) /\ covers (guards c) terrain
    /\ independent line (witnesses c) /\ length (witnesses c) = length (guards c).
End Meaning.

(* Small terrains, worked out from the specification alone, to show what its definitions mean. *)
From Coq Require Import Rbase Lra Strings.Byte String List.
From Atg Require Import Spec.
Import ListNotations.

(* Each has the line from (0, 4) to (4, 4), and the usual `up`. *)
Definition scene v g w :=
  {| A := (0, 4); B := (4, 4); U := (0, 1); vertices := v; guards := g; witnesses := w |}.

Definition ridge := scene [(0, 0); (2, 3); (3, 3); (4, 0)] [(8 / 3, 4)] [(1, 15 / 10)].
Definition ridge_file := word "atg 1
# a ridge
line 0 4 4 4
vertices 4
0 0
2 3
3 3
4 0
guards 1
8/3 4
witnesses 1
1 1.5
end
".

(* Two walls face outwards. Beside each, the region has no width. *)
Definition table := scene [(0, 0); (0, 3); (4, 3); (4, 0)] [(0, 4); (4, 4)] [(0, 0); (4, 0)].
Definition table_file := word "atg 1
line 0 4 4 4
vertices 4
0 0
0 3
4 3
4 0
guards 2
0 4
4 4
witnesses 2
0 0
4 0
end".

Definition mesa := scene [(0, 0); (1, 3); (3, 3); (4, 0)] [(0, 4); (4, 4)] [(0, 0); (4, 0)].
Definition mesa_file := word "atg 1
line 0 4 4 4
vertices 4
0 0
1 3
3 3
4 0
guards 2
0 4
4 4
witnesses 2
0 0
4 0
end".

(** * Syntax *)

Lemma digit_test t : forallb (fun b => (0 <=? digit b) && (digit b <=? 9))%Z%bool t = true ->
  digits t.
Proof.
  rewrite forallb_forall. intros H. apply Forall_forall. intros b [L M]%H%andb_prop.
  split; now apply Z.leb_le.
Qed.

Ltac numeral := apply bare; first
  [ apply (fraction (word "8") (word "3")) | apply (decimal (word "1") (word "5"))
  | match goal with |- unsigned ?t _ => apply (integer t) end ];
  try apply digit_test; easy.

Ltac pair := apply two_numbers; numeral.
Ltac counted := apply counted; [now apply digit_test | easy | easy |];
  repeat (apply Forall2_cons; [pair |]); apply Forall2_nil.

(* The rows after the first two are 5 for the vertices, then k for the guards, and k more. *)
Ltac read file k :=
  let part from n := eval vm_compute in (firstn n (skipn from (rows file))) in
  let v := part 2%nat 5%nat in let g := part 7%nat k in let w := part (7 + k)%nat k in
  exists [word "0"; word "4"], [word "4"; word "4"], [], v, g, w;
  split; [now vm_compute |]; split; [pair |]; split; [pair |]; split; [apply no_up |];
  split; [counted |]; split; left; counted.

Lemma ridge_denoted : denotes ridge_file ridge.
Proof. read ridge_file 2%nat. Qed.

Lemma table_denoted : denotes table_file table.
Proof. read table_file 3%nat. Qed.

Lemma mesa_denoted : denotes mesa_file mesa.
Proof. read mesa_file 3%nat. Qed.

(** * Seeing *)

Lemma scene_place v g w p : place (scene v g w) p = fst p / 4.
Proof. unfold place, area, cross; cbn. field. Qed.

Lemma scene_height v g w p : height (scene v g w) p = snd p - 4.
Proof. unfold height, area, cross; cbn. field. Qed.

Ltac each_edge T :=
  destruct T as (? & ? & T & ? & ? & ->); cbn in T;
  repeat (destruct T as [[= <- <-] | T]); try easy; cbn [fst snd] in *.

Lemma blocked v g w p q t : 0 <= t <= 1 ->
  let x := fst p + t * (fst q - fst p) in let y := snd p + t * (snd q - snd p) in 0 <= x <= 4 ->
  (forall r, terrain (scene v g w) r -> fst r = x -> y < snd r) -> ~ sees (scene v g w) p q.
Proof.
  intros T x y X H S. apply (S (x, y)); [now exists t |]. split; [rewrite scene_place; cbn; lra |].
  intros r R. rewrite !scene_place, !scene_height. cbn [fst snd]. specialize (H r R). lra.
Qed.

Lemma over_edge v g w p q t r : In (p, q) (edges v) -> 0 <= t <= 1 ->
  fst r = fst p + t * (fst q - fst p) -> snd p + t * (snd q - snd p) <= snd r ->
  ~ strictly_below (scene v g w) r.
Proof.
  intros E T X Y [_ H]. specialize (H (fst r, snd p + t * (snd q - snd p))).
  rewrite !scene_place, !scene_height in H. cbn [fst snd] in H.
  lapply H; [lra |]. exists p, q. split; [easy |]. exists t. now rewrite X.
Qed.

Ltac over p q t := apply (over_edge _ _ _ p q t); [cbn; tauto | cbn [fst snd] in *; nra ..].

Lemma ridge_hides_its_foot : ~ sees ridge (3, 4) (0, 0).
Proof.
  apply (blocked _ _ _ _ _ (1 / 2)); cbn [fst snd]; try lra. intros r T. each_edge T; lra.
Qed.

Lemma ridge_is_grazed : sees ridge (0, 3) (4, 3) /\ sees ridge (8 / 3, 4) (0, 0).
Proof.
  split; intros r (t & T & ->).
  - destruct (Rle_dec t (1 / 2)); [over (0, 0) (2, 3) (2 * t) |].
    destruct (Rle_dec t (3 / 4)); [over (2, 3) (3, 3) (4 * t - 2) | over (3, 3) (4, 0) (4 * t - 3)].
  - destruct (Rle_dec t (1 / 4)); [over (2, 3) (3, 3) (2 / 3 - 8 / 3 * t) |].
    over (0, 0) (2, 3) (4 / 3 * (1 - t)).
Qed.

Lemma ridge_is_not_covered : ~ covers ridge [(3, 4)] (terrain ridge).
Proof.
  intros C. destruct (C (0, 0)) as (g & [<- | []] & S); [| now apply ridge_hides_its_foot].
  exists (0, 0), (2, 3). split; [now left |]. exists 0. split; [lra | cbn; f_equal; ring].
Qed.

Lemma table_wall : sees table (0, 4) (0, 0) /\ forall x, 0 < x <= 4 -> ~ sees table (x, 4) (0, 0).
Proof.
  split; [intros r (t & T & ->); over (0, 0) (0, 3) 0 |]. intros x X.
  apply (blocked _ _ _ _ _ (1 / 2)); cbn [fst snd]; try lra. intros r T. each_edge T; lra.
Qed.

Lemma table_top_is_seen : covers table [(2, 4)] (fun p => 0 <= fst p <= 4 /\ 3 <= snd p <= 4).
Proof.
  intros p P. exists (2, 4). split; [now left |]. intros r (t & T & ->).
  over (0, 3) (4, 3) ((2 + t * (fst p - 2)) / 4).
Qed.

Lemma mesa_is_seen_from_above : covers mesa [(2, 6)] (terrain mesa).
Proof.
  assert (Open : forall x y, 0 <= x <= 4 -> 3 * x <= y \/ 3 <= y \/ 12 - 3 * x <= y ->
                             ~ strictly_below mesa (x, y)).
  { intros x y X Y. destruct (Rle_dec x 1); [over (0, 0) (1, 3) x |].
    destruct (Rle_dec x 3); [over (1, 3) (3, 3) ((x - 1) / 2) | over (3, 3) (4, 0) (x - 3)]. }
  intros p P. exists (2, 6). split; [now left |]. intros r (t & T & ->).
  each_edge P; (apply Open; [nra |]); [left | right; left | right; right]; nra.
Qed.

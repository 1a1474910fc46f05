(* What is proved. With Spec.v, this is all that a referee need read: `check` is the function that
   atg-check-proved runs, and the terrains at the end are listed at the head of Examples.v. *)
From Coq Require Import Rbase List.
From Atg Require Import Spec Checker Examples.
From Atg Require Uniqueness Region.
Import ListNotations.

(** * An accepted file denotes one certificate, and that is verified *)

Theorem accepted_is_well_formed : forall file n,
  check file = Verified n -> exists c, denotes file c.
Proof. intros file n (c & D & _)%check_ok. now exists c. Qed.

Theorem syntax_is_unambiguous : forall file c c', denotes file c -> denotes file c' -> c = c'.
Proof. exact Uniqueness.denotes_unique. Qed.

Theorem accepted_is_verified : forall file n c, check file = Verified n -> denotes file c ->
  verified c /\ n = Z.of_nat (length (guards c)) /\ n = Z.of_nat (length (witnesses c)).
Proof.
  intros file n c (c' & D' & V & N)%check_ok D. rewrite (syntax_is_unambiguous _ _ _ D D').
  split; [easy |]. now destruct V as (_ & _ & _ & _ & _ & ->).
Qed.

(** * Its guards are the fewest, and its witnesses the most *)

Theorem optimal_on_the_line : forall file n c, check file = Verified n -> denotes file c ->
  fewest c (line c) (terrain c) (guards c) /\ most c (line c) (terrain c) (witnesses c).
Proof. intros file n c V D. now apply Region.line_optimum, (accepted_is_verified file n). Qed.

Theorem optimal_in_the_region : forall file n c, check file = Verified n -> denotes file c ->
  fewest c (region c) (region c) (guards c) /\ most c (region c) (region c) (witnesses c).
Proof. intros file n c V D. now apply Region.region_optimum, (accepted_is_verified file n). Qed.

Theorem optimal_for_the_terrain_from_the_region : forall file n c,
  check file = Verified n -> denotes file c -> fewest c (region c) (terrain c) (guards c).
Proof. intros file n c V D. now apply Region.anywhere_optimum, (accepted_is_verified file n). Qed.

(** * The definitions mean what they should *)

Theorem line_runs_from_A_to_B : forall c p, area c <> 0 -> line c p <-> on_segment (A c) (B c) p.
Proof. exact Region.line_is_segment. Qed.

Theorem terrain_has_every_place : forall c, valid c ->
  forall x, 0 <= x <= 1 -> exists p, terrain c p /\ place c p = x.
Proof. exact Region.terrain_at_every_place. Qed.

Theorem seeing_is_staying_in_the_region : forall c, valid c ->
  forall p q, region c p -> region c q ->
  sees c p q <-> forall r, on_segment p q r -> region c r.
Proof. exact Region.sees_inside. Qed.

Theorem a_file_is_accepted : denotes ridge_file ridge /\ check ridge_file = Verified 1.
Proof. split; [exact ridge_denoted | now vm_compute]. Qed.

Theorem a_peak_blocks : ~ sees ridge (3, 4) (0, 0).
Proof. exact ridge_hides_its_foot. Qed.

Theorem grazing_sees : sees ridge (0, 3) (4, 3) /\ sees ridge (8 / 3, 4) (0, 0).
Proof. exact ridge_is_grazed. Qed.

Theorem a_guard_fails_to_cover : ~ covers ridge [(3, 4)] (terrain ridge).
Proof. exact ridge_is_not_covered. Qed.

Theorem a_wall_hides_its_foot :
  sees table (0, 4) (0, 0) /\ forall x, 0 < x <= 4 -> ~ sees table (x, 4) (0, 0).
Proof. exact table_wall. Qed.

(** * The region can be neither trimmed nor raised *)

(* Without its two walls of no width, this region is a rectangle, which one guard sees. *)
Theorem walls_of_no_width_count : denotes table_file table /\ check table_file = Verified 2 /\
  covers table [(2, 4)] (fun p => 0 <= fst p <= 4 /\ 3 <= snd p <= 4).
Proof. split; [exact table_denoted | split; [now vm_compute | exact table_top_is_seen]]. Qed.

Theorem guards_above_the_line_may_be_fewer :
  denotes mesa_file mesa /\ check mesa_file = Verified 2 /\ covers mesa [(2, 6)] (terrain mesa).
Proof. split; [exact mesa_denoted | split; [now vm_compute | exact mesa_is_seen_from_above]]. Qed.

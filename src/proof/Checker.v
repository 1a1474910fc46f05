(* The function that the theorems are about, and that the program is extracted from. *)
From Coq Require Import ZArith List.
From Atg Require Import Spec Fault Grammar Parser Rules.

Inductive verdict :=
| Verified (optimum : Z) | Rejected (why : breach) | Refused (why : fault) (line : Z).

Definition conclude (p : parser) :=
  match end_file p with
  | (Fail why, line) => Refused why line
  | (Ok x, _) =>
      match first_breach x with None => Verified (tally (part x 1)) | Some why => Rejected why end
  end.

(* main.ml runs this fold as it reads, so that the file is never held as a list. *)
Definition check (file : text) := conclude (fold_left feed file Start).

Theorem check_ok file n : check file = Verified n ->
  exists c, denotes file c /\ verified c /\ n = Z.of_nat (length (guards c)).
Proof.
  unfold check, conclude. generalize (parser_ok file).
  destruct (end_file _) as [[x |] line]; [| easy].
  intros D. destruct (first_breach x) eqn:B; [easy |]. intros [= <-]. exists (meaning x).
  split; [now apply D |]. split; [now apply first_breach_ok |].
  cbn [guards meaning]. now rewrite map_length, tally_length.
Qed.

(* Writes extracted.ml. Integers become Zarith's and bytes OCaml's, by Coq's own mappings. *)
From Coq Require Import ZArith ExtrOcamlBasic ExtrOcamlChar ExtrOcamlZBigInt.
From Atg Require Import Sign Parser Checker.

(* Two mappings are our own. Coq's gcd takes quadratic time, and a stack as deep as its input. *)
Extract Constant Z.gcd => "Big_int_Z.gcd_big_int".
(* This multiplies, unless it stops the program at the limit on work. *)
Extract Constant long_product => "Work.multiply".

Extraction "extracted.ml" feed conclude.

(* The ways in which a file can be refused before its geometry is looked at. *)

Inductive fault :=
| NoVersion | NoLine | BadUp | NoVertices | BadHeading | BadCount | BadRow | NoEnd | AfterEnd
| TooManyWords | BadNumber | ZeroDenominator
| CountPastLimit | DigitsPastLimit.

Inductive result (T : Type) := Ok (x : T) | Fail (why : fault).
Arguments Ok {T}.
Arguments Fail {T}.

Notation "'do' x <- first ; rest" := (match first with Ok x => rest | Fail why => Fail why end)
  (at level 200, x pattern, first at level 100, rest at level 200).

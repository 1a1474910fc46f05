(* The words for each way to fail. Nothing here bears on the verdict. *)
module Integer = Z
open Extracted

let point (p : rational_point) =
  let coordinate top = Q.to_string (Q.make top p.exact.tw) in
  Printf.sprintf "(%s, %s)" (coordinate p.exact.tx) (coordinate p.exact.ty)

let breach = function
  | Parallel -> "instance: the line and 'up' are parallel, or one is zero"
  | NoChain -> "instance: there are no vertices"
  | BadStart v -> "instance: the first vertex " ^ point v ^ " is not under the line's first end"
  | BadFinish v -> "instance: the last vertex " ^ point v ^ " is not under the line's second end"
  | Reversal v ->
      "instance: the terrain runs backwards, or a vertical run turns back, to " ^ point v
  | AboveLine v -> "instance: the vertex " ^ point v ^ " is above the line"
  | StrayGuard g -> "guard: the guard " ^ point g ^ " is not on the line"
  | StrayWitness w -> "witness: the witness " ^ point w ^ " is not on the terrain"
  | Unseen (u, v) ->
      "coverage: no guard sees some part of the edge from " ^ point u ^ " to " ^ point v
  | Overlap (w, w') ->
      "disjointness: one point of the line sees both witnesses " ^ point w ^ " and " ^ point w'
  | FewerWitnesses (guards, witnesses) ->
      Printf.sprintf "count: the guards number %s, but the witnesses %s"
        (Integer.to_string guards) (Integer.to_string witnesses)

let fault = function
  | NoVersion -> "expected 'atg 1'"
  | NoLine -> "expected 'line x1 y1 x2 y2'"
  | BadUp -> "expected 'up ux uy'"
  | NoVertices -> "expected 'vertices N'"
  | BadHeading -> "expected a section's name and one count"
  | BadCount -> "expected a count"
  | BadRow -> "expected another row 'x y'"
  | NoEnd -> "expected the next section or 'end'"
  | AfterEnd -> "expected nothing after 'end'"
  | TooManyWords -> "expected at most five words on a line"
  | BadNumber -> "expected an integer, a fraction or a plain decimal"
  | ZeroDenominator -> "expected a denominator above zero"
  | CountPastLimit -> "expected a count within the limit of 100000000"
  | DigitsPastLimit -> "expected a number within the limit of 1000000 digits"

let work_limit state =
  let longest = ref (0, "") in
  let measure name (p : rational_point) =
    let bits = Integer.numbits (size p.exact) in
    if bits > fst !longest then longest := (bits, name ()) in
  (match end_file state with
   | Fail _, _ -> ()
   | Ok x, _ ->
       measure (fun () -> "the line's first end") x.header_of.first_end;
       measure (fun () -> "the line's second end") x.header_of.second_end;
       measure (fun () -> "'up'") x.header_of.up;
       let each kind = List.iteri (fun i -> measure (fun () -> kind ^ string_of_int (i + 1))) in
       List.iter2 each ["vertex "; "guard "; "witness "] x.sections);
  "long numbers take part in so many ties and near ties that the check passes its limit on work "
  ^ "(--unbounded lifts it); the longest is in " ^ snd !longest

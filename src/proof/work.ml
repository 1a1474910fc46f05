(* The limit on the work of settling ties among long numbers. docs/checker.md states it. *)
exception Limit

let allowance = ref (1 lsl 30)
let allow_for bytes = allowance := !allowance + 1024 * bytes
let lift () = allowance := max_int / 2

let multiply a b =
  let m = Z.size a and n = Z.size b in
  if Z.sign a <> 0 && Z.sign b <> 0 then allowance := !allowance - max m n * min 256 (min m n);
  if !allowance < 0 then raise Limit;
  Z.mul a b

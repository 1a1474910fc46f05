(* atg-check-proved: reads a file's bytes into the extracted checker, prints its verdict, exits. *)
module Integer = Z
open Extracted

let usage = "usage: atg-check-proved CERTIFICATE [--unbounded]\n"

let help = usage ^ {|
Checks that an .atg certificate's guards see the whole terrain, and that its witnesses prove that
no fewer would do. The checker is extracted from a function that is proved sound in Coq.
CERTIFICATE may be - for standard input.

  --unbounded  lift the limit on the work that very long numbers may cause
  --help       print this text
  --version    print the versions of atg-check-proved, Coq, OCaml and Zarith

Exit: 0 verified, 1 rejected, 2 bad usage or malformed, 3 a limit, memory or I/O failure.

Example:
  atg-check-proved ridge.atg
|}

(* The fold of Checker.check, with the bytes taken from a channel. *)
let read channel =
  let buffer = Bytes.create 65536 in
  let rec fold state i length =
    if i < length then fold (feed state (Bytes.get buffer i)) (i + 1) length
    else match input channel buffer 0 (Bytes.length buffer) with
      | 0 -> state
      | length -> Work.allow_for length; fold state 0 length in
  fold Start 0 0

let finish code text =
  match print_string text; flush stdout with
  | () -> exit code
  | exception Sys_error cause ->
      Printf.eprintf "atg-check-proved: cannot write to standard output: %s\n" cause; exit 3

(* A name may hold any byte, and must not start a line of its own: hence String.escaped. *)
let bad_usage cause argument =
  Printf.eprintf "atg-check-proved: %s%s\n%s" cause (String.escaped argument) usage; exit 2

let refuse code place cause =
  Printf.eprintf "%s: %s\n" (String.escaped place) cause;
  finish code (if code = 2 then "REJECTED: the file is malformed\n"
               else "REJECTED: the file could not be checked\n")

let report name state =
  match conclude state with
  | Verified optimum ->
      finish 0 ("VERIFIED: the optimum is " ^ Integer.to_string optimum
                ^ ": the guards see the whole terrain, and each witness needs a guard of its own\n")
  | Rejected why -> finish 1 ("REJECTED: " ^ Messages.breach why ^ "\n")
  | Refused (why, line) ->
      let code = match why with CountPastLimit | DigitsPastLimit -> 3 | _ -> 2 in
      refuse code (name ^ ":" ^ Integer.to_string line) (Messages.fault why)
  | exception Work.Limit -> refuse 3 name (Messages.work_limit state)

let judge path =
  let name = if path = "-" then "<stdin>" else path in
  let file () = Unix.in_channel_of_descr (Unix.openfile path [O_RDONLY] 0) in
  if path <> "-" && Sys.file_exists path && Sys.is_directory path then
    bad_usage "not a file: " path;
  try report name (read (if path = "-" then stdin else file ())) with
  | Unix.Unix_error ((ENOENT | ENOTDIR), _, _) -> bad_usage "not a file: " path
  | Unix.Unix_error (error, _, _) -> refuse 3 name (Unix.error_message error)
  | Sys_error cause -> refuse 3 name cause
  | Out_of_memory | Stack_overflow -> refuse 3 name "out of memory"

let path_in arguments =
  let rec paths = function
    | [] -> []
    | "--" :: rest -> rest
    | "--unbounded" :: rest -> Work.lift (); paths rest
    | word :: _ when String.length word > 1 && word.[0] = '-' ->
        bad_usage "unexpected argument: " word
    | path :: rest -> path :: paths rest in
  match paths arguments with
  | [path] -> path
  | [] -> bad_usage "no certificate given" ""
  | _ :: extra :: _ -> bad_usage "unexpected argument: " extra

let () =
  Gc.set {(Gc.get ()) with space_overhead = 300; max_overhead = 1000000};
  Sys.set_signal Sys.sigpipe Signal_ignore;
  match List.tl (Array.to_list Sys.argv) with
  | ["--help" | "-h"] -> finish 0 help
  | ["--version"] ->
      finish 0 (Printf.sprintf "atg-check-proved %s\nCoq %s\nOCaml %s\nZarith %s\n"
                  Version.atg Version.coq Sys.ocaml_version Integer.version)
  | arguments -> judge (path_in arguments)

(* Rule 3. One merge of the witnesses with the chain finds each on an edge or a wall. *)
From Coq Require Import Rbase Lra List Bool.
From Atg Require Import Spec Sight Frame.
Import ListNotations.

Section Program.
  Variable F : frame.

  Definition in_order (first second : comparison) :=
    match first, second with Lt, Gt | Gt, Lt => false | _, _ => true end.

  Definition on_edge u v w :=
    match places F u w, places F w v with
    | Eq, Eq => in_order (heights F u w) (heights F w v)
    | Eq, Lt => is_eq (heights F u w)
    | Lt, Eq => is_eq (heights F w v)
    | Lt, Lt => is_eq (turn F u v w)
    | _, _ => false
    end.

  Fixpoint drop_found u v witnesses :=
    match witnesses with
    | w :: later => if on_edge u v w then drop_found u v later else witnesses
    | [] => []
    end.

  Definition one_wall u v next := is_eq (places F u v) && is_eq (places F v next).

  (* A witness that is off the terrain. A wall counts as one edge, since sorting by place
     leaves the witnesses on it in any order. *)
  Fixpoint stray_witness u chain witnesses :=
    match witnesses, chain with
    | [], _ => None
    | w :: _, [] => Some w
    | w :: _, v :: rest =>
        if is_gt (places F w v) then stray_witness v rest witnesses
        else if match rest with next :: _ => one_wall u v next | [] => false end
        then stray_witness u rest witnesses
        else stray_witness v rest (drop_found u v witnesses)
    end.
End Program.

Section Soundness.
  Context {F std} (OK : faithful F std).
  Variable chain : list point.

  Lemma on_edge_ok u v w : on_edge F u v w = true -> on_segment (std u) (std v) (std w).
  Proof.
    unfold on_edge. destruct (places_ok OK u w), (places_ok OK w v); try easy.
    - intros O. apply segment_wall; try lra. unfold between.
      destruct (heights_ok OK u w), (heights_ok OK w v); try easy; lra.
    - destruct (heights_ok OK u w); try easy. rewrite (point_eq (std u) (std w)) by easy.
      intros _. apply segment_start.
    - destruct (heights_ok OK w v); try easy. rewrite (point_eq (std w) (std v)) by easy.
      intros _. apply segment_end.
    - destruct (turn_ok OK u v w); try easy. intros _. now apply segment_slope.
  Qed.

  Lemma ground_wall u v w : fst u = fst v -> fst v = fst w ->
    ground chain u v -> ground chain v w -> ground chain u w.
  Proof.
    intros UV VW G H p [X Y]%segment_between. unfold between in *.
    assert (between (snd u) (snd p) (snd v) \/ between (snd v) (snd p) (snd w)) as [B | B]
      by (unfold between; lra); [apply G | apply H]; apply segment_wall; try easy; lra.
  Qed.

  Let found := Forall (fun w => on_chain chain (std w)).

  Lemma drop_found_ok u v witnesses : ground chain (std u) (std v) ->
    found (drop_found F u v witnesses) -> found witnesses.
  Proof.
    intros G. induction witnesses as [| w later IH]; [easy |]. cbn [drop_found].
    destruct (on_edge F u v w) eqn:E; [| easy].
    constructor; [now apply G, on_edge_ok | now apply IH].
  Qed.

  (* If no witness is reported, all are on the terrain. *)
  Theorem stray_witness_ok l : forall u witnesses,
    Forall (fun e => ground chain (std (fst e)) (std (snd e))) (edges (u :: l)) ->
    stray_witness F u l witnesses = None -> found witnesses.
  Proof.
    induction l as [| v rest IH]; intros u [| w later]; try easy;
      try (intros; now apply Forall_nil).
    rewrite edges_cons. intros [G Gs]%Forall_cons_iff. cbn [stray_witness].
    destruct (is_gt _); [now apply IH |].
    destruct (match rest with [] => _ | _ => _ end) eqn:Wall.
    - destruct rest as [| next rest]; [easy |]. unfold one_wall in Wall.
      destruct (places_ok OK u v), (places_ok OK v next); try easy.
      apply IH. rewrite edges_cons in *. apply Forall_cons_iff in Gs as [G' Gs].
      constructor; [now apply (ground_wall _ (std v)) | easy].
    - intros N%IH; [| easy]. now apply (drop_found_ok u v).
  Qed.
End Soundness.

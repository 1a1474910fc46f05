(* Rule 4. Two sweeps find what the nearest guard on each side sees of each edge. *)
From Coq Require Import Rbase Lra List.
From Atg Require Import Spec Sight Frame Side.
Import ListNotations.

(** * The program *)

(* What is seen of an edge. A piece is the part on or above the line from g over h. *)
Inductive view := Nothing | Piece (g h : rational_point) | Whole.

(* The last guard passed either sees the current vertex, or its horizon h hides it. *)
Inductive watch := Nobody | Sees (g : rational_point) | Hidden (g h : rational_point).

Section Program.
  Variable F : frame.

  Definition look d watch u v :=
    match watch with
    | Nobody => (Nothing, Nobody)
    | Sees g => if is_lt (lift F d g u v) then (Nothing, Hidden g u) else (Whole, watch)
    | Hidden g h => if is_lt (lift F d g h v) then (Nothing, watch) else (Piece g h, Sees g)
    end.

  (* The last guard before v, from g on, and those that are left. *)
  Fixpoint pass d v g later :=
    match later with
    | next :: rest => if is_lt (order F d next v) then pass d v next rest else (g, later)
    | [] => (g, [])
    end.

  Definition cross_edge d watch guards u v :=
    match guards with
    | [] => (look d watch u v, guards)
    | g :: later =>
        match order F d g v with
        | Gt => (look d watch u v, guards)
        | Eq => (Whole, Nobody, guards)
        | Lt => let (last, rest) := pass d v g later in
                if is_lt (order F d last u) then (Nothing, Nobody, rest)
                else (Whole, Sees last, rest)
        end
    end.

  (* The views of the chain's edges, last first. *)
  Fixpoint sweep d watch guards chain views :=
    match chain with
    | u :: (v :: _) as rest =>
        let '(view, watch', guards') := cross_edge d watch guards u v in
        sweep d watch' guards' rest (view :: views)
    | _ => views
    end.

  Definition views_meet u v rightward leftward :=
    match rightward, leftward with
    | Whole, _ | _, Whole => true
    | Piece g h, Piece g' h' => negb (is_lt (crossings F g h g' h' (Some (u, v))))
    | _, _ => false
    end.

  Fixpoint first_gap chain rightward leftward :=
    match chain with
    | u :: (v :: _) as rest =>
        if views_meet u v (hd Nothing rightward) (hd Nothing leftward)
        then first_gap rest (tl rightward) (tl leftward) else Some (u, v)
    | _ => None
    end.

  (* An edge that is not wholly seen. Guards out of order can only cause a false alarm. *)
  Definition unseen_edge chain guards :=
    first_gap chain (rev' (sweep Rightward Nobody guards chain []))
      (sweep Leftward Nobody (rev' guards) (rev' chain) []).
End Program.

(** * Horizons *)

Section Horizon.
  Variable chain : list point.

  (* At the place of u, g sees all that is on or above its line over h. *)
  Definition horizon d g h u :=
    progress d g < progress d h /\ progress d g < progress d u /\ above d g h u <= 0 /\
    forall p, fst p = fst u -> 0 <= above d g h p -> clear chain g p.

  Lemma horizon_seen d g u : progress d g < progress d u -> clear chain g u -> horizon d g u u.
  Proof.
    intros L C. repeat split; try easy; [rewrite above_end; lra |]. intros p E H.
    apply (clear_raise _ g u); [easy | apply over_refl |].
    apply (above_over d g u); try easy. now rewrite above_end.
  Qed.

  (* The sight line to q passes over u, and from there it stays over the edge. *)
  Lemma horizon_clear d g h u v p q : horizon d g h u -> ground chain u v ->
    progress d u <= progress d v -> on_segment u v p -> over q p -> 0 <= above d g h q ->
    clear chain g q.
  Proof.
    intros (GH & GU & Low & Open) G UV S O Q.
    destruct (between_share (fst g) (fst u) (fst q)) as (t & T & E).
    { apply segment_between in S as [S _]. destruct O as [-> _].
      unfold between, progress in *. destruct d; simpl in *; lra. }
    assert (M : 0 <= above d g h (mix g q t)) by (rewrite above_mix, above_start; nra).
    apply (clear_join _ g q t T); [now apply Open |].
    apply (clear_raise _ u p); [apply (clear_ground _ u v); auto using segment_start | | easy].
    apply (above_over d g h); [easy | easy | lra].
  Qed.

  Lemma horizon_hides d g h u v : horizon d g h u -> ground chain u v ->
    progress d u <= progress d v -> above d g h v <= 0 -> horizon d g h v.
  Proof.
    intros H G UV Low. pose proof H as (GH & GU & _). repeat split; try lra. intros p E P.
    apply (horizon_clear d g h u v v); auto using segment_end.
    apply (above_over d g h); [easy | easy | lra].
  Qed.
End Horizon.

(** * Soundness *)

Lemma rev'_rev {T} (l : list T) : rev' l = rev l.
Proof. symmetry. apply rev_alt. Qed.

Definition swap {T} (e : T * T) := (snd e, fst e).

Lemma edges_snoc {T} (l : list T) u v : edges (l ++ [u; v]) = edges (l ++ [u]) ++ [(u, v)].
Proof.
  induction l as [| a [| b l] IH]; try reflexivity. cbn [app] in *. now rewrite !edges_cons, IH.
Qed.

Lemma edges_rev {T} (l : list T) : edges (rev l) = rev (map swap (edges l)).
Proof.
  induction l as [| u [| v l] IH]; try reflexivity.
  rewrite edges_cons. cbn [map rev] in *. rewrite <- IH, <- app_assoc. apply edges_snoc.
Qed.

Lemma Forall2_rev {S T} (P : S -> T -> Prop) l m : Forall2 P l m -> Forall2 P (rev l) (rev m).
Proof. induction 1; simpl; auto using Forall2_app. Qed.

Section Soundness.
  Context {F std} (OK : faithful F std).
  Variables (chain : list point) (guard : rational_point -> Prop).
  Hypothesis on_the_line : forall g, guard g -> snd (std g) = 0.

  Definition seen p := exists g, guard g /\ clear chain (std g) p.

  Definition view_ok d (e : rational_point * rational_point) view :=
    let u := std (fst e) in let v := std (snd e) in
    match view with
    | Nothing => True
    | Whole => forall p, on_segment u v p -> seen p
    | Piece g h => let f := above d (std g) (std h) in
        f u < 0 <= f v /\ forall p, on_segment u v p -> 0 <= f p -> seen p
    end.

  Definition watch_ok d u watch :=
    match watch with
    | Nobody => True
    | Sees g => guard g /\ horizon chain d (std g) (std u) (std u)
    | Hidden g h => guard g /\ horizon chain d (std g) (std h) (std u) /\
                    above d (std g) (std h) (std u) < 0
    end.

  (* An edge of the terrain, taken towards side d. *)
  Definition heads d (e : rational_point * rational_point) :=
    let u := std (fst e) in let v := std (snd e) in
    ground chain u v /\ progress d u <= progress d v /\ snd u <= 0 /\ snd v <= 0.

  Lemma look_ok d watch u v : heads d (u, v) -> watch_ok d u watch ->
    view_ok d (u, v) (fst (look F d watch u v)) /\ watch_ok d v (snd (look F d watch u v)).
  Proof.
    intros (G & UV & _). cbn [fst snd] in *.
    assert (Clear : forall g h p, horizon chain d g h (std u) -> on_segment (std u) (std v) p ->
                                  0 <= above d g h p -> clear chain g p)
      by eauto using horizon_clear, over_refl.
    assert (Next : forall g h, horizon chain d g h (std u) -> 0 <= above d g h (std v) ->
                               horizon chain d g (std v) (std v)).
    { intros g h H V. apply horizon_seen; [destruct H; lra | eauto using segment_end]. }
    assert (Hide : forall g h, horizon chain d g h (std u) -> above d g h (std v) < 0 ->
                               horizon chain d g h (std v))
      by (intros g h H V; apply (horizon_hides _ _ _ _ (std u)); auto using Rlt_le).
    destruct watch as [| g | g h]; [easy | intros (Hg & H) | intros (Hg & H & U)]; cbn [look].
    - destruct (is_lt_spec (lift_ok OK d g u v)) as [V | V]; cbn.
      + auto.
      + split; [| eauto]. intros p S. exists g. split; [easy |]. apply (Clear _ _ _ H S).
        destruct S as (t & T & ->). fold (mix (std u) (std v) t). rewrite above_mix, above_end. nra.
    - destruct (is_lt_spec (lift_ok OK d g h v)) as [V | V]; cbn.
      + auto.
      + split; [split; [lra |] | eauto]. intros p S P. exists g. eauto.
  Qed.

  Lemma pass_ok d v later : forall g, Forall guard (g :: later) ->
    progress d (std g) < progress d (std v) ->
    let (last, rest) := pass F d v g later in
    Forall guard (last :: rest) /\ progress d (std last) < progress d (std v).
  Proof.
    induction later as [| next rest IH]; intros g G L; cbn [pass]; [easy |].
    destruct (is_lt_spec (order_ok OK d next v)); [| easy]. apply IH; [now inversion G | easy].
  Qed.

  Lemma cross_edge_ok d watch guards u v :
    heads d (u, v) -> watch_ok d u watch -> Forall guard guards ->
    let result := cross_edge F d watch guards u v in
    (view_ok d (u, v) (fst (fst result)) /\ watch_ok d v (snd (fst result))) /\
    Forall guard (snd result).
  Proof.
    intros E W G. pose proof (look_ok d watch u v E W) as Look.
    destruct E as (Ground & UV & Hu & Hv). cbn [fst snd] in *.
    assert (Under : forall g p, guard g ->
      progress d (std u) <= progress d (std g) <= progress d (std v) ->
      on_segment (std u) (std v) p -> clear chain (std g) p).
    { intros g p Hg B%progress_between S. apply (clear_under_guard _ _ (std u) (std v)); auto. }
    destruct guards as [| g later]; [easy |]. cbn [cross_edge].
    destruct (order_ok OK d g v) as [E | L | _]; [| | easy].
    - repeat split; try easy. intros p S. apply Forall_inv in G.
      exists g. split; [easy | apply Under; [easy | lra | easy]].
    - generalize (pass_ok d v later g G L). destruct (pass F d v g later) as [last rest].
      intros [[Hg Rest]%Forall_cons_iff L'].
      destruct (is_lt_spec (order_ok OK d last u)); [easy |]. cbn. split; [split | easy].
      + intros p S. exists last. split; [easy | apply Under; [easy | lra | easy]].
      + split; [easy |]. apply horizon_seen, Under; auto using segment_end. lra.
  Qed.

  Lemma sweep_ok d rest : forall u watch guards done,
    Forall (heads d) (edges (u :: rest)) -> watch_ok d u watch -> Forall guard guards ->
    exists views, sweep F d watch guards (u :: rest) done = rev views ++ done /\
                  Forall2 (view_ok d) (edges (u :: rest)) views.
  Proof.
    induction rest as [| v rest IH]; intros u watch guards done E W G;
      [exists []; split; [easy | constructor] |].
    rewrite edges_cons in *. apply Forall_cons_iff in E as [E Es].
    generalize (cross_edge_ok d watch guards u v E W G). remember (v :: rest) as tail eqn:Tail.
    cbn [sweep]. rewrite Tail in *.
    destruct (cross_edge F d watch guards u v) as [[view watch'] guards']. intros [[V W'] G'].
    destruct (IH v watch' guards' (view :: done) Es W' G') as (views & -> & Vs).
    exists (view :: views). split; [cbn [rev]; now rewrite <- app_assoc | now constructor].
  Qed.

  Lemma whole_sweep_ok d l guards : Forall (heads d) (edges l) -> Forall guard guards ->
    Forall2 (view_ok d) (rev (edges l)) (sweep F d Nobody guards l []).
  Proof.
    intros E G. destruct l as [| u rest]; [constructor |].
    destruct (sweep_ok d rest u Nobody guards [] E I G) as (views & -> & V).
    rewrite app_nil_r. now apply Forall2_rev.
  Qed.

  (* Two pieces leave no gap if their sight lines cross on or above the edge. *)
  Lemma views_meet_ok u v r l : view_ok Rightward (u, v) r -> view_ok Leftward (v, u) l ->
    views_meet F u v r l = true -> view_ok Rightward (u, v) Whole.
  Proof.
    intros R L M p S. pose proof (segment_sym _ _ _ S) as S'.
    destruct r as [| g h |], l as [| g' h' |]; try discriminate; try (now apply R);
      try (now apply L).
    destruct R as [R Rs], L as [L Ls]. cbn [views_meet fst snd] in *.
    destruct (is_lt_spec (crossings_ok OK g h g' h' u v)) as [| C]; [easy |].
    destruct (Rle_lt_dec 0 (above Rightward (std g) (std h) p)) as [| P]; [now apply Rs |].
    apply Ls; [easy |]. destruct S as (t & T & ->). fold (mix (std u) (std v) t) in *.
    rewrite above_mix in *. revert R L C P. unfold crossing_order, above, sense.
    generalize (orient (std g) (std h) (std u)), (orient (std g) (std h) (std v)),
      (orient (std g') (std h') (std u)), (orient (std g') (std h') (std v)).
    clear. intros a b a' b' R L C P. apply Rnot_lt_le; intros N.
    assert (((1 - t) * a + t * b) * (b' - a') < 0) by (apply Ropp_lt_cancel; nra).
    assert (((1 - t) * - a' + t * - b') * (b - a) < 0) by (apply Ropp_lt_cancel; nra). lra.
  Qed.

  Lemma first_gap_ok l : forall rs ls, Forall2 (view_ok Rightward) (edges l) rs ->
    Forall2 (view_ok Leftward) (map swap (edges l)) ls -> first_gap F l rs ls = None ->
    Forall (fun e => view_ok Rightward e Whole) (edges l).
  Proof.
    induction l as [| u tail IH]; [constructor |]. intros rs ls R L. cbn [first_gap].
    destruct tail as [| v rest]; [constructor |]. rewrite edges_cons in *. cbn [map] in L.
    inversion_clear R. inversion_clear L. cbn [hd tl].
    destruct (views_meet _ _ _ _ _) eqn:M; [| easy]. constructor; eauto using views_meet_ok.
  Qed.

  (* If no edge is reported, a guard sees each point of each edge. *)
  Theorem unseen_edge_ok l guards : Forall (heads Rightward) (edges l) -> Forall guard guards ->
    unseen_edge F l guards = None ->
    forall u v p, In (u, v) (edges l) -> on_segment (std u) (std v) p -> seen p.
  Proof.
    intros E G N u v p In. unfold unseen_edge in N. rewrite !rev'_rev in N.
    apply first_gap_ok in N.
    - rewrite Forall_forall in N. apply (N _ In).
    - rewrite <- (rev_involutive (edges l)). now apply Forall2_rev, whole_sweep_ok.
    - rewrite <- (rev_involutive (map _ _)), <- edges_rev.
      apply whole_sweep_ok; [| now apply Forall_rev].
      rewrite edges_rev. apply Forall_rev, Forall_map. revert E. apply Forall_impl.
      unfold heads, progress. cbn. intros e (Gr%ground_sym & H). split; [easy | lra].
  Qed.
End Soundness.

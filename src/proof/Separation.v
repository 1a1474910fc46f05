(* Rule 5. Each witness is shown to be apart from the next, and being apart is transitive. *)
From Coq Require Import Rbase Lra List Bool.
From Atg Require Import Spec Sight Frame Side.
Import ListNotations.

(** * The program *)

Section Program.
  Variables (F : frame) (a b : rational_point).  (* a and b are the line's ends *)

  (* Does v end an edge that is not vertical, and has some width beyond w? *)
  Definition can_hide d w before v after :=
    match order F d w v with
    | Lt => is_lt (order F d before v) || is_lt (order F d v after)
    | Eq => is_lt (order F d v after)
    | Gt => false
    end.

  Definition steeper d w best before v after :=
    if is_gt (lift F d w best v) && can_hide d w before v after then v else best.

  (* Finds the steepest obstacles, e for w and e' for w', up to the place of w'. *)
  Fixpoint obstacles w w' e e' before chain :=
    match chain with
    | [] => (e, e', before, chain)
    | v :: rest =>
        let after := hd v rest in
        let e := steeper Rightward w e before v after in
        let e' := steeper Leftward w' e' after v before in
        if is_lt (places F v w') then obstacles w w' e e' v rest else (e, e', before, chain)
    end.

  (* Does the line from w over e meet the guard line before that from w' over e' does? *)
  Definition reaches_apart w e w' e' :=
    negb (is_lt (heights F e w)) && negb (is_lt (heights F e' w')) &&
    is_gt (crossings F w e w' e' None).

  Fixpoint first_overlap before chain witnesses :=
    match witnesses with
    | w :: (w' :: _) as later =>
        let '(e, e', before', chain') := obstacles w w' b a before chain in
        if is_lt (places F w w') && reaches_apart w e w' e'
        then first_overlap before' chain' later else Some (w, w')
    | _ => None
    end.

  (* Two neighbours that one point of the line sees. *)
  Definition overlapping_pair chain witnesses := first_overlap (hd a chain) chain witnesses.
End Program.

(** * Being apart *)

Section Apart.
  Variable chain : list point.
  Hypothesis chain_monotone : monotone chain.
  Hypothesis chain_range : forall p, In p chain -> 0 <= fst p <= 1 /\ snd p <= 0.

  Let range := on_chain_range chain chain_range.

  (* The points of the line that see w form an interval around its place. *)
  Lemma clear_nearer g w x : snd g = 0 -> snd w <= 0 -> clear chain g w ->
    between (fst g) x (fst w) -> clear chain (x, 0) w.
  Proof.
    intros G W C (t & T & E)%between_share.
    apply (clear_raise _ (mix g w t) w); [| split; simpl; [easy | nra] | apply over_refl].
    intros r (s & S & ->). apply C. exists (t + s * (1 - t)).
    split; [nra | simpl; f_equal; ring].
  Qed.

  Definition apart w w' := on_chain chain w /\ on_chain chain w' /\ fst w < fst w' /\
    forall g, on_line g -> ~ (clear chain g w /\ clear chain g w').

  Lemma apart_trans u v w : apart u v -> apart v w -> apart u w.
  Proof.
    intros (U & V & UV & N) (_ & W & VW & M). repeat split; try easy; [lra |].
    intros g [_ G] [Cu Cw]. pose proof (range u U). pose proof (range v V). pose proof (range w W).
    assert (L : on_line (fst v, 0)) by (now split).
    assert (C : clear chain (fst v, 0) v) by now apply clear_overhead.
    destruct (Rle_dec (fst v) (fst g)); [apply (N _ L) | apply (M _ L)]; split; try easy;
      apply (clear_nearer g); try easy; unfold between; lra.
  Qed.

  (* On side d of w, the line sees w only from on or above the line from w over e. *)
  Definition limits d w e := forall g, on_line g -> progress d w <= progress d g ->
    clear chain w g -> 0 <= above d w e g.

  Lemma beyond_guard d w e g : snd w <= 0 -> snd e <= 0 -> snd g = 0 ->
    progress d w <= progress d g <= progress d e -> 0 <= above d w e g.
  Proof. unfold above, progress, orient. intros W E ->. destruct d; simpl; nra. Qed.

  Lemma limits_end d w e : snd w <= 0 -> e = (match d with Leftward => 0 | _ => 1 end, 0) ->
    limits d w e.
  Proof.
    intros W -> g [X G] L _. apply beyond_guard; simpl; try lra.
    unfold progress in *. destruct d; simpl in *; lra.
  Qed.

  Definition joined d u v :=
    In (match d with Leftward => (v, u) | Rightward => (u, v) end) (edges chain).

  Lemma limits_edge d w u v e : snd w <= 0 -> joined d u v -> e = u \/ e = v ->
    progress d u < progress d v -> progress d w < progress d v -> progress d w <= progress d e ->
    limits d w e.
  Proof.
    intros W J End UV WV WE g [_ G] WG C.
    assert (E : snd e <= 0).
    { apply chain_range. destruct d; apply edges_in in J; destruct End; now subst e. }
    destruct (Rle_lt_dec (progress d g) (progress d e)) as [| EG]; [now apply beyond_guard |].
    assert (UE : progress d u <= progress d e) by (destruct End; subst e; lra).
    unfold progress, above in *. destruct d; simpl in *.
    - apply clear_sym in C. enough (orient g w e <= 0) by (unfold orient in *; lra).
      apply (clear_passes_over chain chain_monotone chain_range g w v u); try tauto; lra.
    - enough (orient w g e <= 0) by (unfold orient in *; lra).
      apply (clear_passes_over chain chain_monotone chain_range w g u v); try tauto; lra.
  Qed.

  (* A point that saw both witnesses could be moved between them, where both limits hold. *)
  Lemma limits_apart w e w' e' : on_chain chain w -> on_chain chain w' -> fst w < fst w' ->
    limits Rightward w e -> limits Leftward w' e' -> snd w <= snd e -> snd w' <= snd e' ->
    0 < crossing_order w e w' e' (0, 0) (1, 0) -> apart w w'.
  Proof.
    intros W W' L R R' E E' X. repeat split; try easy. intros g [_ G] [C C'].
    pose proof (range w W). pose proof (range w' W').
    assert (exists x, fst w <= x <= fst w' /\ clear chain (x, 0) w /\ clear chain (x, 0) w')
      as (x & B & Cx%clear_sym & Cx'%clear_sym).
    { destruct (Rle_dec (fst g) (fst w)); [exists (fst w) |
        destruct (Rle_dec (fst w') (fst g)); [exists (fst w') | exists (fst g)]];
      (split; [lra | split]); try (now apply clear_overhead);
      apply (clear_nearer g); try easy; unfold between; lra. }
    assert (On : on_line (x, 0)) by (split; simpl; lra).
    apply (R _ On) in Cx; [| unfold progress; simpl; lra].
    apply (R' _ On) in Cx'; [| unfold progress; simpl; lra]. unfold above, sense in *.
    replace (crossing_order _ _ _ _ _ _) with
      (orient w' e' (x, 0) * (snd e - snd w) - orient w e (x, 0) * (snd e' - snd w')) in X
      by (unfold crossing_order, orient; simpl; ring).
    clear - X Cx Cx' E E'. nra.
  Qed.

  (** * Soundness *)

  Context {F std} (OK : faithful F std).
  Variables a b : rational_point.
  Hypotheses (Ha : std a = (0, 0)) (Hb : std b = (1, 0)).

  Definition linked d u v := u = v \/ joined d (std u) (std v).

  Lemma steeper_ok d w best before v after : snd (std w) <= 0 ->
    linked d before v -> linked d v after -> limits d (std w) (std best) ->
    limits d (std w) (std (steeper F d w best before v after)).
  Proof.
    intros W B A Best. unfold steeper. destruct (is_gt _); [| easy]. cbn [andb]. unfold can_hide.
    destruct (order_ok OK d w v), (is_lt_spec (order_ok OK d before v)),
      (is_lt_spec (order_ok OK d v after)); try easy; cbn [orb].
    all: try (destruct A as [<- | A]; [lra |];
              apply (limits_edge d _ (std v) (std after)); auto; lra).
    destruct B as [<- | B]; [lra |]. apply (limits_edge d _ (std before) (std v)); auto; lra.
  Qed.

  Fixpoint follows before l :=
    match l with [] => True | v :: rest => linked Rightward before v /\ follows v rest end.

  Lemma obstacles_ok w w' : snd (std w) <= 0 -> snd (std w') <= 0 -> forall l e e' before,
    follows before l -> limits Rightward (std w) (std e) -> limits Leftward (std w') (std e') ->
    let '(f, f', before', l') := obstacles F w w' e e' before l in
    follows before' l' /\ limits Rightward (std w) (std f) /\ limits Leftward (std w') (std f').
  Proof.
    intros W W'. induction l as [| v rest IH]; intros e e' before Fo R L; [easy |].
    pose proof Fo as [B Rest]. cbn [obstacles].
    assert (A : linked Rightward v (hd v rest)) by (destruct rest; [now left | apply Rest]).
    assert (Back : forall p q, linked Rightward p q -> linked Leftward q p)
      by (intros p q [-> | J]; [now left | now right]).
    destruct (is_lt _); [apply IH | split; [| split]]; auto using steeper_ok.
  Qed.

  Lemma first_overlap_ok witnesses : forall before l, follows before l ->
    Forall (fun w => on_chain chain (std w)) witnesses ->
    first_overlap F a b before l witnesses = None ->
    ForallOrdPairs (fun w w' => apart (std w) (std w')) witnesses.
  Proof.
    induction witnesses as [| w later IH]; [constructor |].
    intros before l Fo [W Ws]%Forall_cons_iff. cbn [first_overlap].
    destruct later as [| w' rest]; [repeat constructor |]. pose proof (Forall_inv Ws) as W'.
    destruct (range _ W) as [_ Low], (range _ W') as [_ Low'].
    generalize (obstacles_ok w w' Low Low' l b a before Fo
                  (limits_end Rightward _ _ Low Hb) (limits_end Leftward _ _ Low' Ha)).
    destruct (obstacles F w w' b a before l) as [[[e e'] before'] l']. intros (Fo' & R & L).
    unfold reaches_apart. destruct (is_lt_spec (places_ok OK w w')); [| easy].
    destruct (is_lt_spec (heights_ok OK e w)); [easy |].
    destruct (is_lt_spec (heights_ok OK e' w')); [easy |].
    destruct (is_gt_spec (line_crossings_ok OK w e w' e')); [| easy].
    intros N%(IH _ _ Fo' Ws). assert (Ap : apart (std w) (std w')) by eauto using limits_apart.
    constructor; [constructor |]; try easy. inversion_clear N as [| ? ? Later _].
    revert Later. apply Forall_impl. intros z. now apply apart_trans.
  Qed.

  (* If no pair is reported, no point of the line sees any two of the witnesses. *)
  Theorem overlapping_pair_ok l witnesses : chain = map std l ->
    Forall (fun w => on_chain chain (std w)) witnesses ->
    overlapping_pair F a b l witnesses = None ->
    ForallOrdPairs (fun w w' => apart (std w) (std w')) witnesses.
  Proof.
    intros E. apply first_overlap_ok.
    assert (J : forall u v, In (u, v) (edges l) -> linked Rightward u v)
      by (right; unfold joined; rewrite E; apply in_edges_map; eauto).
    clear E. destruct l as [| u rest]; [easy |]. split; [now left |].
    revert u J. induction rest as [| v rest IH]; intros u J; [easy |].
    split; [apply J; now left | apply IH; intros; apply J; now right].
  Qed.
End Apart.

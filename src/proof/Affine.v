(* Seeing survives the affine map to places and heights: the standard form. *)
From Coq Require Import Rbase Lra List.
From Atg Require Import Spec Sight.

Section StandardForm.
  Variable c : certificate.
  Hypothesis not_parallel : area c <> 0.

  Definition standard p : point := (place c p, height c p).
  Definition original (p : point) : point :=
    (fst (A c) + fst p * (fst (B c) - fst (A c)) + snd p * fst (U c),
     snd (A c) + fst p * (snd (B c) - snd (A c)) + snd p * snd (U c)).
  Definition standard_chain := map standard (vertices c).

  Ltac compute_frame :=
    unfold standard, original, mix, place, height, area, cross, vector_to in *; simpl in *;
    apply point_eq; simpl; now field.

  (* Places and heights are the coordinates that the format describes. *)
  Lemma original_standard p : original (standard p) = p.
  Proof. compute_frame. Qed.

  Lemma standard_original p : standard (original p) = p.
  Proof. compute_frame. Qed.

  Lemma standard_mix p q t : standard (mix p q t) = mix (standard p) (standard q) t.
  Proof. compute_frame. Qed.

  Lemma standard_A : standard (A c) = (0, 0).
  Proof. compute_frame. Qed.

  Lemma standard_B : standard (B c) = (1, 0).
  Proof. compute_frame. Qed.

  Lemma standard_segment p q r :
    on_segment p q r <-> on_segment (standard p) (standard q) (standard r).
  Proof.
    split; intros (t & T & E); exists t; (split; [easy |]).
    - rewrite E. apply standard_mix.
    - rewrite <- (original_standard r), E. fold (mix (standard p) (standard q) t).
      now rewrite <- standard_mix, original_standard.
  Qed.

  Lemma standard_terrain p : terrain c p <-> on_chain standard_chain (standard p).
  Proof.
    split.
    - intros (u & v & E & S). exists (standard u), (standard v).
      split; [apply in_edges_map; eauto | now apply standard_segment in S].
    - intros (? & ? & (u & v & E & -> & ->)%in_edges_map & S%standard_segment). now exists u, v.
  Qed.

  Lemma standard_below p : strictly_below c p <-> buried standard_chain (standard p).
  Proof.
    split; intros [X H]; (split; [exact X |]); intros q.
    - rewrite <- (standard_original q), <- standard_terrain. apply H.
    - rewrite standard_terrain. apply H.
  Qed.

  Theorem standard_sees p q : sees c p q <-> clear standard_chain (standard p) (standard q).
  Proof.
    split; intros H r.
    - rewrite <- (standard_original r), <- standard_segment, <- standard_below. apply H.
    - rewrite standard_segment, standard_below. apply H.
  Qed.
End StandardForm.

// How a method tells the inspector what it did for one pixel. None of it costs anything in the normal frame.
// Positions and directions are in view space. study/frame/inspection_pass.cpp reads the notes back.

// Every fragment of a 64 x 64 target runs the same pixel. Fragment i keeps note i, and fragment 0 the result.
int inspector_notes = 0;
vec4 inspector_kept = vec4(0.0);

void inspector_note(float kind, vec3 values) {
#ifdef INSPECT
    if (++inspector_notes == int(gl_FragCoord.x) + 64 * int(gl_FragCoord.y)) inspector_kept = vec4(values, kind);
#endif
}

#ifdef INSPECT
vec4 inspector_result(float occluded, float visible, float ao) {
    bool is_first = gl_FragCoord.x < 1.0 && gl_FragCoord.y < 1.0;
    return is_first ? vec4(occluded, visible, ao, float(inspector_notes)) : inspector_kept;
}
#endif

// A sample. `dropped` is for one that counts little or not at all because it is out of range.
void note_sample(vec3 position, bool occludes, bool dropped) {
    inspector_note(dropped ? 3.0 : occludes ? 2.0 : 1.0, position);
}

// The last sample is a point in space, and was tested against a surface at this depth.
void note_tested_depth(float depth) { inspector_note(4.0, vec3(depth)); }

// The last sample is a point on a surface, which was taken to be this thick, away from the eye.
void note_assumed_thickness(float thick) { inspector_note(5.0, vec3(thick)); }

// For a method that returns a mean: what the samples since the last term add to its sum, and to its divisor.
void note_term_of_mean(float term, float divisor) { inspector_note(6.0, vec3(term, divisor, 0.0)); }
void note_term_of_mean(float term) { note_term_of_mean(term, 1.0); }

// Half a slice, after its samples: it runs from the direction to the eye toward `side`, and down to the tangent
// plane. It is blocked below a horizon, whose angle from the direction to the eye has this cosine.
void note_slice_horizon(vec3 side, float cosine) {
    inspector_note(7.0, side);
    inspector_note(8.0, vec3(cosine));
}

// Or it is cut into sectors of equal cosine-weighted light. Bit 0 is set if the one next to the eye is blocked.
void note_slice_sectors(vec3 side, uint blocked, float sectors) {
    inspector_note(7.0, side);
    inspector_note(9.0, vec3(float(blocked & 0xffffu), float(blocked >> 16u), sectors));
}

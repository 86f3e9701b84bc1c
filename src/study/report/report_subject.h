#pragma once

#include "study/studio.h"

namespace ssao {

/// What a report may change, so that its figures show the AO well.
struct ReportLiberties {
    bool may_reshape = true;
    bool may_use_clay = true;
};

/// How all of a report's figures and measurements see the scene.
struct ReportSubject {
    Settings settings;  // of the final view alone
    bool is_reshaped = false;
    bool textures_hide_ao = false;  // and so the settings have clay
};

/// The final view by the method's own AO, with no second picture in it.
Settings single_final_view(Settings settings);

/// Tiles take the shape of a lone model, and a grey background on which its AO has an outline. Clay replaces
/// textures that hide the AO. Throws if the view shows no surface.
Task<ReportSubject> choose_subject(Studio& studio, const Settings& given, ReportLiberties liberties);

}  // namespace ssao

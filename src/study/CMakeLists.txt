ssao_library(study PUBLIC ssao_render ssao_settings ssao_import ssao_reference)

# What plans work or makes text, and leaves the pixels to other files.
set(planners "capture|studio|variation" "chart/(axes|sheet|sweep_chart)" "check/(causes|checks|marks)"
    "explain/(diagram_key|explain_figure|pixel_sum)" "figure/(compare|compare_plan|figure_notes|labels|tile_table)"
    "host/(fit_messages|host_inputs|hosted_source)" "measure/(bench|minimize|table|tune|views)"
    "motion/(animation|film)" "report/(report|report_commands|report_figures|report_page)")
list(JOIN planners "|" planners)
ssao_optimise_some_lightly(ssao_study "/src/study/(${planners})[.]cpp$")
ssao_has_coroutines(ssao_study)

ssao_library(study PUBLIC ssao_render ssao_settings ssao_import ssao_reference)

# What plans work or makes text, and leaves the pixels to other files.
set(planners check/(causes|checks|marks) host/(fit_messages|fitting|host_inputs|hosted_source|trials)
    capture studio variation chart/(axes|sheet|sweep_chart) report/report report/report_(commands|figures|page)
    figure/(compare|compare_plan|figure_notes|labels|tile_table) measure/(bench|minimize|table|tune|views)
    motion/(animation|bookmark_flight|camera_move|film))
list(JOIN planners "|" planners)
ssao_optimise_some_lightly(ssao_study "/src/study/(${planners})[.]cpp$")

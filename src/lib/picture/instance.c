/* An instance alone. */
#include "base/arithmetic.h"
#include "picture/subjects.h"

atg_status draw_annotated_instance(atg_context *context, const atg_picture *picture,
                                   const atg_instance *instance, annotation extra, FILE *stream) {
    static const char *const layers[] = {SCENE_LAYERS, NULL};
    scene s;
    scene_init(&s, context, picture, instance, NULL);
    atg_status status = scene_fit(&s, true, NO_TALLEST);
    if (status == ATG_OK) {
        status = scene_trace(&s);
    }
    if (status == ATG_OK) {
        const key line = scene_line_key(&s);
        scene_open(&s, extra, &line, 1, layers);
        scene_draw(&s);
        status = plot_write(&s.plot, stream);
    }
    scene_clear(&s);
    return status;
}

atg_status atg_draw_instance(atg_context *context, const atg_picture *picture,
                             const atg_instance *instance, FILE *stream) {
    DEFAULT_FLOATS;
    words caption = say_count(points_count(instance_vertices(instance)), "vertex", "vertices");
    return draw_annotated_instance(context, picture, instance,
                                   (annotation){.caption = caption.text}, stream);
}

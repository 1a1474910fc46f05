/* An instance alone. */
#include "picture/scene.h"

atg_status atg_draw_instance(atg_context *context, const atg_picture *picture,
                             const atg_instance *instance, FILE *stream) {
    static const char *const layers[] = {SCENE_LAYERS, NULL};
    static const atg_points nobody = {0};
    scene s;
    atg_status status = scene_fit(&s, context, picture, instance, &nobody, true);
    if (status == ATG_OK) {
        const key keys[] = {scene_line_key(&s)};
        size_t count = points_count(instance_vertices(instance));
        plot_open(&s.plot, say_count(count, "vertex", "vertices").text, keys, 1, layers);
        s.crowded = true;
        scene_draw(&s);
        status = plot_write(&s.plot, stream);
    }
    scene_clear(&s);
    return status;
}

// Solves a terrain given as mpq_class values, and prints its exact guards.
//     c++ exact.cpp $(pkg-config --cflags --libs atg gmpxx) -o exact && ./exact
#include <atg/atg.h>
#include <gmpxx.h>

#include <iostream>
#include <memory>
#include <stdexcept>

template <class T> std::unique_ptr<T, void (*)(T *)> own(T *object, void (*release)(T *)) {
    if (!object)
        throw std::bad_alloc();
    return {object, release};
}

int main() try {
    const mpq_class third(1, 3), altitude = 4 * third;
    const mpq_class terrain[][2] = {{0, 0}, {2 * third, 1}, {1, 1}, {4 * third, 0}};

    auto context = own(atg_context_new(), atg_context_free);
    auto must = [&](atg_status status) {
        if (status != ATG_OK)
            throw std::runtime_error(atg_context_message(context.get()));
    };

    auto vertices = own(atg_points_new(), atg_points_free);
    for (const auto &v : terrain)
        must(atg_points_add(context.get(), vertices.get(), v[0].get_mpq_t(), v[1].get_mpq_t()));

    atg_instance *made = nullptr;
    must(atg_instance_from_terrain(context.get(), vertices.get(), &made));
    auto instance = own(made, atg_instance_free);
    must(atg_instance_set_altitude(context.get(), instance.get(), altitude.get_mpq_t(),
                                   altitude.get_mpq_t()));

    // atg_solve succeeds only once the independent checker has accepted the result.
    atg_solution *found = nullptr;
    must(atg_solve(context.get(), instance.get(), &found));
    auto solution = own(found, atg_solution_free);

    const atg_points *guards = atg_solution_guards(solution.get());
    for (size_t i = 0; i < atg_points_count(guards); i++) {
        mpq_class x, y;
        atg_points_get(guards, i, x.get_mpq_t(), y.get_mpq_t());
        std::cout << "guard at " << x << ' ' << y << '\n';
    }
} catch (const std::exception &error) {
    std::cerr << error.what() << '\n';
    return 1;
}

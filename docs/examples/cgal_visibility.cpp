// CGAL's Visibility_2, for atg fuzz --task visibility. With -DDOUBLES, the kernel is inexact.
// Usage: cgal_visibility POLYGON EYE_X EYE_Y [expansion|simple|sweep]
// Alone, it prints the version.
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Rotational_sweep_visibility_2.h>
#include <CGAL/Simple_polygon_visibility_2.h>
#include <CGAL/Triangular_expansion_visibility_2.h>

#include <cstdio>
#include <fstream>
#include <string>
#include <vector>

#ifdef DOUBLES
using Kernel = CGAL::Simple_cartesian<double>;
static double rounded(double value) {
    return value;
}
#else
using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
// Without exact(), to_double may give as few as five digits.
static double rounded(const Kernel::FT &value) {
    return CGAL::to_double(CGAL::exact(value));
}
#endif

using Point = Kernel::Point_2;
using Arrangement = CGAL::Arrangement_2<CGAL::Arr_segment_traits_2<Kernel>>;

template <class Visibility> static void print_view(const Arrangement &room, const Point &eye) {
    auto inside = room.faces_begin();
    while (inside->is_unbounded()) {
        ++inside;
    }
    Arrangement view;
    auto first = Visibility(room).compute_visibility(eye, inside, view)->outer_ccb();
    auto edge = first;
    do {
        const Point &corner = edge->source()->point();
        std::printf("%.17g %.17g\n", rounded(corner.x()), rounded(corner.y()));
    } while (++edge != first);
}

int main(int argc, char **argv) {
    if (argc < 4) {
        std::puts("CGAL " CGAL_VERSION_STR);
        return 0;
    }
    std::ifstream file(argv[1]);
    std::vector<Point> ring;
    std::size_t count = 0;
    file >> count;
    for (double x, y; file >> x >> y;) {
        ring.emplace_back(x, y);
    }
    std::vector<Kernel::Segment_2> sides;
    for (std::size_t i = 0; i < count; i++) {
        sides.emplace_back(ring[i], ring[(i + 1) % count]);
    }
    Arrangement room;
    CGAL::insert_non_intersecting_curves(room, sides.begin(), sides.end());
    Point eye(std::stod(argv[2]), std::stod(argv[3]));
    std::string method = argc > 4 ? argv[4] : "expansion";
    if (method == "simple") {
        print_view<CGAL::Simple_polygon_visibility_2<Arrangement, CGAL::Tag_true>>(room, eye);
    } else if (method == "sweep") {
        print_view<CGAL::Rotational_sweep_visibility_2<Arrangement, CGAL::Tag_true>>(room, eye);
    } else {
        print_view<CGAL::Triangular_expansion_visibility_2<Arrangement, CGAL::Tag_true>>(room, eye);
    }
}

// Checks a certificate with CGAL's visibility polygons, as an outside opinion and a yardstick.
// It takes only what the benchmark writes: integers and fractions, and a horizontal line strictly
// above the terrain. Exit 0 if the guards cover and the witnesses are as many and disjoint, else 1.
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arr_trapezoid_ric_point_location.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Polygon_set_2.h>
#include <CGAL/Triangular_expansion_visibility_2.h>

#include <algorithm>
#include <fstream>
#include <string>
#include <vector>

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using Number = Kernel::FT;
using Point = Kernel::Point_2;
using Polygon = CGAL::Polygon_2<Kernel>;
using Arrangement = CGAL::Arrangement_2<CGAL::Arr_segment_traits_2<Kernel>>;
using Side = Arrangement::Halfedge_const_handle;
using Locator = CGAL::Arr_trapezoid_ric_point_location<Arrangement>;
using Visibility = CGAL::Triangular_expansion_visibility_2<Arrangement, CGAL::Tag_true>;

static Point read_point(std::istream &in) {
    std::string x, y;
    in >> x >> y;
    return {Number(Number::ET(x)), Number(Number::ET(y))};
}

static std::vector<Point> read_section(std::istream &in) {
    std::string name;
    size_t count = 0;
    in >> name >> count;
    std::vector<Point> points;
    while (points.size() < count) {
        points.push_back(read_point(in));
    }
    return points;
}

// The inner side of the boundary that holds p or ends at it, as a query from there requires.
static Side side_at(const Point &p, const Locator &locator) {
    auto found = locator.locate(p);
    if (const auto *vertex = boost::get<Arrangement::Vertex_const_handle>(&found)) {
        auto side = (*vertex)->incident_halfedges();
        return side->face()->is_unbounded() ? ++side : side;
    }
    Side side = boost::get<Side>(found); // throws if p is not on the boundary
    return side->face()->is_unbounded() ? side->twin() : side;
}

static Polygon view_from(const Point &p, const Locator &locator, const Visibility &visibility) {
    Arrangement seen;
    auto first = visibility.compute_visibility(p, side_at(p, locator), seen)->outer_ccb();
    Polygon region;
    auto edge = first;
    do {
        region.push_back(edge->source()->point());
    } while (++edge != first);
    return region;
}

static bool disjoint_on_line(const std::vector<Polygon> &views, const Number &altitude) {
    std::vector<std::pair<Number, Number>> intervals;
    for (const Polygon &view : views) {
        std::vector<Number> places;
        for (const Point &corner : view.container()) {
            if (corner.y() == altitude) {
                places.push_back(corner.x());
            }
        }
        std::sort(places.begin(), places.end());
        intervals.emplace_back(places.at(0), places.back());
    }
    std::sort(intervals.begin(), intervals.end());
    auto overlap = [](const auto &a, const auto &b) { return a.second >= b.first; };
    return std::adjacent_find(intervals.begin(), intervals.end(), overlap) == intervals.end();
}

int main(int argc, char **argv) {
    std::ifstream in(argc == 2 ? argv[1] : "");
    std::string word;
    if (!(in >> word >> word >> word)) {
        return 2;
    }
    Point start = read_point(in);
    Point end = read_point(in);
    std::vector<Point> ring = read_section(in);
    std::vector<Point> guards = read_section(in);
    std::vector<Point> witnesses = read_section(in);
    ring.push_back(end);
    ring.push_back(start);
    Polygon outline(ring.begin(), ring.end());
    Arrangement room;
    CGAL::insert_non_intersecting_curves(room, outline.edges_begin(), outline.edges_end());
    Locator locator(room);
    Visibility visibility(room);
    auto views = [&](const std::vector<Point> &points) {
        std::vector<Polygon> regions;
        for (const Point &p : points) {
            regions.push_back(view_from(p, locator, visibility));
        }
        return regions;
    };
    std::vector<Polygon> lit = views(guards);
    CGAL::Polygon_set_2<Kernel> seen, unseen(outline);
    seen.join(lit.begin(), lit.end());
    unseen.difference(seen);
    bool proved = unseen.is_empty() && disjoint_on_line(views(witnesses), start.y()) &&
                  guards.size() == witnesses.size();
    return proved ? 0 : 1;
}

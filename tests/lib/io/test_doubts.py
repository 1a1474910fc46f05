"""Tables that are no profile, or not the one that their header suggests."""

import unittest

import reading
from reading import (DISTANCES, EASTINGS, HEIGHTS, LATITUDES, LONGITUDES, NORTHINGS, PROFILE,
                     listed, table)

LEVEL = [2000 + 5 * i for i in range(7)]
SECONDS = [0, 8, 30, 66, 116, 180, 258]


class Columns(reading.Case):
    def test_a_straight_y(self):
        for header in ["Distance,Terrain,Altitude", "Distance,Foo,Altitude"]:
            for level in [LEVEL, [2000] * 7]:
                self.doubts(table(header, DISTANCES, HEIGHTS, level), "--columns 1,2")
        self.doubts(table("distance,Y,value", DISTANCES, LATITUDES, HEIGHTS), "--columns 1,3")
        self.doubts(table("", DISTANCES, NORTHINGS), "map coordinate")
        self.doubts(table("", DISTANCES, DISTANCES, HEIGHTS), "--track 1,2,3")

    def test_a_ramp_is_quiet(self):
        for header in ["", "distance,elevation"]:
            self.reads(table(header, DISTANCES, LEVEL), listed(DISTANCES, LEVEL))
        self.reads(table("distance,elevation,slope", DISTANCES, LEVEL, HEIGHTS),
                   listed(DISTANCES, LEVEL))
        self.reads(table("distance,elevation,ndvi", DISTANCES, LEVEL, [h / 1000 for h in HEIGHTS]),
                   listed(DISTANCES, LEVEL))

    def test_two_grounds(self):
        for header, other in [
                ("distance,foo,altitude", [height + 1200 for height in HEIGHTS]),
                ("distance,foo,altitude", [700, 1200, 1500, 1500, 1500, 1200, 700]),
                ("distance,ground,height", [10, 12, 30, 5, 20, 11, 2]),
                ("distance,dtm,dsm", [height + 9 for height in HEIGHTS])]:
            self.doubts(table(header, DISTANCES, HEIGHTS, other), "could be the ground too")
        feet = [round(height / 0.3048) for height in HEIGHTS]
        self.reads(table("distance,elevation,feet", DISTANCES, HEIGHTS, feet), PROFILE)

    def test_a_plainly_named_ground(self):
        other = [height - 150 - 9 * i for i, height in enumerate(HEIGHTS)]
        for names in ["elevation,width", "elevation,snow_cm", "Ground,foo", "z,soil_moisture"]:
            self.reads(table(f"distance,{names}", DISTANCES, HEIGHTS, other), PROFILE)
        for name in ["dsm", "river bed", "water level", "antenna height", "m"]:
            self.doubts(table(f"distance,elevation,{name}", DISTANCES, HEIGHTS, other), "too")
        close = [height - i for i, height in enumerate(HEIGHTS)]
        self.doubts(table("distance,elevation,SAMPLE_1", DISTANCES, HEIGHTS, close), "too")

    def test_vague_names_make_a_header(self):
        for name in ["level", "Level (m)", "sea_level", "ground", "profile"]:
            for time in ["time", "Time (s)", "date", "year"]:
                self.refuses(table(f"{time},{name}", SECONDS, HEIGHTS), 1, "time is no distance")
            said = self.atg("solve", "-", "--clearance", 1, "--strict",
                            input=table(f"chainage,{name}", DISTANCES, HEIGHTS)).stdout
            self.assertIn(f'1 "chainage" and 2 "{name}"', said)
        for name in ["level", "profile"]:
            self.refuses(table(f"{name},chainage", HEIGHTS, DISTANCES), 1, "--columns 2,1")
        self.refuses("level,chainage\n500,0\n520,35\n560,50\n", 1, "--columns 2,1")
        self.reads(table("ground,chainage", HEIGHTS, DISTANCES), PROFILE)
        self.refuses(table("level chainage", HEIGHTS, DISTANCES, delimiter=" "), 1, "--columns 2,1")
        self.refuses(table("time level", SECONDS, HEIGHTS, delimiter=" "), 1, "is a time")
        self.doubts(table("Ground Level,Time", DISTANCES, HEIGHTS), "its name")

    def test_titles_are_no_header(self):
        for title in ["Ground distance", "# track distance", "# time series", "Terrain profile",
                      "# Date: Monday", "Height level"]:
            self.reads(table(title, DISTANCES, HEIGHTS, delimiter=" "), PROFILE)
        for title in ["Elevation,m", "Height,above sea level"]:
            self.reads(table(title, DISTANCES, HEIGHTS), PROFILE)

    def test_long_tables_with_no_header(self):
        places, ground = range(0, 2000, 10), HEIGHTS * 30
        low, high = ([height + shift for height in ground] for shift in (-5, 5))
        for others in [[[2, 3] * 100], [low, high]]:
            self.reads(table("", places, ground, *others), listed(places, ground), "--strict",
                       note="note: in.txt:1: no header names")
        self.doubts(table("", places, ground, low), "no header names")

    def test_swapped_columns(self):
        self.refuses(table("", HEIGHTS, DISTANCES), 1, "--columns 2,1")
        self.doubts(table("", HEIGHTS, DISTANCES), "--columns 2,1", "--sort")
        for distances in [DISTANCES, [10, 90, 210, 300, 420, 500, 610]]:
            self.doubts(table("高程,距离", sorted(HEIGHTS), distances), "--columns 2,1")

    def test_names_of_other_things(self):
        for header, words in [("fid,elevation", "index"), ("segment length,z", "each step"),
                              ("distance,slope", "its name"), ("t,z", "time")]:
            self.doubts(table(header, DISTANCES, HEIGHTS), words)
            self.reads(table(header, DISTANCES, HEIGHTS), PROFILE, "--columns", "1,2")
        self.reads(table("Station,Existing grade", DISTANCES, HEIGHTS), PROFILE)

    def test_depths(self):
        below = [-height for height in HEIGHTS]
        for name in ["Depth (m)", "water_depth", "Tiefe", "Depth below datum", "水深"]:
            self.doubts(table(f"Distance,{name}", DISTANCES, HEIGHTS), "--depth")
        self.reads(table("Distance,Depth", DISTANCES, below), listed(DISTANCES, below))
        self.doubts(table("Distance,Depth", DISTANCES, below), "upside down", "--depth")
        text = table("X,Y,Depth", EASTINGS, NORTHINGS, HEIGHTS)
        self.refuses(text, 1, "--track X,Y,Depth --depth")
        self.reads(text, listed(DISTANCES, below), "--track", "X,Y,Depth", "--depth")


class NoProfile(reading.Case):
    def test_times(self):
        for name in ["time_s", "t [min]", "Zeit", "TimeUS", "Flight time", "year", "时间"]:
            self.refuses(table(f"{name},elevation", SECONDS, HEIGHTS), 1, "time is no distance")
        for form in ["10:00:0{}", "2020-01-01T10:00:0{}Z", "0{}.01.2020"]:
            times = [form.format(i) for i in range(1, 8)]
            self.refuses(table("when,elevation", times, HEIGHTS), 2, "time is no distance")
        for ticks in [1, 10 ** 3, 10 ** 9]:
            self.doubts(table("", [(1700000000 + t) * ticks for t in SECONDS], HEIGHTS), "1970")
        self.reads(table("time,distance,elevation", SECONDS, DISTANCES, HEIGHTS), PROFILE)
        self.doubts(table("Day one", DISTANCES, HEIGHTS, delimiter=" "), "time")

    def test_times_in_a_comment(self):
        for header in ["# t[s] h[m]", "% time_s level (m)"]:
            self.refuses(table(header, SECONDS, HEIGHTS, delimiter=" "), 1, "time is no distance")
        self.doubts(table("# t z", SECONDS, HEIGHTS, delimiter=" "), "time")

    def test_dates_as_numbers(self):
        for form in ["2024010{}", "19991231120{}", "2024010{}235959"]:
            self.doubts(table("", [form.format(i) for i in range(1, 8)], HEIGHTS), "a date")
        eastings = [20240101 + distance // 10 for distance in DISTANCES]
        self.reads(table("", eastings, HEIGHTS), listed(eastings, HEIGHTS))

    def test_angles(self):
        for header in ["x,y\ndeg,deg", "x,y\n[°],[°]", "x (°),y (°)", "x_deg,y_deg"]:
            self.doubts(table(header, [8, 9, 11], [50, 51, 49]), "both angles")
        self.doubts("x,y\n8.1°,47.2°\n8.2°,47.5°\n8.4°,47.3°\n", "both angles")
        self.doubts(table("distance,elevation (deg)", DISTANCES, HEIGHTS), "an angle")
        self.reads(table("x,y\ndeg,m", range(7), HEIGHTS), listed(range(7), HEIGHTS))

    def test_a_grid_whose_origin_is_near(self):
        east, north = [85005 + d for d in DISTANCES], [445000 + h for h in HEIGHTS]
        self.doubts(table("x,y", east, north), "easting and northing")
        self.doubts(table("x,y", [445000 + d for d in DISTANCES], [85000 + h for h in HEIGHTS]),
                    "easting and northing")
        for x, y in [(east, HEIGHTS), (DISTANCES, north),
                     ([200000 + 30 * d for d in DISTANCES], [1000 * h for h in HEIGHTS])]:
            self.reads(table("", x, y), listed(x, y))

    def test_places_with_no_height(self):
        winding = [f"51.5{height}" for height in HEIGHTS]
        for x, y in [(LONGITUDES, LATITUDES), (LATITUDES, LONGITUDES), (LONGITUDES, winding),
                     ([f"{0.0008 * i - 0.002:.4f}" for i in range(7)], winding),
                     ([f"{0.731 * i - 120:.3f}" for i in range(7)],
                      [f"{35 + 0.5 * i + 0.02 * i * i:.2f}" for i in range(7)])]:
            self.doubts(table("", x, y), "longitude and latitude")
        for y in [NORTHINGS, [5200000 + height for height in HEIGHTS]]:
            self.doubts(table("x,y", EASTINGS, y), "easting and northing")
            self.doubts(f"LINESTRING ({listed(EASTINGS, y)})", "easting and northing")
        self.reads(table("", EASTINGS, HEIGHTS), listed(EASTINGS, HEIGHTS))

    def test_rasters(self):
        grid = [HEIGHTS[i:] + HEIGHTS[:i] for i in range(7)]
        self.refuses(table("", *grid), 1, "raster")
        self.refuses(table("a,b,c,e,f,g,j", *grid), 1, "raster")
        self.refuses(table("x,y,z", [0, 1, 2] * 3, sorted([0, 1, 2] * 3), HEIGHTS * 2), 2, "raster")
        self.doubts(table("", DISTANCES, *grid), "raster")


class Hints(reading.Case):
    def names(self, content, words):
        """The refusal has these words, and offers no flag that would make one terrain of it."""
        with self.subTest(content=content):
            said = self.convert(content, [], "in.txt", 2).stderr
            self.assertIn(words, said)
            self.assertNotRegex(said, "--sort|--keep-highest")

    def test_step_lengths(self):
        for steps in [[100] * 7, [0] + [100] * 6, [0, 98, 103, 101, 97, 100, 99],
                      [95, 98, 103, 101, 97, 100, 99], [80, 120, 95, 140, 60, 110, 90]]:
            self.names(table("distance,elevation", steps, HEIGHTS), "length of each step")
        self.doubts(table("", [0] + [100] * 6, HEIGHTS), "each step", "--keep-highest")

    def test_layers_one_after_another(self):
        for second in [DISTANCES, DISTANCES[::-1], [0, 600], [150, 350], [50, 150, 250, 350]]:
            labels = ["dem"] * 7 + ["roofs"] * 7
            text = table("distance,elevation,layer", DISTANCES + second, HEIGHTS + LEVEL, labels)
            self.names(text, "several profiles or layers")
        self.doubts(table("", DISTANCES * 2, HEIGHTS + LEVEL), "--rows 1:7", "--sort",
                    "--keep-highest")

    def test_layers_row_by_row(self):
        heights = [height for pair in zip(HEIGHTS, LEVEL) for height in pair]
        self.doubts(table("d,z,layer", range(14), heights, ["dem", "dsm"] * 7), "take turns")
        self.reads(table("d,z,land", DISTANCES, HEIGHTS, ["wood", "lake", "wood"] * 3), PROFILE)

    def test_labels_that_take_turns_on_one_profile(self):
        heights = [400, 500] * 7
        for labels in [["valley", "peak"], ["grass", "forest"]]:
            self.reads(table("d,z,type", range(14), heights, labels * 7),
                       listed(range(14), heights))
        self.doubts(table("d,z,type", range(14), heights, ["dtm", "dsm"] * 7), "take turns")
        self.doubts(table("d,z,type", [i // 2 for i in range(14)], heights, "ab" * 7), "take turns")

    def test_longitudes_that_wrap(self):
        across = [179.98, 179.99, -180, -179.99]
        for longitudes, words in [(across, "180th meridian"), (across[::-1], "180th meridian"),
                                  ([359.8, 359.9, 0, 0.1], "prime meridian")]:
            self.names(f"LINESTRING Z ({listed(longitudes, [10] * 4, HEIGHTS)})", words)
            self.names(table("lon,z", longitudes, HEIGHTS), words)
            for flags in [["--track", "1,2,3"], ["--track", "2,1,3", "--sort"]]:
                self.refuses(table("", longitudes, [10] * 4, HEIGHTS), 3, words, *flags)
        self.reads("LINESTRING Z (-179 0 5, -178 0 7, 179 0 6)", "0 5, 1 7, 358 6")

    def test_shuffled_rows_get_sort(self):
        order = [0, 3, 1, 6, 2, 5, 4]
        text = table("", [DISTANCES[i] for i in order], [HEIGHTS[i] for i in order])
        self.refuses(text, 3, "--sort")
        self.reads(text, PROFILE, "--sort")


if __name__ == "__main__":
    unittest.main()

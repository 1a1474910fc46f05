"""Stations, and units in a table's cells or under its header."""

import unittest

import reading
from reading import DISTANCES, EASTINGS, HEIGHTS, NORTHINGS, PROFILE, table


class Units(reading.Case):
    def test_stations(self):
        for stations, points in [
                (["-0+50", "12+34.5"], "-50 5, 1234.5 7"), (["K0+020", "K1+200"], "20 5, 1200 7"),
                (["50", "STA 1+00.00"], "50 5, 100 7")]:
            self.reads(table("Station,Elevation", stations, [5, 7]), points)
        self.reads("Station;Höhe\n0+000,5;5\n1+000,0;7\n", "0.5 5, 1000 7")
        self.reads(table("Station,Northing,Easting,Elevation", [f"{i}+00" for i in range(7)],
                         NORTHINGS, EASTINGS, HEIGHTS), PROFILE)
        self.refuses("0+00,5\n1+000,7\n", 2, "digits after its plus")

    def test_a_unit_in_each_cell(self):
        for x, y in [("m", "m"), (" km", " ft"), ("'", "'"), ("\xa0m", " m a.s.l."),
                     (" µm", " nm")]:
            for delimiter in ",\t":
                self.reads(table("", [f"{d}{x}" for d in DISTANCES], [f"{h}{y}" for h in HEIGHTS],
                                 delimiter=delimiter), PROFILE)
        self.reads("0,5 m\n2 km,0\n3 km,7 m\n", "0 5, 2 0, 3 7")

    def test_units_are_not_mixed(self):
        self.refuses("0 m,5 m\n500 m,6 m\n1 km,7 m\n", 3, "from 'm' to 'km'")
        self.refuses("0,5\n1,6\n2,7\n3,8 ft\n", 4, "none on line 1")
        self.refuses("0,5 m\n1,6\n", 1, "none on line 2")

    def test_a_row_of_units(self):
        for units in ["-,m,m", ",[km],[m]", "#,(km),(m a.s.l.)", "no.,ft,ft NAVD88", ",µm,nm",
                      "-,-,-"]:
            self.reads(table(f"No,Distance,Elevation\n{units}", range(7), DISTANCES, HEIGHTS),
                       PROFILE)
        self.refuses(table("foo,elevation\ns,m", DISTANCES, HEIGHTS), 1, "time")


if __name__ == "__main__":
    unittest.main()

"""Each form of table gives the right points, or a refusal that names the line and the way out."""

import itertools
import random
import unittest

import reading

HILL = "0 5, 1.5 7, 4 -2"


class Cells(reading.Case):
    def test_delimiters(self):
        for mark in [",", ", ", ";", " ; ", "\t", "\t\t", " ", "   ", " \t", "|", ",\t"]:
            self.reads(f"0{mark}5\n1.5{mark}7\n4{mark}-2\n", HILL)
        self.reads("  0 5\n1.5\t7 \n\t4\t\t-2\n", HILL)
        self.reads(",0,5,\n,1.5,7,\n,4,-2,\n", HILL)
        self.refuses("0,5\n1.5,7\n", 1, "two numbers", "--delimiter", "tab")

    def test_quotes(self):
        self.reads('"x","y"\n"0","5"\n "1.5" , " 7"\n"4","-2"\n', HILL)
        self.reads('"a, ""b"", 3",0,5\n"c,9",1.5,7\n5" pipe x y,4,-2\n', HILL)
        self.reads('"0","5"\n"1,5","7"\n4,-2\n', HILL)
        self.reads('0,5,"one\n9,9,two"\n1.5,7,\n4,-2,\n', HILL, note="runs on to line 2")
        self.refuses('0,5,"one\ntwo"\n1.5,oops,\n4,-2,\n', 3, "'oops'")
        self.refuses('0,5\n"1.5,7\n4,-2\n', 2, "not a number")

    def test_number_forms(self):
        self.reads("+0 5.\n15E-1 0x1.cp2\n8/2 \u22122\n", HILL)
        self.reads("0.0D0 .5e+1\n1.5d0 007\n4 -2\u00a0\n", HILL)

    def test_decimal_commas(self):
        for mark in ";\t |":
            self.reads(f"0{mark}5\n1,5{mark}7\n4{mark}-2,0e0\n", HILL)
        self.reads("0;1,234\n1;0,5\n", "0 1.234, 1 0.5")
        self.reads("".join(f"{i};1\n" for i in range(300)) + "300;2,5\n",
                   "".join(f"{i} 1," for i in range(300)) + "300 2.5")
        self.refuses("0;1,5\n1;2.5\n", 2, "--decimal")
        self.refuses("0,5\n1,7\n", 1, "two numbers", "--decimal", "comma")

    def test_a_mark_that_may_group_thousands(self):
        for text, mark, other in [("1,234", "comma", "point"), ("1.234", "point", "comma")]:
            table = f"0;5\n1;{text}\n"
            self.refuses(table, 2, "--decimal comma or --decimal point")
            self.reads(table, "0 5, 1 1.234", "--decimal", mark)
            self.reads(table, "0 5, 1 1234", "--decimal", other)
        self.refuses("0\t0.5\n1\t1,234\n", 2, "--decimal")
        self.refuses("1 000\t5\n2 000\t6\n", 1, "--decimal")
        self.refuses("1,050\n2,100\n", 1, "--delimiter comma")
        self.reads("1,050\n2,100\n", "1 50, 2 100", "--delimiter", "comma")

    def test_grouping_that_cannot_be_mistaken(self):
        self.reads('0,"1,234.5"\n1,"-1,234,567"\n', "0 1234.5, 1 -1234567")
        self.reads("0;1.234,5\n1;1\u202f234\n2;1 234,5\n", "0 1234.5, 1 1234, 2 1234.5")

    def test_commas_that_may_join_points(self):
        self.refuses("1,5 2,5\n3,5 4,5\n", 1, "--decimal comma")
        self.reads("1,5 2,5\n3,5 4,5\n", "1.5 2.5, 3.5 4.5", "--decimal", "comma")
        self.refuses("x,y\n0,5,2,5\n1,5,3,5\n", 1, "--columns")

    def test_encodings_and_line_endings(self):
        lines = ["n;Höhe;Strecke", "1;5;0", "2;7;1.5", "3;-2;4"]
        encodings = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32",
                     "cp1252", "cp850", "mac-roman"]
        for encoding, ending in itertools.product(encodings, ["\n", "\r\n", "\r"]):
            self.reads(ending.join(lines).encode(encoding), HILL)
        self.reads("höhe,b\n5,0\n7,1\n".encode("cp1252"), "0 5, 1 7", "--columns", "B,HÖHE")
        self.reads("\U0001F3D4\n0 5\n1 \u22127\n".encode("utf-16"), "0 5, 1 -7")
        self.reads("0 5\r\n1 7\r\n\x1a", "0 5, 1 7")
        self.refuses("0 5\r1 7\r\n2 x\n", 3, "'x'")
        self.refuses("0 5\n1 7\n".encode("utf-16")[:-1], 0, "within a character")
        self.refuses("0 5\n1 7\n2 9\0\0", 3, "zero byte")


class Lines(reading.Case):
    def test_titles_comments_and_empty_rows(self):
        self.reads("North ridge, 2024\n\n# a\n% b\nx,y\n0,5\n,\n  # c\n1.5,7 # d\n\n4,-2", HILL)
        self.reads("Profile 12 of 30\nSurveyed: 3\n0 5\n1.5 7\n4 -2\n", HILL)
        self.reads("x,y\nzero,five\n1,7\n2,3\n", "1 7, 2 3", note="in.txt:2: 'zero,five'")
        self.reads("x,Depth (m)\n1,7\n2,3\n", "1 7, 2 3", note="read as a height")
        self.reads("date,x,y\n2024-01-01,0,5\n2024-01-02,2,7\n", "0 5, 2 7")
        self.reads("Elevation profile\n0 5\n1.5 7\n4 -2\n", HILL)
        self.reads("Elevation vs distance\n0 5\n1.5 7\n4 -2\n", HILL)
        self.reads("Title,,\nh,d,q\n[m],[km],[-]\n5,0,1\n7,1.5,1\n-2,4,1\n", HILL)

    def test_a_header_of_column_numbers(self):
        self.reads("0,1\n0.0,5.0\n1.5,7.0\n", "0 1, 0 5, 1.5 7", note="numbers the columns")
        self.reads("0,1\n1.5,7\n", "0 1, 1.5 7")
        said = self.atg("convert", "-", input=",0,1\n0,0.0,5.0\n1,1.5,7.0\n", code=2).stderr
        self.assertIn("--rows 2:", said)

    def test_a_station_beside_coordinates_may_be_a_number(self):
        rows = "\n1,0,9,5\n2,1.5,9,7\n"
        self.refuses("Station,X,Y,Elevation" + rows, 1, "--columns")
        self.reads("Station (m),X,Y,Elevation" + rows, "1 5, 2 7")

    def test_rows_that_look_like_comments(self):
        self.reads("name,x,y\n#1,0,0\nP2,1,8\nP3,9,1\n", "1 8, 9 1", note="in.txt:2: '#1,0,0'")
        self.reads("x,y\n0,0\n#1,5\n# 2,5\n3,5\n", "0 0, 3 5")
        self.refuses("x;y\n0;0\n########;0\n3;5\n", 3, "does not fit")

    def test_doubtful_readings_are_told(self):
        self.reads("0 9 12\n22 8 18\n25 7 3\n", "0 9, 22 8, 25 7", note="3 numeric columns")
        tabs = "0\t980\n500\t1.350\n"
        self.reads(tabs, "0 980, 500 1.35", note="in.txt:2: the point in '1.350'")
        self.reads(tabs, "0 980, 500 1350", "--decimal", "comma")

    def test_a_unit_may_not_change(self):
        self.reads("0 m 410 m\n500 m 420 m\n", "0 410, 500 420")
        self.refuses("0 m\t410 m\n500 m\t1.2 km\n", 2, "from 'm' to 'km'")

    def test_faulty_cells_in_every_row(self):
        faults = ["NaN", "-inf", "", "1O", "l.5", "2.5.1", "n/a", "#N/A", "abc", "--1", "1e", "5m"]
        for fault, row, column, header in itertools.product(faults, [0, 2], [0, 1], [0, 1]):
            rows = [["0", "5"], ["1", "7"], ["2", "3"]]
            rows[row][column] = fault
            text = "x,y\n" * header + "".join(",".join(cells) + "\n" for cells in rows)
            self.refuses(text, header + row + 1, "")

    def test_faulty_first_rows(self):
        for first in ["nan nan", "0,5", "O 5", "1O 2O", "0.5"]:
            self.refuses(f"{first}\n1 7\n2 3\n3 4\n", 1, "--rows 2:")
        self.refuses("0 five Big Hill\n1 7 Pass\n2 3 Dale\n", 1, "--rows 2:")
        self.refuses("0,5x,Big,Hill\n1,7\n2,3\n", 1, "--rows 2:")
        self.refuses("0,5O,9\n1,7,9\n5,3,9\n", 1, "column 2: '5O'")
        self.refuses("o,5,9\n1,7,9\n5,3,9\n", 1, "--rows 2:")
        self.reads("Profile 1\n1 7\n2 3\n", "1 7, 2 3", "--rows", "2:")

    def test_counts(self):
        self.reads("3\n0 5\n1.5 7\n4 -2\n", HILL)
        self.reads("# a\n3\nx,y\n0,5\n1.5,7\n4,-2\n", HILL)
        self.reads("3\n0 5\n1.5 7\n4 -2\n", "0 5, 1.5 7", "--rows", ":3")
        self.refuses("4\n0 5\n1.5 7\n4 -2\n", 1, "the count is 4, but 3 rows")
        self.refuses("2\n0 5\n1.5 7\n4 -2\n", 1, "the count is 2, but 3 rows")
        self.refuses("2\n2\n0 5\n1.5 7\n", 2, "--rows 3:")

    def test_ranges(self):
        text = "lon,lat,dist,elev\n9,9,0,5\n8,9,1.5,7\n7,9,4,-2\nOther\n1,2,3,4\n"
        self.refuses(text, 5, "--rows 2:4")
        self.reads(text, HILL, "--rows", "2:4")
        self.reads(text, "1.5 7, 4 -2", "--rows", "3:4")
        self.refuses(text, 0, "last line, which is 6", "--rows", "2:7")
        for bad in ["3", "0:2", "4:2", "a:b", "1:2:3"]:
            self.refuses(text, None, "--rows takes", "--rows", bad)
        self.reads("x,y\n8,8\n9,9\nh,d\n5,0\n7,1\n", "0 5, 1 7", "--rows", "5:")

    def test_ragged_rows(self):
        self.refuses("0 5 9\n1.5 9\n4 -2 9\n", 2, "fill 2 columns")
        self.refuses("0\t5\t9\n1.5\t\t9\n4\t-2\t9\n", 2, "empty")
        self.refuses("x,y\n0,5\n1,5,7\n4,-2\n", 3, "fill 3 columns")
        self.reads("0 5\n1.5 7 9\n4 -2\n", HILL, "--columns", "1,2", note="in.txt:2: ")
        self.reads("0 5 Big Hill\n1.5 7\n4 -2 Dale\n", HILL)
        self.refuses("name,x,y\nA,0,5\nB,1,7\nTotal,1,12\n", 4, "summary")

    def test_no_table_at_all(self):
        self.refuses("", 0, "empty")
        self.refuses("x,y\n", 1, "no line holds two numbers")
        self.refuses("5\n7\n9\n", 1, "two numbers")
        self.refuses("0 5\n", 1, "two distinct vertices")
        self.refuses("3,10,5,7,6,2\n", 1, "long row")
        self.refuses("0 1 2 3 4\n5 7 6 2 8\n", 1, "long rows")

    def test_nodata(self):
        for value in ["-9999", "-9999.0", "-32768", "-3.4028235e38"]:
            text = f"0 5\n1 {value}\n1.5 7\n4 -2\n"
            self.reads(text, text, note="in.txt:2: the height")
            self.reads(text, HILL, "--nodata", value)
        self.reads("0 -9998\n1 -9999\n2 -10000\n", "0 -9998, 1 -9999, 2 -10000")
        self.reads("0 5\n1 0.0\n1.5 7\n4 -2\n", HILL, "--nodata", "0")
        self.reads("-1,nan\n0,5\nNaN,NaN\n1.5,7\n4,-2\n", HILL, "--nodata", "NaN")
        self.reads("-1,\n0,5\n1.5,7\n2,\n4,-2\n", HILL, "--nodata", "")
        self.refuses("0,5\n1,7\nOther\n2,3\n", 3, "'Other'", "--nodata", "")


class Columns(reading.Case):
    def under(self, header, layout, mark=","):
        """The hill under a header. In the layout, x and y are its own, and i counts the rows."""
        rows = [{"x": x, "y": y, "i": i, "q": q, "t": "abc"} for x, y, i, q in
                [("0", "5", "1", "8"), ("1.5", "7", "2", "3"), ("4", "-2", "3", "6")]]
        return header + "\n" + "".join(mark.join(row[c] for c in layout) + "\n" for row in rows)

    def test_names_that_are_clear(self):
        for header, layout in [
                ("ELEVATION (M),Distance [km]", "yx"), ("y,x", "yx"), ("foo,bar", "xy"),
                ("X,Y,Z,Distance", "qqyx"), ("lon,lat,dist_km,elev_m", "qqxy"),
                ("d (km),Antenna height,h(m)", "xqy"), (",x,y", "ixy"), ("ID,X,Y,note", "ixyt"),
                ("name,foo,bar", "txy"), ("#q,height,distance", "qyx"), ("q,z,x", "qyx"),
                ("Station,Chainage,GroundElevation", "txy"), ("dist,2019,elev", "xqy")]:
            self.reads(self.under(header, layout), HILL)
        for header in ["Lat Elevation (m) Distance (km)", "# lat, elev, dist",
                       "Lat  Height above sea level  Distance", '"a b" "h" "d"']:
            self.reads(self.under(header, "qyx", " "), HILL)

    def test_names_that_leave_doubt(self):
        for header, layout in [
                ("X,Y,Z", "qxy"), ("x,y,value", "xyq"), ("a,b,c", "xyq"),
                ("lon,lat,elevation", "xqy"), ("distance,height,elevation", "xqy"),
                ("elevation,foo", "yx"), ("distance,X,Y", "xqy"), ("x,y", "ixy")]:
            self.refuses(self.under(header, layout), 1, "--columns")
        self.refuses(self.under("lon,lat", "xy"), 1, "no height")
        for header, layout in [("Lat Elevation of it Distance", "qyx"), ("x y", "ixy"),
                               ("Height of it Distance", "yx")]:
            self.refuses(self.under(header, layout, " "), 1, "--columns")

    def test_no_header(self):
        self.reads(self.under("", "xyq"), HILL, note="3 numeric columns")
        self.reads(self.under("", "txyt"), HILL)
        self.refuses(self.under("", "ixy"), 2, "--columns 2,3")
        self.reads(self.under("", "ixy"), HILL, "--columns", "2,3")
        self.reads(self.under("", "iyq"), "1 5, 2 7, 3 -2", note="counts the rows")

    def test_a_column_that_starts_empty_is_not_passed_over(self):
        text = "".join(f"{2 * i},,9\n" for i in range(300)) + "600,5,9\n"
        self.refuses(text, 1, "empty")

    def test_chosen_columns(self):
        text = self.under("a,Foo (m),Bar,a", "qyxq")
        for choice in ["3,2", "bar,foo", "BAR, Foo (m)", "3,foo"]:
            self.reads(text, HILL, "--columns", choice)
        self.refuses(text, 1, '2 "Foo (m)"', "--columns", "bar,baz")
        self.refuses(text, 1, "several", "--columns", "bar,a")
        self.refuses(text, 2, "1 to 4", "--columns", "1,5")
        self.refuses(text, 2, "1 to 4", "--columns", "0,1")
        self.refuses(text, 0, "twice", "--columns", "3,bar")
        self.refuses(text, None, "--columns takes", "--columns", "3")
        self.refuses("0 1\n2 3\n", 1, "no header", "--columns", "x,y")

    def test_the_report_says_what_was_read(self):
        name = self.write("in.csv", "t\nq;h\x1b[2J\u009b;d\n1;5;4\n1;7,5;0\n")
        report = self.atg("solve", name, "--clearance", "1", "--columns", "3,2").stdout
        self.assertIn('table, lines 3-4, columns 3 "d" and 2 "h?[2J?", decimal commas, reversed',
                      report)


class Order(reading.Case):
    def test_descending(self):
        for flags in [(), ("--sort",)]:
            self.reads("4 0\n2 1\n2 3\n0 5\n", "0 5, 2 3, 2 1, 4 0", *flags)

    def test_unsorted(self):
        self.refuses("0 5\n4 -2\n1.5 7\n5 0\n", 3, "--sort")
        self.refuses("9 0\n8 0\n8.5 1\n7 0\n", 3, "rises from 8 to 8.5")
        self.refuses("1 1\n0 0\n1 2\n2 0\n", 3, "--keep-highest", "--sort")
        self.reads("1 1\n0 0\n1 2\n2 0\n", "0 0, 1 2, 2 0", "--sort", "--keep-highest")

    def test_sorting(self):
        generator = random.Random(1)
        for size in [3, 4, 7, 16, 33, 500]:
            rows = [f"{i}/7 {generator.randrange(10**30)}\n" for i in range(size)]
            self.reads("".join(generator.sample(rows, size)), "".join(rows), "--sort")

    def test_vertical_runs(self):
        self.reads("0 0\n1 1\n1 1\n1 3\n1 4\n2 0\n", "0 0, 1 1, 1 3, 1 4, 2 0")
        text = "0 0\n1 1\n1 4\n1 4\n1 2\n2 0\n"
        self.refuses(text, 5, "--keep-highest")
        self.reads(text, "0 0, 1 4, 2 0", "--keep-highest")

    def test_rings(self):
        ring = "0 0\n4 0\n3 2\n0 0\n"
        self.refuses(ring, 2, "close a ring, which --polygon")
        self.reads_ring(ring, ring, "--polygon")
        self.reads_ring("x,y,z\n0,0,1\n4,0,1\n3,2,1\n", ring, "--polygon")
        self.reads_ring("4\n" + ring, ring)
        self.refuses(ring, 0, "--sort does not apply", "--polygon", "--sort")


if __name__ == "__main__":
    unittest.main()

"""Small made-up tables in the layouts of several programs. Each peak table holds PEAKS."""

import io

import openpyxl

PEAKS = [(1.25, 1234.5, 310.25), (4.125, 98765.25, 20500.5), (10.5, 42.75, 9.5)]
NAMES = ["hexane", "1,2-dichloroéthane", None]
POINTS = [(step / 8, 50.5 + step % 7) for step in range(120)]


def xlsx(**sheets):
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
    saved = io.BytesIO()
    workbook.save(saved)
    return saved.getvalue()


PEAK_TABLES = {
    "plain.csv": """Name,RT (min),Area,Height
hexane,1.25,1234.5,310.25
"1,2-dichloroéthane",4.125,98765.25,20500.5
,10.5,42.75,9.5
""".encode(),
    "masshunter.csv": b"""#Peaks: + TIC Scan - mix.D (mix.D)
#
Peak,Center X,Area,Height,Type,Width
1,1.25,1234.5,310.25,,0.2,
2,4.125,98765.25,20500.5,,0.2,
3,10.5,42.75,9.5,,0.3,
""",
    "msd.csv": b"""[contents]
count=2
[INT TIC: mix.D\\data.ms]
Time=,Mon Jan 05 10:00:00 2026
Header=,"Peak","R.T.","First","Height","Area","Pct Total"
1=,  1,  1.250,  20, 310.25, 1234.5, 1.2
2=,  2,  4.125, 300, 20500.5, 98765.25, 98.7
3=,  3, 10.500, 900, 9.5, 42.75, 0.1
[PBM Apex]
Header=,"PK","RT","Area Pct","Library/ID"
1=,  1,  1.250, 1.2,"Hexane"
""",
    "totalchrom.tx0": """"Operator:","me","Sample Name:","mix"
"Delay Time:",0,00,"min"
"Peak","Component","Time","Area","Height","Area"
"#","Name","[min]","[µV·s]","[µV]","[%]"
------,------,------,------,------,------
1,"hexane","1,250","1234,50","310,25","1,23"
-,"octane","3,000","0,00","0,00","0,00"
2,"","4,125","98765,25","20500,50","98,72"
3,"","10,500","42,75","9,50","0,05"
"","","","100042,50",2,08e+04,"100,00"
"Missing Component Report"
"Component","Expected Retention"
"octane","3,000"
""".encode("cp1252"),
    "aligned.txt": b"""Retention time and area report
Name        RT [min]      Area    Height
hexane         1.250    1234.5    310.25
peak two       4.125  98765.25   20500.5
last          10.500     42.75       9.5
""",
    "chromeleon.xlsx": xlsx(
        Widths=[["Peak Name", "Retention Time", "Width (50%)"], ["hexane", 1.25, 0.02]],
        Integration=[
            ["Injection Name:", None, "mix", "Run Time (min):", 12],
            [],
            ["No.", "Peak Name", "Retention Time", "Area", "Height", "Relative Area"],
            [None, None, "min", "pA*min", "pA", "%"],
            ["Front"] * 6,
            ["n.a.", "pentane", "n.a.", "n.a.", "n.a.", "n.a."],
            *([1, name, *peak, 33.3] for name, peak in zip(NAMES, PEAKS, strict=True)),
            ["Total:", None, None, 100042.5, 20820.25, 100],
        ],
    ),
}

SAMPLES: dict[str, bytes] = {
    **PEAK_TABLES,
    "ladder.tsv": b"Compound_Name\tCarbon_Number\tRT\ndecane\t10\t2.5\nundecane\t11\t3.75\ndodecane\t12\t4.875\n",
    "trace.csv": ("Time (min),Signal (pA)\n" + "".join(f"{t},{y}\n" for t, y in POINTS)).encode(),
    "trace.xy": "".join(f"{t}\t{y}\n" for t, y in POINTS).encode(),
}

"""What chromatographers and their software call the columns of a peak table, a ladder or a trace."""

from service.formats.model import ReadOptions
from service.formats.table.headings import Vocabulary

_USUAL = {
    "time": (
        "rt, tr, retention time, retention times, ret time, r time, retention, center x, apex rt, rt apex, "
        "reten time, peak rt, peak time, apex time, component rt, measured rt, meas ret time, "
        "retentionszeit, ret zeit, temps de rétention, tiempo de retención, tempo de retenção, "
        "время удерживания, 保持時間, 保留时间",
        "time, times, zeit, temps, tiempo, tempo, время, apex, mean rt, average rt, rt mean",
        "t, x, min, minutes, sec, seconds",
    ),
    "area": (
        "area, areas, peak area, area abs, abs area, absolute area, component area, fläche, flaeche, "
        "peakfläche, aire, surface, площадь, площадь пика, 面積, 峰面积",
        "corr area, corrected area, raw area, integrated area, integral, resp",
    ),
    "height": ("height, heights, peak height, höhe, hoehe, peakhöhe, hauteur, altura, высота, 高さ, 峰高",),
    "name": (
        "compound name, peak name, component name, analyte name, substance name",
        "compound, component, analyte, substance, verbindung, substanz, komponente, composé, compuesto, "
        "компонент, вещество",
        "name, nom, nombre, nome, название, library id, alkane, n-alkane",
        "identity, identification, label",
    ),
    "carbon_number": (
        "carbon number, carbon numbers, carbon no, carbon num, carbons, carbon, carbon count, carbon atoms, "
        "number of carbons, n carbons, num carbons, c number, c no, c num, c atoms, c-zahl, kohlenstoffzahl",
        "cn, nc, chain length",
    ),
    "index": (
        "retention index, ret index, ri, kovats index, kovats, ki, lri, linear retention index, retentionsindex",
        "index",
    ),
    "start_time": ("start time, start, peak start, start rt, rt start, start x, i time",),
    "end_time": ("end time, end, peak end, end rt, rt end, end x, stop time, f time",),
    "half_height_width": ("fwhm, width 50%, peak width 50%, width at half height, half height width, w50",),
    "base_width": ("base width, baseline width, width at base",),
    "value": (
        "signal, value, values, intensity, response, abundance, counts, y, tic, detector signal, voltage, "
        "intensität, сигнал",
    ),
    "signal": ("signal name, signal description, channel, channel name, detector",),
    "sample": (
        "sample name, sample, sample id, injection name",
        "injection data file name, data file, data file name, file name, file",
    ),
    "number": ("peak, peak no, peak number, no, pk, nr, point, scan, scan number, step, id",),
}

CHOOSABLE = ("time", "value", "area", "height", "name", "carbon_number", "index")


def vocabulary_for(options: ReadOptions) -> Vocabulary:
    given = {role: getattr(options, f"{role}_column") for role in CHOOSABLE}
    return Vocabulary(_USUAL, {role: name.strip() for role, name in given.items() if name})

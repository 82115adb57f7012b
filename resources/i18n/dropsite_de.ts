<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
<name>Dropsite</name>
<message>
<location filename="../../algorithms/containers/container_facts.py" />
<source>{least} to {most}</source>
<translation>{least} bis {most}</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_facts.py" />
<source>every stream</source>
<translation>alle Fraktionen</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Container plan</source>
<translation>Behälterplan</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Which containers, for which waste, where, and at what cost?</source>
<translation>Welche Behälter, für welchen Abfall, wo und zu welchen Kosten?</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Chooses the sites for each waste stream, the containers at each site, and how often they are emptied. It finds the lowest yearly cost at which each stream serves its target share of the people. With a budget, it gives every stream to as many people as possible.</source>
<translation>Wählt die Sammelstellen für jede Fraktion, die Behälter an jeder Sammelstelle und die Häufigkeit der Leerung. Das Werkzeug findet die niedrigsten Jahreskosten, mit denen jede Fraktion ihren Zielanteil der Einwohner versorgt. Mit einem Budget versorgt es möglichst viele Einwohner mit allen Fraktionen.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Everyone brings their waste to the nearest site that takes the stream, also from beyond the reach. The containers are sized for that. Today's containers stay, and are used first. If some of them overflow today, the result lists the cheapest remedy for each.</source>
<translation>Alle bringen ihren Abfall zur nächsten Sammelstelle, die die Fraktion annimmt, auch wenn sie außer Reichweite liegt. Danach werden die Behälter bemessen. Die heutigen Behälter bleiben stehen und werden zuerst genutzt. Sind einige davon heute überfüllt, nennt das Ergebnis für jeden die günstigste Abhilfe.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>The waste streams and the container types are two small tables. Without your own tables, typical figures are used.</source>
<translation>Die Fraktionen und die Behältertypen stehen in zwei kleinen Tabellen. Ohne eigene Tabellen werden Richtwerte verwendet.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>bins,containers,streams,fractions,emptying,cost,budget,purchase,waste,recycling</source>
<translation>Tonnen,Behälter,Container,Fraktionen,Leerung,Kosten,Budget,Beschaffung,Abfall,Recycling</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>The number of people in each home: a field, a number or an expression. You can leave this empty only if Dropsite has estimated the people.</source>
<translation>Die Zahl der Einwohner je Wohngebäude: ein Feld, eine Zahl oder ein Ausdruck. Die Angabe darf nur fehlen, wenn Dropsite die Einwohner geschätzt hat.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>People can then bring all their waste in one trip.</source>
<translation>Die Einwohner können dann ihren gesamten Abfall mit einem Weg abgeben.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>The most that all containers and their emptying may cost in a year, including today's containers. With a budget, the target shares of the streams are not used.</source>
<translation>So viel dürfen alle Behälter und ihre Leerung im Jahr höchstens kosten, die heutigen Behälter eingeschlossen. Mit einem Budget gelten die Zielanteile der Fraktionen nicht.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>How full a container may be at an average emptying. The rest of its room is kept for busy days.</source>
<translation>So voll darf ein Behälter bei einer durchschnittlichen Leerung sein. Der übrige Raum ist die Reserve für Spitzentage.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Closing a site saves the upkeep and the emptying of its containers.</source>
<translation>Wird eine Sammelstelle geschlossen, entfallen Unterhalt und Leerung ihrer Behälter.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>The budgets for the curve of cost against coverage. Each budget gets the whole time limit. Leave this empty to compare seven budgets around the plan's cost.</source>
<translation>Die Budgets für die Kurve aus Kosten und Versorgungsgrad. Für jedes Budget gilt das volle Zeitlimit. Ohne Angabe werden sieben Budgets rund um die Kosten des Plans verglichen.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>One row for each site, stream and container type, with how full the containers get.</source>
<translation>Eine Zeile je Sammelstelle, Fraktion und Behältertyp, mit dem Füllgrad der Behälter.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Every home, with its nearest site for each stream.</source>
<translation>Jedes Wohngebäude mit seiner nächsten Sammelstelle für jede Fraktion.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>The containers to buy. You can save this as an .xlsx file.</source>
<translation>Die zu kaufenden Behälter. Sie können die Liste als .xlsx-Datei speichern.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>The containers that overflow today, each with its cheapest remedy.</source>
<translation>Die heute überfüllten Behälter, jeweils mit der günstigsten Abhilfe.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>One further plan for each of several budgets.</source>
<translation>Je ein weiterer Plan für mehrere Budgets.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Each new site takes every stream</source>
<translation>Alle Fraktionen je neuem Standort</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Yearly budget</source>
<translation>Jahresbudget</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Greatest fill (0.8 is 80 %)</source>
<translation>Höchster Füllgrad (0.8 sind 80 %)</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Budgets to compare, such as 200000-600000 step 100000</source>
<translation>Budgets zum Vergleich, etwa 200000-600000 step 100000</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Sites</source>
<translation>Sammelstellen</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>The open sites, with their streams and costs.</source>
<translation>Die Sammelstellen des Plans mit ihren Fraktionen und Kosten.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Containers</source>
<translation>Behälter</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Assignments</source>
<translation>Zuordnungen</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Purchase order</source>
<translation>Bestellliste</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Overflowing today</source>
<translation>Heute überfüllt</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Sites to close</source>
<translation>Schließungen</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Today's sites that the plan closes.</source>
<translation>Die heutigen Sammelstellen, die der Plan schließt.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Cost against coverage</source>
<translation>Kosten und Versorgungsgrad</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Yearly cost of the whole system, with any disposal fees and sales</source>
<translation>Jahreskosten des gesamten Systems, mit etwaigen Entsorgungsentgelten und Erlösen</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Yearly cost of today's containers, with any disposal fees and sales</source>
<translation>Jahreskosten der heutigen Behälter, mit etwaigen Entsorgungsentgelten und Erlösen</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Tonnes collected in a year</source>
<translation>Erfasste Tonnen pro Jahr</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Tonnes that today's containers collect in a year</source>
<translation>Mit den heutigen Behältern erfasste Tonnen pro Jahr</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Tonnes a year that are too far from every container</source>
<translation>Tonnen pro Jahr, die zu weit von jedem Behälter entfernt anfallen</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Price of the new containers</source>
<translation>Preis der neuen Behälter</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>New containers</source>
<translation>Neue Behälter</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Cases in which a stream overflows at a site today</source>
<translation>Fälle, in denen die Behälter einer Fraktion an einer Sammelstelle heute überfüllt sind</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Number of rules that the containers set by hand break</source>
<translation>Zahl der Regeln, gegen die die von Hand festgelegten Behälter verstoßen</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>What the districts' minimums cost, in the unit of the optimised figure</source>
<translation>Kosten der Mindestvorgaben für die Bezirke, in der Einheit des optimierten Werts</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>{n} served</source>
<translation>{n} versorgt</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>{n} a year</source>
<translation>{n} pro Jahr</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>The chart shows how many of the {who} have a container for each stream within reach.</source>
<translation>Das Diagramm zeigt, wie viele der {who} für die einzelnen Fraktionen einen Behälter in Reichweite haben.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Each emptying of a container has a fixed price. The trucks' routes give a more exact cost.</source>
<translation>Jede Leerung eines Behälters hat einen festen Preis. Genauere Kosten ergeben die Touren der Fahrzeuge.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>The tonnes are for one year. Containers that are not listed stay as they are.</source>
<translation>Die Tonnen gelten für ein Jahr. Nicht aufgeführte Behälter bleiben unverändert.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>{People} with every stream (%)</source>
<translation>{People} mit allen Fraktionen (%)</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Each point is the best plan found for one budget.</source>
<translation>Jeder Punkt ist der beste Plan, der für ein Budget gefunden wurde.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>The fullest containers come first. The last three columns show what each remedy would add to the yearly cost. A dash means that the remedy is not enough. New sites can also help, by taking some of the waste.</source>
<translation>Die vollsten Behälter stehen oben. Die letzten drei Spalten zeigen, um wie viel jede Abhilfe die Jahreskosten erhöhen würde. Ein Strich bedeutet, dass die Abhilfe nicht ausreicht. Auch neue Sammelstellen können helfen, weil sie einen Teil des Abfalls aufnehmen.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>What does not fit</source>
<translation>Was nicht passt</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Stream</source>
<translation>Fraktion</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Within</source>
<translation>Reichweite</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Today</source>
<translation>Heute</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>With this plan</source>
<translation>Mit diesem Plan</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>New ones</source>
<translation>Davon neu</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Yearly cost</source>
<translation>Jahreskosten</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Coverage by stream</source>
<translation>Versorgungsgrad nach Fraktion</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>New containers, written off over their life</source>
<translation>Neue Behälter, über die Nutzungsdauer abgeschrieben</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Upkeep</source>
<translation>Unterhalt</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Emptying</source>
<translation>Leerung</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Rent and other costs of the new sites</source>
<translation>Miete und sonstige Kosten der neuen Sammelstellen</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>In all</source>
<translation>Insgesamt</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Cost in a year</source>
<translation>Kosten pro Jahr</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Basis of today's figure</source>
<translation>Grundlage des heutigen Werts</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>The cost of treating the waste after collection is not included.</source>
<translation>Die Kosten der Abfallbehandlung nach der Sammlung sind nicht enthalten.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>What it costs</source>
<translation>Was es kostet</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Tonnes a year</source>
<translation>Tonnen pro Jahr</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Collected today</source>
<translation>Heute erfasst</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Collected with this plan</source>
<translation>Mit diesem Plan erfasst</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Not collected</source>
<translation>Nicht erfasst</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Longest trip assumed</source>
<translation>Angenommener längster Weg zum Behälter</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>measured</source>
<translation>gemessen</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>assumed</source>
<translation>geschätzt</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>What changes at today's sites</source>
<translation>Was sich an den heutigen Sammelstellen ändert</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Site</source>
<translation>Sammelstelle</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Tonnes today</source>
<translation>Tonnen heute</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Tonnes with this plan</source>
<translation>Tonnen mit diesem Plan</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Days between emptyings</source>
<translation>Tage zwischen Leerungen</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Type</source>
<translation>Typ</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Litres</source>
<translation>Liter</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Quantity</source>
<translation>Anzahl</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Price</source>
<translation>Preis</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Total</source>
<translation>Summe</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>What to buy</source>
<translation>Was zu kaufen ist</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>This plan</source>
<translation>Dieser Plan</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>The days between today's emptyings are assumed to be: {days}.</source>
<translation>Für den heutigen Leerungsturnus gelten folgende Annahmen (in Tagen): {days}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>What the plan does</source>
<translation>Was der Plan vorsieht</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Fill today</source>
<translation>Füllgrad heute</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>More emptyings</source>
<translation>Mehr Leerungen</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>More containers</source>
<translation>Mehr Behälter</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Cheapest mix</source>
<translation>Günstigste Kombination</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Id</source>
<translation>ID</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>People served</source>
<translation>Versorgte Personen</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Site 1 serves the most people.</source>
<translation>Sammelstelle 1 versorgt die meisten Personen.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>kg for each person in a year</source>
<translation>kg pro Person und Jahr</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>kg/m³</source>
<translation>kg/m³</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>m²</source>
<translation>m²</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Years</source>
<translation>Nutzungsdauer (Jahre)</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Upkeep in a year</source>
<translation>Unterhalt pro Jahr</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>One emptying</source>
<translation>Preis je Leerung</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>{n:rule is|rules are} broken</source>
<translation>{n:Regel ist|Regeln sind} verletzt</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Each single stream is within reach for {share:%} or more.</source>
<translation>Je Fraktion haben mindestens {share:%} einen Behälter in Reichweite.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>The costs in this table are only those of the containers and their emptying.</source>
<translation>Die Kosten in dieser Tabelle umfassen nur die Behälter und ihre Leerung.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Sales of {stream}</source>
<translation>Erlöse für {stream}</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Disposal fees for {stream}</source>
<translation>Entsorgungsentgelte für {stream}</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>The waste that is collected</source>
<translation>Der erfasste Abfall</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Best plan for each budget</source>
<translation>Bester Plan je Budget</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>What overflows today</source>
<translation>Was heute überfüllt ist</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Appendix: the new sites</source>
<translation>Anhang: Neue Sammelstellen</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Cost of a tonne</source>
<translation>Kosten je Tonne</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Appendix: the amounts of waste that were assumed</source>
<translation>Anhang: Annahmen zu den Abfallmengen</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Appendix: the container types that were assumed</source>
<translation>Anhang: Annahmen zu den Behältertypen</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>to buy the containers</source>
<translation>für den Kauf der Behälter</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>a year</source>
<translation>pro Jahr</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>a year for each {one}</source>
<translation>pro Jahr und {one}</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Target</source>
<translation>Ziel</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Today's containers stay as they are, and are emptied as often as today.</source>
<translation>Die heutigen Behälter bleiben unverändert und werden so oft geleert wie heute.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>{stream}, today</source>
<translation>{stream}, heute</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Has every stream today</source>
<translation>Schon heute alle Fraktionen in Reichweite</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Gets every stream</source>
<translation>Künftig alle Fraktionen in Reichweite</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>No container in reach</source>
<translation>Kein Behälter in Reichweite</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>New site</source>
<translation>Neue Sammelstelle</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Today's site</source>
<translation>Heutige Sammelstelle</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Served today</source>
<translation>Heute versorgt</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Newly served</source>
<translation>Neu versorgt</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Left out</source>
<translation>Nicht versorgt</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Still overflows</source>
<translation>Weiterhin überfüllt</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Cheapest remedy: more emptyings</source>
<translation>Günstigste Abhilfe: mehr Leerungen</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Cheapest remedy: more containers</source>
<translation>Günstigste Abhilfe: mehr Behälter</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Cheapest remedy: more emptyings and containers</source>
<translation>Günstigste Abhilfe: mehr Leerungen und Behälter</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>No remedy at this site</source>
<translation>Keine Abhilfe an dieser Sammelstelle</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Container for {stream}</source>
<translation>Behälter für {stream}</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Only some streams in reach</source>
<translation>Nur einige Fraktionen in Reichweite</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>kg a person
and year</source>
<translation>kg pro Person
und Jahr</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Days between
emptyings</source>
<translation>Tage zwischen
Leerungen</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Reach
(m)</source>
<translation>Einzugsradius
(m)</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Share to
serve</source>
<translation>Ziel-
anteil</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Its names in
today's list</source>
<translation>Namen in der
heutigen Liste</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Days
today</source>
<translation>Tage
heute</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Brought from
(m at most)</source>
<translation>Bringweg
(höchstens, m)</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Disposal fee
(a tonne)</source>
<translation>Entsorgungsentgelt
(pro Tonne)</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Life
(years)</source>
<translation>Nutzungsdauer
(Jahre)</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Upkeep
a year</source>
<translation>Unterhalt
pro Jahr</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Cost of an
emptying</source>
<translation>Kosten je
Leerung</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Only for
these streams</source>
<translation>Nur für diese
Fraktionen</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>“kg_m3” of {names} is about as light as air. Give the density in kilograms, not in tonnes.</source>
<translation>„kg_m3“ ist bei {names} etwa so leicht wie Luft. Geben Sie die Dichte in Kilogramm an, nicht in Tonnen.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Write the days between emptyings, such as 7, or 3.5 7 14 for a choice.</source>
<translation>Schreiben Sie die Tage zwischen den Leerungen, etwa 7, oder 3.5 7 14 für eine Auswahl.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Write a figure that is at least the reach. Leave the cell empty to use three times the reach.</source>
<translation>Schreiben Sie eine Zahl, die mindestens so groß ist wie der Einzugsradius. Bleibt die Zelle leer, gilt der dreifache Einzugsradius.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>There is no stream “{name}”. Name some of {names}, or leave the cell empty for all streams.</source>
<translation>Es gibt keine Fraktion „{name}“. Wählen Sie aus {names}, oder lassen Sie die Zelle für alle Fraktionen leer.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Waste streams</source>
<translation>Fraktionen</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Container types</source>
<translation>Behältertypen</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Write {one} if you mean one figure, or {two} if you mean a choice.</source>
<translation>Schreiben Sie {one}, wenn Sie eine einzige Zahl meinen, oder {two}, wenn Sie eine Auswahl meinen.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>The containers collect {n} of the {all} tonnes a year.</source>
<translation>Die Behälter erfassen {n} von {all} Tonnen pro Jahr.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>The other {n} tonnes are too far from any container, and are not collected.</source>
<translation>Die übrigen {n} Tonnen werden nicht erfasst, weil der nächste Behälter zu weit entfernt ist.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>With the plan, containers still overflow at {n} {n:site|sites}: {names}.</source>
<translation>Mit dem Plan sind an {n} {n:Sammelstelle|Sammelstellen} weiterhin Behälter überfüllt: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>{n} {n:container serves|containers serve} none of these homes, but {n:adds|add} {cost} a year to the cost.</source>
<translation>{n} Behälter {n:versorgt|versorgen} keines dieser Wohngebäude, {n:erhöht|erhöhen} die Kosten aber um {cost} pro Jahr.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>With the containers that were set by hand, the plan breaks {n} {n:rule|rules}.</source>
<translation>Mit den von Hand festgelegten Behältern verstößt der Plan gegen {n} {n:Regel|Regeln}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>With this plan, {share} of {people} have containers for {streams} within {reach}.</source>
<translation>Mit diesem Plan haben {share} der {people} Behälter für {streams} innerhalb von {reach}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>No container is bought.</source>
<translation>Es wird kein Behälter gekauft.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>The plan buys {n} {n:container|containers} for {price}.</source>
<translation>Der Plan sieht den Kauf von {n} {n:Behälter|Behältern} für {price} vor.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>It opens {n} new {n:site|sites}.</source>
<translation>Es {n:wird|werden} {n} neue {n:Sammelstelle|Sammelstellen} eingerichtet.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>The whole system then costs {cost} a year, which is {each} for each {one}.</source>
<translation>Das gesamte System kostet dann {cost} pro Jahr, also {each} je {one}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>measured at {n} of {all} sites</source>
<translation>an {n} von {all} Sammelstellen gemessen</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>None of today's containers whose size is known overflows.</source>
<translation>Von den heutigen Behältern mit bekannter Größe ist keiner überfüllt.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>It is not known whether today's containers overflow, because their sizes are not known.</source>
<translation>Ob die heutigen Behälter überfüllt sind, ist nicht bekannt, weil ihre Größen fehlen.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>None of today's containers overflows.</source>
<translation>Keiner der heutigen Behälter ist überfüllt.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>more emptyings in {n} {n:case|cases}</source>
<translation>mehr Leerungen in {n} {n:Fall|Fällen}</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>more containers in {n} {n:case|cases}</source>
<translation>mehr Behälter in {n} {n:Fall|Fällen}</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>more emptyings and more containers in {n} {n:case|cases}</source>
<translation>mehr Leerungen und mehr Behälter in {n} {n:Fall|Fällen}</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>Today, containers overflow at {n} {n:site|sites}.</source>
<translation>Heute sind an {n} {n:Sammelstelle|Sammelstellen} Behälter überfüllt.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>{left} of the budget of {budget} is not spent.</source>
<translation>Vom Budget von {budget} bleiben {left} übrig.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>{n} m²</source>
<translation>{n} m²</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>{least} to {most} m²</source>
<translation>{least} bis {most} m²</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>A site has {space} for containers. If the emptyings are evenly spaced, a container gets at most {fill:%} full.</source>
<translation>Je Sammelstelle stehen {space} Stellfläche zur Verfügung. Bei gleichmäßigen Abständen zwischen den Leerungen wird ein Behälter zu höchstens {fill:%} gefüllt.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>With the containers that were set by hand, the plan keeps every rule.</source>
<translation>Mit den von Hand festgelegten Behältern hält der Plan alle Regeln ein.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>Buy {n} {n:container|containers} for {price}.</source>
<translation>Es {n:wird|werden} {n} Behälter für {price} gekauft.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>Buy no new container.</source>
<translation>Es werden keine neuen Behälter gekauft.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>Open {n} new collection {n:site|sites}.</source>
<translation>Es {n:wird|werden} {n} neue {n:Sammelstelle|Sammelstellen} eingerichtet.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>It adds containers at {n} of today's sites.</source>
<translation>An {n} der heutigen Sammelstellen kommen Behälter hinzu.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>Today's containers are assumed to cost {cost} a year.</source>
<translation>Für die heutigen Behälter werden Kosten von {cost} pro Jahr angenommen.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>The cost of preparing the new sites is not included.</source>
<translation>Die Kosten für die Herrichtung der neuen Sammelstellen sind nicht enthalten.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>These costs include disposal fees and sales.</source>
<translation>Entsorgungsentgelte und Erlöse sind in diesen Kosten berücksichtigt.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>A cost below 0 is an income.</source>
<translation>Kosten unter 0 sind Einnahmen.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>That makes {n} cases, because each stream counts separately.</source>
<translation>Das sind {n} Fälle, weil jede Fraktion einzeln zählt.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>Without a new site, the cheapest remedy is {cures}.</source>
<translation>Ohne neue Sammelstelle ist dies die günstigste Abhilfe: {cures}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>In {n} {n:case|cases}, only a new site helps.</source>
<translation>In {n} {n:Fall|Fällen} hilft nur eine neue Sammelstelle.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>More space at these sites would help, and so would a candidate site nearer to the homes.</source>
<translation>Helfen würde mehr Stellfläche an diesen Sammelstellen oder ein möglicher Standort näher an den Wohngebäuden.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>With the plan, no container overflows.</source>
<translation>Mit dem Plan ist kein Behälter überfüllt.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>A longer search may find a use for this money.</source>
<translation>Eine längere Suche findet vielleicht eine Verwendung für dieses Geld.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>The containers were set by hand at: {names}.</source>
<translation>An diesen Sammelstellen wurden die Behälter von Hand festgelegt: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>Each new site takes every stream.</source>
<translation>Jede neue Sammelstelle nimmt alle Fraktionen an.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>{name}: {share:%} within {reach} ({today:%} today).</source>
<translation>{name}: {share:%} innerhalb von {reach} (heute {today:%}).</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>{share:%} have every stream within reach.</source>
<translation>{share:%} haben alle Fraktionen in Reichweite.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>Today, {share} do.</source>
<translation>Heute sind es {share}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>{others} and {last}</source>
<translation>{others} und {last}</translation>
</message>
<message>
<location filename="../../algorithms/containers/containers.py" />
<source>closes the site</source>
<translation>Schließung</translation>
</message>
<message>
<location filename="../../algorithms/containers/containers.py" />
<source>still overflows</source>
<translation>weiterhin überfüllt</translation>
</message>
<message>
<location filename="../../algorithms/containers/containers.py" />
<source>more emptyings</source>
<translation>mehr Leerungen</translation>
</message>
<message>
<location filename="../../algorithms/containers/containers.py" />
<source>other sites take waste</source>
<translation>Entlastung durch andere Sammelstellen</translation>
</message>
<message>
<location filename="../../algorithms/containers/containers.py" />
<source>more emptyings and containers</source>
<translation>mehr Leerungen und Behälter</translation>
</message>
<message>
<location filename="../../algorithms/containers/containers.py" />
<source>more containers</source>
<translation>mehr Behälter</translation>
</message>
<message>
<location filename="../../algorithms/containers/containers.py" />
<source>{stream}: {containers}, every {days} {days:day|days}</source>
<translation>{stream}: {containers}, Turnus {days} {days:Tag|Tage}</translation>
</message>
<message>
<location filename="../../algorithms/containers/containers.py" />
<source>{n} new</source>
<translation>{n} neu</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>The size of one container, for each material of a row. Leave this empty to use a field such as “litres”. A container of unknown size is assumed not to overflow.</source>
<translation>Die Größe eines Behälters, für jedes Material einer Zeile. Ohne Angabe wird ein Feld wie „litres“ verwendet. Ein Behälter unbekannter Größe gilt als nicht überfüllt.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>The area that containers may take up: a field, a number or an expression. Leave this empty to use a field “space”, or else 12 m². It also applies to today's sites, if their layer has the same fields.</source>
<translation>Die Fläche, die die Behälter einnehmen dürfen: ein Feld, eine Zahl oder ein Ausdruck. Ohne Angabe gilt ein Feld „space“, sonst 12 m². Die Angabe gilt auch für die heutigen Sammelstellen, wenn ihr Layer dieselben Felder hat.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>What each new site costs in a year, apart from its containers: a field, a number or an expression. Leave this empty if sites cost nothing.</source>
<translation>Was jede neue Sammelstelle ohne ihre Behälter im Jahr kostet: ein Feld, eine Zahl oder ein Ausdruck. Lassen Sie dies leer, wenn die Sammelstellen nichts kosten.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>Litres today, of each container</source>
<translation>Liter heute, je Behälter</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>Space at a site (m²)</source>
<translation>Stellfläche (m² je Sammelstelle)</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>Yearly site cost</source>
<translation>Standortkosten pro Jahr</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>The container types and their prices (CONTAINER_TYPES) are assumed. They are typical figures, not this town's.</source>
<translation>Für die Behältertypen und ihre Preise (CONTAINER_TYPES) sind Richtwerte angesetzt, keine örtlichen Werte.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>The costs are in euros, not in {sign}, because the container prices are typical ones.</source>
<translation>Die Kosten stehen in Euro und nicht in {sign}, weil die Behälterpreise Richtpreise sind.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>“count” is above {n} containers in {features}. Correct it, or rename the field.</source>
<translation>„count“ liegt bei {features} über {n} Behältern. Korrigieren Sie den Wert, oder benennen Sie das Feld um.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>the rows that take each stream: {counts}.</source>
<translation>Zeilen je angenommener Fraktion: {counts}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>A table with the columns {columns}. Leave this empty to use typical figures for {starter}.</source>
<translation>Eine Tabelle mit den Spalten {columns}. Ohne Angabe gelten Richtwerte für {starter}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>The target shares, and the amounts of waste before measuring, are typical figures (STREAMS).</source>
<translation>Die Zielanteile und die Abfallmengen vor dem Abgleich mit den Messungen sind Richtwerte (STREAMS).</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>The typical prices are euros. They are shown as {sign}, but were not converted.</source>
<translation>Die Richtpreise sind Euro-Beträge. Sie werden als {sign} ausgewiesen, wurden aber nicht umgerechnet.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>The typical container prices are in euros, and cannot be added to your sums in {sign}. Give CONTAINER_TYPES with your own prices, or give all sums in euros.</source>
<translation>Die Richtpreise der Behälter sind Euro-Beträge und lassen sich nicht zu Ihren Beträgen in {sign} addieren. Geben Sie CONTAINER_TYPES mit eigenen Preisen an, oder geben Sie alle Beträge in Euro an.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>the size of the containers depends on the number of people. Set WEIGHT to the people in each home: a field, or a number such as 2.5.</source>
<translation>Die Größe der Behälter hängt von der Zahl der Einwohner ab. Geben Sie unter WEIGHT die Einwohner je Wohngebäude an: ein Feld oder eine Zahl wie 2.5.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>The size of {n} of today's containers is not known (EXISTING_LITRES). They are assumed to be large enough, and to cost as much as this type: {type}.</source>
<translation>Bei {n} der heutigen Behälter ist die Größe nicht bekannt (EXISTING_LITRES). Es wird angenommen, dass sie groß genug sind und so viel kosten wie dieser Typ: {type}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>EXISTING_LITRES gives {litres} litres in {features}, but containers hold from {least} to {most} litres. Correct the figures. If they are in m³, multiply them by 1000.</source>
<translation>EXISTING_LITRES ergibt bei {features} {litres} Liter, Behälter fassen aber {least} bis {most} Liter. Korrigieren Sie die Werte. Sind es m³, multiplizieren Sie sie mit 1000.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>no field says what each site takes (MATERIALS), so all sites are assumed to take {stream}.</source>
<translation>Kein Feld gibt an, was die Sammelstellen annehmen (MATERIALS). Deshalb gelten alle als Sammelstellen für {stream}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>{n} of today's sites {n:takes|take} only other waste, and {n:is|are} not counted. To count such waste ({names}), add it to the column “materials” in STREAMS.</source>
<translation>{n} der heutigen Sammelstellen {n:nimmt|nehmen} nur anderen Abfall an und {n:wird|werden} nicht gezählt. Damit solcher Abfall ({names}) zählt, tragen Sie ihn in STREAMS in die Spalte „materials“ ein.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>glass, paper and packaging</source>
<translation>Glas, Papier und Verpackungen</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>side-loaded, wheeled and underground</source>
<translation>Seitenlader-, Roll- und Unterflurbehälter</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>The amounts of waste and the target shares (STREAMS) are assumed. They are typical figures, not this town's.</source>
<translation>Die Abfallmengen und die Zielanteile (STREAMS) beruhen auf Richtwerten, nicht auf Daten dieser Gemeinde.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>this layer has no SPACE, so each of its sites is assumed to have the candidates' median of {n} m².</source>
<translation>In diesem Layer fehlt SPACE. Deshalb wird für jede seiner Sammelstellen der Median der Kandidaten von {n} m² angenommen.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>These are m³</source>
<translation>Das sind m³</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>The containers of an earlier run, after you have edited them. The tool then only prices and checks this plan. Each row needs site_id, stream, type, count and days.</source>
<translation>Die Behälter eines früheren Laufs, nachdem Sie sie bearbeitet haben. Das Werkzeug berechnet dann nur die Kosten dieses Plans und prüft ihn. Jede Zeile braucht site_id, stream, type, count und days.</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>The listed sites get exactly these containers. An example is “stream, type, count, days, site_id | glass, wheeled, 2, 14, 17”. The columns lon and lat can also identify the site.</source>
<translation>Die aufgeführten Sammelstellen erhalten genau diese Behälter. Ein Beispiel ist „stream, type, count, days, site_id | glass, wheeled, 2, 14, 17“. Auch die Spalten lon und lat können die Sammelstelle bestimmen.</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>Containers to check as they stand</source>
<translation>Unverändert zu prüfende Behälter</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>Containers set by hand at some sites</source>
<translation>Von Hand festgelegte Behälter einzelner Sammelstellen</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>site_id and the position do not name the same site in {features}. Move the points onto their site, or clear site_id. If the candidates were edited, give the earlier sites as START_PLAN too.</source>
<translation>Bei {features} bezeichnen site_id und die Position nicht dieselbe Sammelstelle. Verschieben Sie die Punkte auf ihre Sammelstelle, oder leeren Sie site_id. Wurden die Kandidaten bearbeitet, geben Sie die früheren Sammelstellen auch unter START_PLAN an.</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>there is no open candidate site and none of today's sites at {features}. Correct the rows, or give their positions as ADDED_SITES.</source>
<translation>Bei {features} liegt weder ein verfügbarer Kandidat noch eine heutige Sammelstelle. Korrigieren Sie die Zeilen, oder geben Sie ihre Positionen unter ADDED_SITES an.</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>“count” is not a whole number from 0 to {most} in {features}. Correct it.</source>
<translation>„count“ ist bei {features} keine ganze Zahl von 0 bis {most}. Korrigieren Sie den Wert.</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>“days” needs the days between emptyings in {features}. Fill them in.</source>
<translation>In „days“ fehlen bei {features} die Tage zwischen den Leerungen. Tragen Sie sie ein.</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>the container type is not allowed for the stream in {features}. Choose another type, or allow it in CONTAINER_TYPES.</source>
<translation>Bei {features} ist der Behältertyp für die Fraktion nicht zugelassen. Wählen Sie einen anderen Typ, oder lassen Sie ihn unter CONTAINER_TYPES zu.</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>“days” in {features} differs from another row for the same site and stream. Give both the same.</source>
<translation>„days“ weicht bei {features} von einer anderen Zeile für dieselbe Sammelstelle und Fraktion ab. Geben Sie beiden denselben Wert.</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>“{column}” is not known in {features}. Write one of: {names}.</source>
<translation>„{column}“ hat bei {features} einen unbekannten Wert. Schreiben Sie einen dieser Werte: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>this layer lacks the {n:column|columns} {names}. It has: {fields}.</source>
<translation>In diesem Layer {n:fehlt die Spalte|fehlen die Spalten} {names}. Vorhanden sind: {fields}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>Schools, markets and shops. The layer has a column for each stream, such as “glass”, in kg a year. They bring their waste to the nearest site, but do not count as residents.</source>
<translation>Schulen, Märkte und Geschäfte. Der Layer hat für jede Fraktion eine Spalte, etwa „glass“, in kg pro Jahr. Sie bringen ihren Abfall zur nächsten Sammelstelle, zählen aber nicht als Einwohner.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>A table with the columns site_id, stream, and kg_year or fill_day, such as the result of “Measured waste”. The amounts at all other sites are scaled like those at the measured sites.</source>
<translation>Eine Tabelle mit den Spalten site_id, stream und kg_year oder fill_day, etwa das Ergebnis von „Gemessene Abfallmengen“. Die Mengen aller übrigen Sammelstellen werden im selben Verhältnis angepasst wie die der gemessenen.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>Other producers of waste</source>
<translation>Weitere Abfallerzeuger</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>Measured amounts</source>
<translation>Gemessene Mengen</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>{n} other {n:producer is|producers are} said to bring {tonnes} tonnes a year.</source>
<translation>{n} {n:weiterer Abfallerzeuger bringt|weitere Abfallerzeuger bringen} laut Angabe {tonnes} Tonnen im Jahr.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>“{field}” is negative in {features}. Correct them.</source>
<translation>„{field}“ ist bei {features} negativ. Korrigieren Sie die Werte.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>“fill_day” is too high in {features}. It is a share: write 8 % as 0.08.</source>
<translation>„fill_day“ ist bei {features} zu hoch. Der Wert ist ein Anteil: Schreiben Sie 8 % als 0.08.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>a site and its stream are listed again in {features}. Keep one row for each.</source>
<translation>Bei {features} sind eine Sammelstelle und ihre Fraktion erneut aufgeführt. Behalten Sie jeweils nur eine Zeile.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>“stream” is empty in {features}, whose sites take several streams. Fill it in.</source>
<translation>„stream“ ist bei {features} leer, obwohl die Sammelstellen mehrere Fraktionen annehmen. Tragen Sie die Fraktion ein.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>A cost table has no trips for PRODUCERS. Use streets or straight lines, or clear PRODUCERS.</source>
<translation>Eine Kostentabelle enthält keine Wege für PRODUCERS. Verwenden Sie Straßen oder die Luftlinie, oder leeren Sie PRODUCERS.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>this layer needs a column for each stream ({streams}), with the kg a year. It has: {fields}.</source>
<translation>Dieser Layer braucht für jede Fraktion ({streams}) eine Spalte mit den kg pro Jahr. Vorhanden sind: {fields}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>there is no column for {streams}, so these producers are assumed to bring none of it.</source>
<translation>Es gibt keine Spalte für {streams}. Deshalb wird angenommen, dass diese Erzeuger nichts davon bringen.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>this layer needs the columns site_id, stream, and kg_year or fill_day. It has: {fields}. To make such a table from a log, use “Measured waste”.</source>
<translation>Dieser Layer braucht die Spalten site_id, stream und kg_year oder fill_day. Vorhanden sind: {fields}. Mit „Gemessene Abfallmengen“ erstellen Sie eine solche Tabelle aus einem Messprotokoll.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>no row has a figure in kg_year or fill_day. Fill them in, or clear MEASURED.</source>
<translation>Keine Zeile hat einen Wert in kg_year oder fill_day. Tragen Sie die Werte ein, oder leeren Sie MEASURED.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>no row is for a stream that one of today's sites takes. Check its column “stream”.</source>
<translation>Keine Zeile betrifft eine Fraktion, die eine der heutigen Sammelstellen annimmt. Prüfen Sie die Spalte „stream“.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>{n} {n:row is|rows are} not used, because this plan has no such site or stream: {rows}.</source>
<translation>{n} {n:Zeile wird|Zeilen werden} nicht verwendet, weil dieser Plan die Sammelstelle oder die Fraktion nicht hat: {rows}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>The size of {n} measured {n:container is|containers is} not known (EXISTING_LITRES), so {n:it is|each is} assumed to hold {litres} litres.</source>
<translation>Bei {n} gemessenen {n:Behälter|Behältern} ist die Größe nicht bekannt (EXISTING_LITRES). Deshalb werden {n:dafür|jeweils} {litres} Liter angenommen.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>People come to a recycling centre from far away. What it gets beyond its neighbours' waste is assumed to stay with it, and does not raise the amounts elsewhere.</source>
<translation>Zu einem Wertstoffhof kommen die Leute von weit her. Was er über den Abfall seiner Nachbarschaft hinaus erhält, bleibt annahmegemäß bei ihm und erhöht die Mengen andernorts nicht.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>MEASURED describes today's sites. Give today's sites (EXISTING), or clear MEASURED.</source>
<translation>MEASURED beschreibt die heutigen Sammelstellen. Geben Sie die heutigen Sammelstellen (EXISTING) an, oder leeren Sie MEASURED.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>none of its ids ({ids}) is one of today's sites. Set EXISTING_ID to the field of {today} that has them.</source>
<translation>Keine der IDs ({ids}) gehört zu einer heutigen Sammelstelle. Setzen Sie EXISTING_ID auf das Feld von {today}, das diese IDs enthält.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>its ids fit both “{one}” and “{other}” of {today}, which mean different sites. Set EXISTING_ID to one.</source>
<translation>Die IDs passen in {today} sowohl zu „{one}“ als auch zu „{other}“, die verschiedene Sammelstellen bezeichnen. Setzen Sie EXISTING_ID auf eines davon.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>The measured sites for {stream} get {share:%} of the assumed amount. The amounts at the other sites are scaled in the same way.</source>
<translation>An den gemessenen Sammelstellen für {stream} fallen {share:%} der angenommenen Menge an. Die Mengen der übrigen Sammelstellen werden im selben Verhältnis angepasst.</translation>
</message>
<message>
<location filename="../../algorithms/currency.py" />
<source>Prices are assumed to be in {code}. Set CURRENCY to name another currency.</source>
<translation>Es wird davon ausgegangen, dass die Preise in {code} angegeben sind. Eine andere Währung geben Sie unter CURRENCY an.</translation>
</message>
<message>
<location filename="../../algorithms/currency.py" />
<source>The currency of the prices is not known. Set CURRENCY to name it.</source>
<translation>Die Währung der Preise ist nicht bekannt. Geben Sie sie unter CURRENCY an.</translation>
</message>
<message>
<location filename="../../algorithms/places/bare_streets.py" />
<source>{share:%} of the residential streets (about {km} km) have no home along them{where}. Homes seem to be missing from the data, and the plan does not count their residents. “Estimate demand” can add them from a population raster or census areas (CENSUS).</source>
<translation>An {share:%} der Wohnstraßen (etwa {km} km) steht kein Wohngebäude{where}. In den Daten scheinen Wohngebäude zu fehlen, und der Plan zählt deren Einwohner nicht. „Bedarf schätzen“ kann sie aus einem Bevölkerungsraster oder aus Zensusgebieten (CENSUS) ergänzen.</translation>
</message>
<message>
<location filename="../../algorithms/places/bare_streets.py" />
<source>, such as {names}</source>
<translation>, zum Beispiel hier: {names}</translation>
</message>
<message>
<location filename="../../algorithms/places/demand.py" />
<source>Homes (points, buildings or areas)</source>
<translation>Wohngebäude (Punkte, Gebäude oder Flächen)</translation>
</message>
<message>
<location filename="../../algorithms/places/demand.py" />
<source>The homes that need a site. A building counts at its centre. The people of an area or a grid cell are spread over it.</source>
<translation>Die Wohngebäude, die eine Sammelstelle brauchen. Ein Gebäude zählt an seinem Mittelpunkt. Die Einwohner einer Fläche oder einer Gitterzelle werden über diese verteilt.</translation>
</message>
<message>
<location filename="../../algorithms/places/demand.py" />
<source>People (or another weight)</source>
<translation>Einwohner (oder eine andere Gewichtung)</translation>
</message>
<message>
<location filename="../../algorithms/places/demand.py" />
<source>How much each home counts: a field, a number or an expression. Leave this empty to use the people that Dropsite has estimated, or else to count each home as 1.</source>
<translation>Wie viel jedes Wohngebäude zählt: ein Feld, eine Zahl oder ein Ausdruck. Ohne Angabe gelten die von Dropsite geschätzten Einwohner, sonst zählt jedes Wohngebäude als 1.</translation>
</message>
<message>
<location filename="../../algorithms/places/demand.py" />
<source>people are assumed to live evenly spread over {n:the one large area|each of the large areas}.</source>
<translation>Es wird angenommen, dass die Einwohner gleichmäßig über {n:die eine große Fläche|jede der großen Flächen} verteilt wohnen.</translation>
</message>
<message>
<location filename="../../algorithms/places/demand.py" />
<source>The residents of each home are estimated, not counted.</source>
<translation>Die Einwohnerzahlen der einzelnen Wohngebäude sind geschätzt, nicht erhoben.</translation>
</message>
<message>
<location filename="../../algorithms/places/demand.py" />
<source>WEIGHT “{text}” is 0 everywhere. Choose another field, or leave it empty.</source>
<translation>WEIGHT „{text}“ ist überall 0. Wählen Sie ein anderes Feld, oder lassen Sie die Angabe leer.</translation>
</message>
<message>
<location filename="../../algorithms/places/demand.py" />
<source>the areas cover {km2} km². That is too much ground for a reach of {reach} m. Plan one part at a time. Or run “Estimate demand” with these areas as CENSUS, and with buildings or streets.</source>
<translation>Die Flächen umfassen {km2} km². Das ist zu viel für einen Einzugsradius von {reach} m. Planen Sie jeweils nur einen Teil. Oder führen Sie „Bedarf schätzen“ mit diesen Flächen als CENSUS und mit Gebäuden oder Straßen aus.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>Today's sites</source>
<translation>Heutige Sammelstellen</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>The collection sites that are open today. They stay open, and do not count as new sites.</source>
<translation>Die Sammelstellen, die heute in Betrieb sind. Sie bleiben bestehen und zählen nicht als neue Sammelstellen.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>Material fields (which say what a site takes)</source>
<translation>Materialfelder (was eine Sammelstelle annimmt)</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>One field with lists such as “glass;paper”; or a field for each material, with X, yes or 1; or OpenStreetMap's other_tags. Leave this empty to use a field with a name like “materials”.</source>
<translation>Ein Feld mit Listen wie „glass;paper“; oder ein Feld je Material mit X, ja oder 1; oder other_tags von OpenStreetMap. Ohne Angabe wird ein Feld mit einem Namen wie „materials“ verwendet.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>Further words for yes</source>
<translation>Weitere Wörter für Ja</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>Other words that mean yes in the material fields. The usual words of many languages are already known.</source>
<translation>Andere Wörter, die in den Materialfeldern Ja bedeuten. Die üblichen Wörter vieler Sprachen sind schon bekannt.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>Join today's containers into one site within (metres)</source>
<translation>Heutige Behälter zusammenfassen bis (Meter Abstand)</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>Containers this close together count as one site, with their capacities and materials added up. A candidate this close counts as that site. Leave this empty to join only rows at the same position, or within 15 m in an OpenStreetMap file. -1 keeps all rows apart.</source>
<translation>Behälter, die so nah beieinander stehen, zählen als eine Sammelstelle. Ihre Kapazitäten und Materialien werden zusammengezählt. Ein Kandidat in diesem Abstand zählt als diese Sammelstelle. Ohne Angabe werden nur Zeilen an derselben Position zusammengefasst, in einer OpenStreetMap-Datei bis 15 m Abstand. Mit -1 bleiben alle Zeilen getrennt.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>{merged}, so {rows} rows make {n} {n:site|sites}.</source>
<translation>{merged}. Daher ergeben {rows} Zeilen {n} {n:Sammelstelle|Sammelstellen}.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>Material (only today's sites that take it count)</source>
<translation>Material (es zählen nur heutige Sammelstellen, die es annehmen)</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>For example “glass”, or a list of materials. Kinds of the material count too, such as glass_bottles. Leave this empty to count all of today's sites.</source>
<translation>Zum Beispiel „glass“ oder eine Liste von Materialien. Unterarten des Materials zählen mit, etwa glass_bottles. Ohne Angabe zählen alle heutigen Sammelstellen.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>MERGE_WITHIN must be 0 or more, or -1 to keep all rows apart.</source>
<translation>MERGE_WITHIN muss mindestens 0 sein, oder -1, damit alle Zeilen getrennt bleiben.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>the materials are: {names}.</source>
<translation>Die Materialien sind: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>{n} of {all} {all:site|sites} {n:takes|take} {material}.</source>
<translation>{n} von {all} {all:Sammelstelle|Sammelstellen} {n:nimmt|nehmen} {material} an.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>rows within {metres} m of each other are one site</source>
<translation>Zeilen mit höchstens {metres} m Abstand voneinander bilden eine Sammelstelle</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>rows at the same position are one site (set MERGE_WITHIN to -1 to keep them apart)</source>
<translation>Zeilen an derselben Position bilden eine Sammelstelle (setzen Sie MERGE_WITHIN auf -1, um sie getrennt zu halten)</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>some rows form chains in which each is near the next. That makes sites up to {metres} m long, which begin at {features}. Each such site counts at one point only.</source>
<translation>Einige Zeilen bilden Ketten, in denen jede nah an der nächsten liegt. So entstehen bis zu {metres} m lange Sammelstellen, die bei {features} beginnen. Jede davon zählt nur an einem Punkt.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>{n} of the {all} entries in the list of today's sites {n:has|have} no material on record, and {n:is|are} not counted.</source>
<translation>Bei {n} der {all} Einträge in der Liste der heutigen Sammelstellen ist kein Material angegeben. {n:Er wird|Sie werden} nicht gezählt.</translation>
</message>
<message>
<location filename="../../algorithms/places/id_choice.py" />
<source>the ids in {table} could mean the field “{field}” or the feature ids. Set {parameter} to “{fid}” for the feature ids. Or set it to “{field}”, which must have no empty or repeated values.</source>
<translation>Die IDs in {table} können das Feld „{field}“ oder die Objekt-IDs meinen. Setzen Sie {parameter} für die Objekt-IDs auf „{fid}“. Oder wählen Sie „{field}“; dieses Feld darf keine leeren oder doppelten Werte haben.</translation>
</message>
<message>
<location filename="../../algorithms/places/id_choice.py" />
<source>its field “{field}” has the ids of {table}, and is used.</source>
<translation>Das Feld „{field}“ enthält die IDs aus {table} und wird verwendet.</translation>
</message>
<message>
<location filename="../../algorithms/places/id_choice.py" />
<source>Use the feature ids</source>
<translation>Objekt-IDs verwenden</translation>
</message>
<message>
<location filename="../../algorithms/places/materials.py" />
<source>{parameter} needs to know what each site takes. Set MATERIALS to the fields that record it, or add a field “materials” with words such as “glass;paper”.</source>
<translation>Für {parameter} muss bekannt sein, was jede Sammelstelle annimmt. Setzen Sie MATERIALS auf die Felder, die das angeben, oder ergänzen Sie ein Feld „materials“ mit Wörtern wie „glass;paper“.</translation>
</message>
<message>
<location filename="../../algorithms/places/materials.py" />
<source>“{field}” says neither yes nor no to “{name}” or another material in {features}. That counts as no.</source>
<translation>„{field}“ enthält bei {features} für „{name}“ oder ein anderes Material weder Ja noch Nein. Das zählt als Nein.</translation>
</message>
<message>
<location filename="../../algorithms/places/materials.py" />
<source>“{field}” says what is not taken in {features}, such as “{text}”. List only what is taken there.</source>
<translation>„{field}“ nennt bei {features}, was nicht angenommen wird, etwa „{text}“. Führen Sie dort nur auf, was angenommen wird.</translation>
</message>
<message>
<location filename="../../algorithms/places/materials.py" />
<source>MATERIAL is given, but no point has a material. Set MATERIALS to the fields that record them.</source>
<translation>MATERIAL ist angegeben, aber kein Punkt hat ein Material. Setzen Sie MATERIALS auf die Felder mit den Materialien.</translation>
</message>
<message>
<location filename="../../algorithms/places/materials.py" />
<source>no point accepts “{name}”. The materials here are: {present}.</source>
<translation>Kein Punkt nimmt „{name}“ an. Hier gibt es diese Materialien: {present}.</translation>
</message>
<message>
<location filename="../../algorithms/places/names.py" />
<source>Leave this empty to use a field with a name like “name” whose values differ from site to site.</source>
<translation>Ohne Angabe wird ein Feld mit einem Namen wie „name“ verwendet, dessen Werte sich von Standort zu Standort unterscheiden.</translation>
</message>
<message>
<location filename="../../algorithms/places/names.py" />
<source>Name field of today's sites</source>
<translation>Namensfeld der heutigen Sammelstellen</translation>
</message>
<message>
<location filename="../../algorithms/places/names.py" />
<source>Streets for names and maps only</source>
<translation>Straßen nur für Namen und Karten</translation>
</message>
<message>
<location filename="../../algorithms/places/names.py" />
<source>These streets give the new sites their names, and are the background of the report's maps. Leave this empty to use the streets that people travel on.</source>
<translation>Diese Straßen geben den neuen Sammelstellen ihre Namen und bilden den Hintergrund der Karten im Bericht. Ohne Angabe werden die Straßen verwendet, auf denen die Wege verlaufen.</translation>
</message>
<message>
<location filename="../../algorithms/places/names.py" />
<source>Street name field</source>
<translation>Feld für Straßennamen</translation>
</message>
<message>
<location filename="../../algorithms/places/names.py" />
<source>Leave this empty to use a field with a name like “name”.</source>
<translation>Ohne Angabe wird ein Feld mit einem Namen wie „name“ verwendet.</translation>
</message>
<message>
<location filename="../../algorithms/places/names.py" />
<source>Name field of the candidates</source>
<translation>Namensfeld der Kandidaten</translation>
</message>
<message>
<location filename="../../algorithms/places/site_names.py" />
<source>plot {id}</source>
<translation>Standort {id}</translation>
</message>
<message>
<location filename="../../algorithms/plain_words.py" />
<source>“{text}”</source>
<translation>„{text}“</translation>
</message>
<message>
<location filename="../../algorithms/plain_words.py" />
<source>none</source>
<translation>keine</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>This plan is not proven to be the best, but it is within {gap} of the best possible plan.</source>
<translation>Ob dieser Plan der beste ist, ist nicht nachgewiesen. Er weicht höchstens {gap} vom bestmöglichen Plan ab.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>The aim is the greatest expected use of the sites. This plan reaches {objective}.</source>
<translation>Das Ziel ist die größte erwartete Nutzung der Sammelstellen. Dieser Plan erreicht {objective}.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>Its score is {objective}. No plan can do better than {bound}.</source>
<translation>Seine Punktzahl ist {objective}. Kein Plan kann besser sein als {bound}.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>{gap}, with sites kept</source>
<translation>{gap}, mit beibehaltenen Sammelstellen</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>proven</source>
<translation>nachgewiesen</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>is the most that a better plan could gain</source>
<translation>könnte ein besserer Plan höchstens gewinnen</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>Containers were set by hand. The plan is priced and checked, but a better one may exist.</source>
<translation>Die Behälter wurden von Hand festgelegt. Der Plan ist durchgerechnet und geprüft, es kann aber einen besseren geben.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>The search kept the other sites, and added at most {n} {n:site|sites} nearby.</source>
<translation>Die Suche hat die übrigen Sammelstellen beibehalten und in der Nähe höchstens {n} ergänzt.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>Within these limits, no plan is more than {gap} better.</source>
<translation>In diesem Rahmen ist kein Plan um mehr als {gap} besser.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>This order is proven optimal. No other order of these sites does better.</source>
<translation>Diese Reihenfolge ist nachweislich optimal. Keine andere Reihenfolge dieser Sammelstellen ist besser.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>This plan is proven optimal. Under these rules, no plan has cheaper containers and emptying.</source>
<translation>Dieser Plan ist nachweislich optimal. Unter diesen Regeln kosten Behälter und Leerung in keinem Plan weniger.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>This plan is proven optimal. Under these rules, no other plan on these candidate sites does better.</source>
<translation>Dieser Plan ist nachweislich optimal. Unter diesen Regeln ist mit diesen möglichen Standorten kein anderer Plan besser.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>No round serves more people. It is not proven that this is the shortest round that serves as many.</source>
<translation>Keine Runde versorgt mehr Personen. Es ist nicht nachgewiesen, dass dies die kürzeste Runde ist, die ebenso viele versorgt.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>No plan does better on the main aim. A second aim, such as shorter trips, might still be improved.</source>
<translation>Beim Hauptziel ist kein Plan besser. Bei einem zweiten Ziel, etwa kürzeren Wegen, ist vielleicht noch eine Verbesserung möglich.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>This plan is the best that was found. It is not proven optimal.</source>
<translation>Dieser Plan ist der beste, der gefunden wurde. Er ist nicht nachweislich optimal.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>This plan is not proven optimal, but a better plan could gain at most {gap}.</source>
<translation>Dieser Plan ist nicht nachweislich optimal, ein besserer Plan könnte aber höchstens {gap} mehr erreichen.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>Every plan needs at least {n} new sites.</source>
<translation>Jeder Plan braucht mindestens {n} neue {n:Sammelstelle|Sammelstellen}.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>No plan serves more than {n} {people}.</source>
<translation>Kein Plan versorgt mehr als {n} {people}.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>No plan can cost less than {bound} a year.</source>
<translation>Kein Plan kann weniger als {bound} pro Jahr kosten.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>Before disposal fees and sales, this plan costs {cost} a year, and no plan can cost less than {bound}.</source>
<translation>Ohne Entsorgungsentgelte und Erlöse kostet dieser Plan {cost} im Jahr, und kein Plan kann weniger als {bound} kosten.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>The score weighs the length of the round against the people who are left out. A lower score is better.</source>
<translation>Die Punktzahl wägt die Länge der Runde gegen die nicht versorgten Personen ab. Eine niedrigere Punktzahl ist besser.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>Checked</source>
<translation>Geprüft</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>but not optimised, since containers were set by hand</source>
<translation>aber nicht optimiert, da Behälter von Hand festgelegt wurden</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>Proven</source>
<translation>Nachweislich</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>to be the best small change to the earlier plan</source>
<translation>die beste kleine Änderung des früheren Plans</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>{what}, with the earlier sites kept</source>
<translation>{what}, wenn die früheren Sammelstellen bleiben</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>Not proven</source>
<translation>Nicht bewiesen</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>to be the best plan</source>
<translation>der beste Plan</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>at most above the best possible plan</source>
<translation>maximale Abweichung vom bestmöglichen Plan</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>The search kept the other sites, and added containers only nearby.</source>
<translation>Die Suche hat die übrigen Sammelstellen beibehalten und nur in der Nähe Behälter ergänzt.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>The search kept at least {n} {n:site|sites} of the earlier plan.</source>
<translation>Die Suche hat mindestens {n} {n:Sammelstelle|Sammelstellen} des früheren Plans beibehalten.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>Within these limits, no plan does better.</source>
<translation>In diesem Rahmen ist kein Plan besser.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>The score is the sum of everyone's trips.</source>
<translation>Die Punktzahl ist die Summe aller Wege.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>The score is the number served, added up over the years.</source>
<translation>Die Punktzahl ist die Zahl der Versorgten, über die Jahre summiert.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>to be the best on the main aim</source>
<translation>beim Hauptziel der beste Plan</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Measured waste</source>
<translation>Gemessene Abfallmengen</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>How much waste does each site really get?</source>
<translation>Wie viel Abfall fällt an jeder Sammelstelle wirklich an?</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Reads a log of weighings or fill readings. For each site it gives the amount of waste, how much that varies, and the longest safe time between emptyings. It finds the emptyings itself, and leaves out gaps, spikes and stuck sensors.</source>
<translation>Liest ein Protokoll von Wägungen oder Füllstandsmessungen. Für jede Sammelstelle nennt das Werkzeug die Abfallmenge, ihre Schwankung und den längsten sicheren Abstand zwischen zwei Leerungen. Es erkennt die Leerungen selbst und lässt Lücken, Ausreißer und hängende Sensoren aus.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Give its result to “Container plan” as the measured amounts.</source>
<translation>Geben Sie das Ergebnis im Werkzeug „Behälterplan“ als gemessene Mengen an.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>sensor,weighing,readings,fill level,rate,log,waste</source>
<translation>Sensor,Wägung,Messwerte,Füllstand,Füllrate,Protokoll,Abfall</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>A table with one row for each reading. A wide table also works, with one column for each site or for each date.</source>
<translation>Eine Tabelle mit einer Zeile je Messwert. Auch eine breite Tabelle mit einer Spalte je Sammelstelle oder je Datum ist möglich.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>You can leave this empty if the name of the column says what the readings are.</source>
<translation>Sie können dies leer lassen, wenn der Spaltenname die Art der Messwerte angibt.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Leave this empty to have the column recognised.</source>
<translation>Ohne Angabe wird die Spalte automatisch erkannt.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Leave this empty to use 100 for per cent, 0 for a distance, and each site's heaviest weighing for kilograms.</source>
<translation>Ohne Angabe gilt 100 bei Prozent, 0 bei einem Abstand und bei Kilogramm die schwerste Wägung der jeweiligen Sammelstelle.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Only for distances. Leave this empty to use what each sensor usually reads after an emptying.</source>
<translation>Nur für Abstände. Ohne Angabe gilt der Wert, den der jeweilige Sensor nach einer Leerung üblicherweise misst.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>For dates such as 01/02/2024, if the log does not show which part is the day.</source>
<translation>Für Datumsangaben wie 01/02/2024, wenn das Messprotokoll nicht erkennen lässt, welcher Teil der Tag ist.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Log of readings</source>
<translation>Messprotokoll</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>The readings are</source>
<translation>Art der Messwerte</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Site field</source>
<translation>Feld für die Sammelstelle</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Date field</source>
<translation>Datumsfeld</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Reading field</source>
<translation>Messwertfeld</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Stream field</source>
<translation>Fraktionsfeld</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>The waste stream, such as “glass”, if the log does not name it.</source>
<translation>Die Fraktion, etwa „glass“, wenn das Messprotokoll sie nicht nennt.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Reading of a full container</source>
<translation>Messwert bei vollem Behälter</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Reading of an empty container</source>
<translation>Messwert bei leerem Behälter</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Order of day and month</source>
<translation>Reihenfolge von Tag und Monat</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>A row for each site and stream.</source>
<translation>Eine Zeile je Sammelstelle und Fraktion.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Sites and streams that have an amount</source>
<translation>Sammelstellen und Fraktionen mit ermittelter Menge</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Sites and streams that cannot be judged</source>
<translation>Nicht auswertbare Sammelstellen und Fraktionen</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Reading the log…</source>
<translation>Messprotokoll wird gelesen…</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>the readings are shares, so 1 is full.</source>
<translation>Die Messwerte sind Anteile, 1 bedeutet also voll.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>the readings hardly go above {n}, which is very low for per cent. Set FULL to the reading of a full container. Set it to 100 if the readings are per cent.</source>
<translation>Die Messwerte steigen kaum über {n}, was für Prozent sehr niedrig ist. Setzen Sie FULL auf den Messwert eines vollen Behälters. Sind die Messwerte Prozent, geben Sie 100 an.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>kg at an emptying</source>
<translation>kg je Leerung</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Per cent full</source>
<translation>Füllgrad in Prozent</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Distance from a sensor</source>
<translation>Abstand zum Sensor</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>As the dates show it</source>
<translation>Wie aus den Daten ersichtlich</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Day, month, year</source>
<translation>Tag, Monat, Jahr</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Month, day, year</source>
<translation>Monat, Tag, Jahr</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Year, month, day</source>
<translation>Jahr, Monat, Tag</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>nothing says whether the readings are kilograms, per cent or distances. Set KIND.</source>
<translation>Es ist nicht zu erkennen, ob die Messwerte Kilogramm, Prozent oder Abstände sind. Geben Sie KIND an.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>EMPTY is for distances, and must be more than FULL.</source>
<translation>EMPTY gilt für Abstände und muss größer sein als FULL.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>most of its dates cannot be read, such as “{date}”. Check TIME_FIELD.</source>
<translation>Die meisten Datumsangaben sind nicht lesbar, etwa „{date}“. Prüfen Sie TIME_FIELD.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>{n} {n:reading is|readings are} left out, because the date cannot be read: {dates}. If its letters are wrong, set ENCODING.</source>
<translation>{n} {n:Messwert wird|Messwerte werden} ausgelassen, weil das Datum nicht lesbar ist: {dates}. Wenn die Buchstaben falsch sind, setzen Sie ENCODING.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>{n} {n:reading is|readings are} left out, for lack of a site or a usable number.</source>
<translation>{n} {n:Messwert wird|Messwerte werden} ausgelassen, weil die Sammelstelle oder eine brauchbare Zahl fehlt.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>It has too few readings.</source>
<translation>Es gibt zu wenige Messwerte.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Its readings hardly ever change. The sensor may be stuck.</source>
<translation>Die Messwerte ändern sich fast nie. Möglicherweise hängt der Sensor.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Its readings jump up and down at random, or lie outside the container.</source>
<translation>Die Messwerte springen zufällig auf und ab oder liegen außerhalb des Behälters.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>No emptying was found, so its depth is not known. Set EMPTY.</source>
<translation>Es wurde keine Leerung gefunden, daher ist die Tiefe des Behälters nicht bekannt. Geben Sie EMPTY an.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Its readings show no waste coming in.</source>
<translation>Die Messwerte zeigen keinen Zugang von Abfall.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>{share:%} a day</source>
<translation>{share:%} pro Tag</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>The readings give an amount for {n} of {all} sites. A typical container fills by {rate}.</source>
<translation>Die Messwerte ergeben für {n} von {all} Sammelstellen eine Menge. Ein typischer Behälter füllt sich um {rate}.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>{n} {n:amount is|amounts are} rough, because the readings are few or uneven.</source>
<translation>{n} {n:Menge ist|Mengen sind} nur grob bestimmt, weil es wenige oder ungleichmäßige Messwerte gibt.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>The variation shows how much the amount differs from one emptying to the next. After the safe number of days, a container is full in only one case out of twenty.</source>
<translation>Die Schwankung zeigt, wie stark sich die Menge von einer Leerung zur nächsten unterscheidet. Nach der sicheren Zahl von Tagen ist ein Behälter nur in einem von zwanzig Fällen voll.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>{n} kg a year</source>
<translation>{n} kg pro Jahr</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>The readings give no amount for any site.</source>
<translation>Die Messwerte ergeben für keine Sammelstelle eine Menge.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>The readings give an amount for {n} of {all} sites. A typical site gets {rate}.</source>
<translation>Die Messwerte ergeben für {n} von {all} Sammelstellen eine Menge. An einer typischen Sammelstelle fallen {rate} an.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Amount</source>
<translation>Menge</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Variation</source>
<translation>Schwankung</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Emptyings</source>
<translation>Leerungen</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Safe days</source>
<translation>Sichere Tage</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Days of readings</source>
<translation>Messtage</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Reliability</source>
<translation>Verlässlichkeit</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>The amounts</source>
<translation>Die Mengen</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>The amounts are based on the blue dots. The grey dots are not used. An orange mark is an emptying.</source>
<translation>Die Mengen beruhen auf den blauen Punkten. Die grauen Punkte werden nicht verwendet. Eine orangefarbene Markierung ist eine Leerung.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>The readings</source>
<translation>Die Messwerte</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Each stream at a site counts separately.</source>
<translation>Jede Fraktion an einer Sammelstelle zählt einzeln.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>{n} {n:site|sites} cannot be judged: {names}.</source>
<translation>{n} {n:Sammelstelle ist|Sammelstellen sind} nicht auswertbar: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>{n:site has|sites have} an amount</source>
<translation>{n:Sammelstelle|Sammelstellen} mit ermittelter Menge</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>emptyings were found</source>
<translation>Leerungen wurden erkannt</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>days between emptyings are safe, depending on the site</source>
<translation>Tage zwischen Leerungen sind sicher, je nach Sammelstelle</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>good</source>
<translation>gut</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>rough</source>
<translation>grob</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>cannot be judged</source>
<translation>nicht auswertbar</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Each dot is a weighing, in kg.</source>
<translation>Jeder Punkt ist eine Wägung in kg.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Each dot is a reading, in per cent full.</source>
<translation>Jeder Punkt ist ein gemessener Füllgrad in Prozent.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Sites that cannot be judged</source>
<translation>Nicht auswertbare Sammelstellen</translation>
</message>
<message>
<location filename="../../algorithms/readings/waste_log.py" />
<source>it is not clear which column holds the readings. Set VALUE_FIELD to one of: {fields}.</source>
<translation>Es ist unklar, welche Spalte die Messwerte enthält. Setzen Sie VALUE_FIELD auf eines dieser Felder: {fields}.</translation>
</message>
<message>
<location filename="../../algorithms/readings/waste_log.py" />
<source>no column names the sites. Set SITE_FIELD to one of: {fields}.</source>
<translation>Keine Spalte nennt die Sammelstellen. Setzen Sie SITE_FIELD auf eines dieser Felder: {fields}.</translation>
</message>
<message>
<location filename="../../algorithms/readings/waste_log.py" />
<source>most of its readings are no numbers, or have no site. Check VALUE_FIELD and SITE_FIELD.</source>
<translation>Die meisten Messwerte sind keine Zahlen oder haben keine Sammelstelle. Prüfen Sie VALUE_FIELD und SITE_FIELD.</translation>
</message>
<message>
<location filename="../../algorithms/readings/waste_log.py" />
<source>no column holds dates. Set TIME_FIELD to one of: {fields}.</source>
<translation>Keine Spalte enthält Datumsangaben. Setzen Sie TIME_FIELD auf eines dieser Felder: {fields}.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>The search is exact. No other rectangle ranks higher.</source>
<translation>Die Suche ist exakt. Kein anderes Rechteck hat einen höheren Rang.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>The {n} worst of {count} regions with {site}.</source>
<translation>Die {n} dringlichsten von {count} Gebieten, die {site} haben.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>A region is a rectangle with the area of a square of {side} m. No two regions overlap. A region without a site can still be close to a site just outside it, so the list gives the distance to the nearest site.</source>
<translation>Ein Gebiet ist ein Rechteck mit der Fläche eines Quadrats von {side} m Seitenlänge. Die Gebiete überlappen sich nicht. Auch bei einem Gebiet ohne Sammelstelle kann knapp außerhalb eine liegen. Deshalb nennt die Liste die Entfernung zur nächsten Sammelstelle.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Region</source>
<translation>Gebiet</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Sites in it</source>
<translation>Sammelstellen darin</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>No region has any people in it.</source>
<translation>In keinem Gebiet wohnen Menschen.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>no site for {material}</source>
<translation>keine Sammelstelle für {material}</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>no site</source>
<translation>keine Sammelstelle</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Of the {n} worst served regions, {empty} {empty:has|have} {site}.</source>
<translation>Von den {n} am schlechtesten versorgten Gebieten {empty:hat|haben} {empty} {site}.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>{n} {n:region has|regions have} {site}.</source>
<translation>{n} {n:Gebiet hat|Gebiete haben} {site}.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>The worst of {count} regions with {site}.</source>
<translation>Das dringlichste von {count} Gebieten, die {site} haben.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>the middle of a region's homes</source>
<translation>die Mitte der Wohngebäude eines Gebiets</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>a region's middle</source>
<translation>die Mitte eines Gebiets</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>The positions, and the straight-line distances to the nearest site, are measured from {middle}.</source>
<translation>Bezugspunkt für die Positionen und für die Luftlinie zur nächsten Sammelstelle ist {middle}.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Where a site is needed first</source>
<translation>Wo zuerst eine Sammelstelle nötig ist</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Regions</source>
<translation>Gebiete</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>more than {count}</source>
<translation>mehr als {count}</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>The listed regions have a population of {people}. The first region has {first}.</source>
<translation>Die aufgeführten Gebiete haben {people} Einwohner. Das erste Gebiet hat {first}.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>regions with no site</source>
<translation>Gebiete ohne Sammelstelle</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Latitude, longitude</source>
<translation>Breitengrad, Längengrad</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Score (lower is worse)</source>
<translation>Punktzahl (niedriger ist schlechter)</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Nearest site</source>
<translation>Nächste Sammelstelle</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>If two regions have the same score, the more densely inhabited one comes first.</source>
<translation>Haben zwei Gebiete dieselbe Punktzahl, steht das dichter besiedelte vorn.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>{people} in the {n} worst</source>
<translation>{people} in den {n} dringlichsten</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>in all {n} regions</source>
<translation>in allen {n} Gebieten</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Close up</source>
<translation>Im Detail</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Region {n}</source>
<translation>Gebiet {n}</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_styles.py" />
<source>The {n} worst {n:region|regions}</source>
<translation>{n} {n:dringlichstes Gebiet|dringlichste Gebiete}</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_styles.py" />
<source>Suggested point</source>
<translation>Vorgeschlagener Punkt</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_styles.py" />
<source>Further regions</source>
<translation>Weitere Gebiete</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Underserved regions</source>
<translation>Unterversorgte Gebiete</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Which areas need a site first?</source>
<translation>Welche Gebiete brauchen zuerst eine Sammelstelle?</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>This tool needs no list of candidate sites. It lays a grid over the study area, and tries every rectangle that is about one walk across. It then ranks the rectangles that today's sites serve worst. The regions never overlap.</source>
<translation>Dieses Werkzeug braucht keine Liste möglicher Standorte. Es legt ein Gitter über das Untersuchungsgebiet und prüft jedes Rechteck, das etwa einen Fußweg breit ist. Dann ordnet es die Rechtecke, die von den heutigen Sammelstellen am schlechtesten versorgt werden, nach ihrem Rang. Die Gebiete überlappen sich nie.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>If you give a population, empty land is never proposed, and the denser of two equal regions comes first. If you give the material fields, you can ask for one material, or weigh all materials together.</source>
<translation>Wenn Sie die Bevölkerung angeben, wird nie unbewohntes Land vorgeschlagen, und von zwei gleichrangigen Gebieten steht das dichter besiedelte vorn. Wenn Sie die Materialfelder angeben, können Sie nach einem Material fragen oder alle Materialien gemeinsam bewerten.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>The suggested points, one in each region, can be the candidates of any siting tool.</source>
<translation>Die vorgeschlagenen Punkte, einer je Gebiet, können jedem Werkzeug zur Standortwahl als Kandidaten dienen.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>gaps,accessibility,priority,grid,raster,materials,depots,waste,recycling</source>
<translation>Lücken,Erreichbarkeit,Priorität,Gitter,Raster,Materialien,Sammelstellen,Abfall,Recycling</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Study area</source>
<translation>Untersuchungsgebiet</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>The regions lie inside these polygons. Leave this empty to use the area around the homes.</source>
<translation>Die Gebiete liegen innerhalb dieser Polygone. Ohne Angabe wird die Fläche rund um die Wohngebäude verwendet.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>The collection sites that are open today.</source>
<translation>Die Sammelstellen, die heute in Betrieb sind.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Reach (metres)</source>
<translation>Einzugsradius (Meter)</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>A region has the area of a square with this side. None of its sides is twice as long.</source>
<translation>Ein Gebiet hat die Fläche eines Quadrats mit dieser Seitenlänge. Keine seiner Seiten ist doppelt so lang.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Homes (points, buildings or census areas)</source>
<translation>Wohngebäude (Punkte, Gebäude oder Zensusgebiete)</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>The people of a polygon that is larger than a cell are spread over its area. All other features count at their centre.</source>
<translation>Ist ein Polygon größer als eine Zelle, werden seine Einwohner über seine Fläche verteilt. Alle anderen Objekte zählen an ihrem Mittelpunkt.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Streets (for the report)</source>
<translation>Straßen (für den Bericht)</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>The streets give the regions their names, and are the background of the maps. They do not affect the search.</source>
<translation>Die Straßen geben den Gebieten ihre Namen und bilden den Hintergrund der Karten. Auf die Suche haben sie keinen Einfluss.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Rank by</source>
<translation>Rangfolge nach</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>The region with the lowest value comes first. The rankings by person and by density need a population.</source>
<translation>Das Gebiet mit dem niedrigsten Wert steht vorn. Die Rangfolgen pro Person und nach Dichte brauchen die Bevölkerung.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Share of cells with a site (SA)</source>
<translation>Anteil der Zellen mit Sammelstelle (SA)</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Sites for each person (PL)</source>
<translation>Sammelstellen pro Person (PL)</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Access to all materials (IE)</source>
<translation>Zugang zu allen Materialien (IE)</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Access to all materials, by population density</source>
<translation>Zugang zu allen Materialien, nach Bevölkerungsdichte</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Number of regions</source>
<translation>Anzahl der Gebiete</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Leave this empty to list every region that has no site. If all regions have one, the ten worst are listed.</source>
<translation>Ohne Angabe wird jedes Gebiet ohne Sammelstelle aufgeführt. Haben alle Gebiete eine, werden die zehn dringlichsten aufgeführt.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Cell size (metres)</source>
<translation>Zellengröße (Meter)</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>The side of a grid cell.</source>
<translation>Die Seitenlänge einer Gitterzelle.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>The regions, numbered by priority.</source>
<translation>Die Gebiete, nach Dringlichkeit nummeriert.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Suggested points</source>
<translation>Vorgeschlagene Punkte</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>A point among the people of each region.</source>
<translation>Ein Punkt inmitten der Einwohner jedes Gebiets.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>For each cell, the value of the region around it.</source>
<translation>Für jede Zelle der Wert des Gebiets, das sie umgibt.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Regions listed</source>
<translation>Aufgeführte Gebiete</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Give a STUDY_AREA, or give homes (DEMAND) around which it can be drawn.</source>
<translation>Geben Sie STUDY_AREA an, oder Wohngebäude (DEMAND), um die das Gebiet gezogen werden kann.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>no feature has a usable position. Check the layer's geometry and its CRS.</source>
<translation>Kein Objekt hat eine brauchbare Position. Prüfen Sie die Geometrie und das KBS des Layers.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>No materials are recorded, so all sites are assumed to take the same material.</source>
<translation>Es sind keine Materialien eingetragen. Deshalb wird für alle Sammelstellen dasselbe Material angenommen.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Both DEMAND and POPULATION_RASTER are given. Clear one of them.</source>
<translation>Sowohl DEMAND als auch POPULATION_RASTER sind angegeben. Leeren Sie eine der beiden Angaben.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Indicator</source>
<translation>Indikator</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Homes</source>
<translation>Wohngebäude</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>The language of the papers and the layers: en, de, es or id. Leave this empty to use the language of QGIS.</source>
<translation>Die Sprache der Unterlagen und der Layer: en, de, es oder id. Ohne Angabe gilt die Sprache von QGIS.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Leave this empty to use the project's title, or else the name of the homes' file.</source>
<translation>Ohne Angabe wird der Projekttitel verwendet, sonst der Name der Datei mit den Wohngebäuden.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>This text is added to the rights that the layers' metadata name. OpenStreetMap is credited where its data is recognised.</source>
<translation>Dieser Text ergänzt die Rechte, die in den Metadaten der Layer stehen. OpenStreetMap wird als Quelle genannt, wo seine Daten erkannt werden.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Language of the papers</source>
<translation>Sprache der Unterlagen</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>For example € or CHF. Leave this empty to use the currency of the typical prices, or of the country.</source>
<translation>Zum Beispiel € oder CHF. Ohne Angabe gilt die Währung der Richtpreise oder des Landes.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Name of the town</source>
<translation>Name der Gemeinde</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Name of the plan</source>
<translation>Name des Plans</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Leave this empty to use the name of the tool.</source>
<translation>Ohne Angabe wird der Name des Werkzeugs verwendet.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>For example “pupils”. Leave this empty to say “residents”, or “homes” if there is no weight.</source>
<translation>Zum Beispiel „Schulkinder“. Ohne Angabe heißt es „Einwohner“, oder „Wohngebäude“, wenn es keine Gewichtung gibt.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Credit for the data</source>
<translation>Quellenangabe für die Daten</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Report</source>
<translation>Bericht</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>A paper for the council. It opens in a browser without internet, and prints on A4.</source>
<translation>Eine Vorlage für den Gemeinderat. Sie öffnet sich ohne Internet im Browser und lässt sich auf A4 drucken.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Report to edit</source>
<translation>Bericht zum Bearbeiten</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>The report as a text document, for Word or LibreOffice.</source>
<translation>Der Bericht als Textdokument für Word oder LibreOffice.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Every site and every home, with all their columns. It is not for publication.</source>
<translation>Alle Sammelstellen und alle Wohngebäude mit sämtlichen Spalten. Die Listen sind nicht zur Veröffentlichung bestimmt.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Writing the layers…</source>
<translation>Layer werden geschrieben…</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Currency</source>
<translation>Währung</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Extent of the report's map</source>
<translation>Ausdehnung der Karte im Bericht</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Leave this empty to show where most people live, with insets for outlying parts.</source>
<translation>Ohne Angabe zeigt die Karte, wo die meisten Einwohner wohnen, mit Nebenkarten für abgelegene Ortsteile.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>What the weight counts</source>
<translation>Was die Gewichtung zählt</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Full lists</source>
<translation>Vollständige Listen</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>MAP_EXTENT is empty, or lies far from the town. Write it as “west,east,south,north [EPSG:4326]”.</source>
<translation>MAP_EXTENT ist leer oder liegt weit von der Gemeinde entfernt. Schreiben Sie die Ausdehnung als „West,Ost,Süd,Nord [EPSG:4326]“.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Writing the report…</source>
<translation>Bericht wird geschrieben…</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>by the table of travel costs</source>
<translation>nach der Tabelle der Wegekosten</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>in a straight line</source>
<translation>in Luftlinie</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>along the streets</source>
<translation>entlang der Straßen</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>on foot along the streets</source>
<translation>zu Fuß entlang der Straßen</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>by bicycle</source>
<translation>mit dem Fahrrad</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>by car</source>
<translation>mit dem Auto</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>along the streets that trucks may use</source>
<translation>entlang der für Lkw zugelassenen Straßen</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Method</source>
<translation>Methode</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>latitude {y}, longitude {x}</source>
<translation>Breite {y}, Länge {x}</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>yes</source>
<translation>ja</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>no</source>
<translation>nein</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>features {ids}</source>
<translation>Objekte {ids}</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>{n} features</source>
<translation>{n} Objekte</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>by an expression</source>
<translation>nach einem Ausdruck</translation>
</message>
<message>
<location filename="../../algorithms/routes/calendar.py" />
<source>“{name}” is not a time of day in {features}. Write it as 08:00.</source>
<translation>„{name}“ ist bei {features} keine Uhrzeit. Schreiben Sie sie in der Form 08:00.</translation>
</message>
<message>
<location filename="../../algorithms/routes/calendar.py" />
<source>{name} “{text}” is not a list of days. Write their numbers, such as 6 7, or Sat Sun.</source>
<translation>{name} „{text}“ ist keine Liste von Tagen. Schreiben Sie ihre Nummern, etwa 6 7, oder Sa So.</translation>
</message>
<message>
<location filename="../../algorithms/routes/calendar.py" />
<source>{name} names days of the week, so DAYS must be whole weeks, such as 7 or 14. It is {n}.</source>
<translation>{name} nennt Wochentage, daher muss DAYS ganze Wochen umfassen, etwa 7 oder 14. Angegeben ist {n}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/calendar.py" />
<source>{name} “{text}” is not a time of day. Write it as 06:30.</source>
<translation>{name} „{text}“ ist keine Uhrzeit. Schreiben Sie sie in der Form 06:30.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Collection routes</source>
<translation>Tourenplanung</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>How many trucks, and which way do they go?</source>
<translation>Wie viele Fahrzeuge sind nötig, und wo fahren sie?</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Plans the routes for all waste streams. It uses as few trucks, or as cheap trucks, as possible, with little driving and working days of similar length. A truck unloads as often as needed, and returns empty within its shift. In a cycle of several days, the tool also chooses the days for each stop.</source>
<translation>Plant die Touren für alle Fraktionen. Das Werkzeug setzt möglichst wenige oder möglichst günstige Fahrzeuge ein, mit wenig Fahrzeit und ähnlich langen Arbeitstagen. Ein Fahrzeug entlädt so oft wie nötig und kehrt innerhalb seiner Schicht leer zurück. Bei einem mehrtägigen Zyklus wählt das Werkzeug auch die Tage für jeden Haltepunkt.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>If no truck can reach a stop, hold its waste or fit it into a shift, the stop is listed with the reason. The routes are checked against every rule, but are not proven to be the best.</source>
<translation>Kann kein Fahrzeug einen Haltepunkt erreichen, seinen Abfall aufnehmen oder ihn in einer Schicht unterbringen, wird er mit dem Grund aufgeführt. Die Touren werden gegen alle Regeln geprüft, sind aber nicht nachweislich die besten.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>routes,trucks,vehicle routing,vrp,fleet,shift,schedule,emptying,gpx,waste,collection</source>
<translation>Touren,Routen,Fahrzeuge,Lkw,Tourenplanung,vrp,Fuhrpark,Schicht,Fahrplan,Leerung,gpx,Abfall,Sammlung,Abfuhr</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>A map, the stops and the directions for each truck and day.</source>
<translation>Eine Karte, die Haltepunkte und die Wegbeschreibung für jedes Fahrzeug und jeden Tag.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Schedule</source>
<translation>Fahrplan</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Each route's stops, with times and loads.</source>
<translation>Die Haltepunkte jeder Tour mit Uhrzeiten und Ladungen.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Stops left out</source>
<translation>Ausgelassene Haltepunkte</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Each stop that is on no route, with the reason.</source>
<translation>Jeder Haltepunkt, der auf keiner Tour liegt, mit dem Grund.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Routes</source>
<translation>Touren</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>A line for each truck and day.</source>
<translation>Eine Linie je Fahrzeug und Tag.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Drivers' sheets</source>
<translation>Tourenblätter</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Routes for a navigator</source>
<translation>Touren für ein Navigationsgerät</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>A track for each route, and the stops as waypoints.</source>
<translation>Ein Track je Tour und die Haltepunkte als Wegpunkte.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Days in the cycle</source>
<translation>Tage im Zyklus</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Trucks, of all types</source>
<translation>Fahrzeuge aller Typen</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Minutes of driving in the cycle</source>
<translation>Fahrzeit im Zyklus in Minuten</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Minutes of work in the cycle</source>
<translation>Arbeitszeit im Zyklus in Minuten</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>The share of the trucks' shifts that the routes fill</source>
<translation>Anteil der Schichtzeit, den die Touren ausfüllen</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Metres driven in the cycle</source>
<translation>Gefahrene Meter im Zyklus</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Cost of one cycle, including its share of owning the trucks</source>
<translation>Kosten eines Zyklus, mit den anteiligen Fixkosten der Fahrzeuge</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Cost of a year, if both prices are given. For a container plan, it is that plan's whole cost, with the routes in place of its price for emptying the routed stops</source>
<translation>Kosten eines Jahres, wenn beide Preise angegeben sind. Bei einem Behälterplan sind es dessen Gesamtkosten, wobei die Touren seinen Preis für die Leerung der angefahrenen Haltepunkte ersetzen</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>The container plan's own yearly cost of emptying, which the routes replace</source>
<translation>Jährliche Leerungskosten laut Behälterplan, die durch die Touren ersetzt werden</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>The fewest minutes of driving that any routes for these stops could take</source>
<translation>Fahrzeit in Minuten, die Touren für diese Haltepunkte mindestens brauchen</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>The fewest trucks that any routes for these stops could take</source>
<translation>Zahl der Fahrzeuge, die Touren für diese Haltepunkte mindestens brauchen</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>The trucks of today's routes</source>
<translation>Fahrzeuge der heutigen Touren</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Minutes of work in today's routes</source>
<translation>Arbeitszeit der heutigen Touren in Minuten</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Metres driven in today's routes</source>
<translation>Gefahrene Meter der heutigen Touren</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Always “feasible”, because routes are not proven best</source>
<translation>Immer „feasible“, weil Touren nicht nachweislich die besten sind</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>{n} hours of driving</source>
<translation>{n} Stunden Fahrzeit</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Reading the layers…</source>
<translation>Layer werden gelesen…</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>{name} needs the streets (NETWORK). Give the streets, or clear {name}.</source>
<translation>{name} braucht die Straßen (NETWORK). Geben Sie die Straßen an, oder leeren Sie {name}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>The column “side” of {types} needs the streets (NETWORK). Give the streets, or clear that column.</source>
<translation>Die Spalte „side“ von {types} braucht die Straßen (NETWORK). Geben Sie die Straßen an, oder leeren Sie diese Spalte.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>The trucks go in a straight line, at {speed} km/h.</source>
<translation>Die Fahrten werden in Luftlinie mit {speed} km/h gerechnet.</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>{move} ({length})</source>
<translation>{move} ({length})</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>{n} m</source>
<translation>{n} m</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>At the roundabout stay in {street}</source>
<translation>Durch den Kreisverkehr, weiterhin {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Enter the roundabout</source>
<translation>In den Kreisverkehr einfahren</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>At the roundabout take exit {n} into {street}</source>
<translation>Im Kreisverkehr die {n}. Ausfahrt nehmen: {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Reverse to turn round, then follow {street}</source>
<translation>Zum Wenden zurücksetzen, dann weiter: {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Turn round, then follow {street}</source>
<translation>Wenden, dann weiter: {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Follow {street}</source>
<translation>Weiter: {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Reverse to turn sharp left, then follow {street}</source>
<translation>Zurücksetzen und scharf links abbiegen: {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Reverse to turn sharp right, then follow {street}</source>
<translation>Zurücksetzen und scharf rechts abbiegen: {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>{n} km</source>
<translation>{n} km</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>a street with no name</source>
<translation>Straße ohne Namen</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Turn left to stay in {street}</source>
<translation>Links abbiegen, weiterhin {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Turn right to stay in {street}</source>
<translation>Rechts abbiegen, weiterhin {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Turn sharp left into {street}</source>
<translation>Scharf links abbiegen: {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Turn sharp right into {street}</source>
<translation>Scharf rechts abbiegen: {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Turn left into {street}</source>
<translation>Links abbiegen: {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Turn right into {street}</source>
<translation>Rechts abbiegen: {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Bear left into {street}</source>
<translation>Leicht links abbiegen: {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Bear right into {street}</source>
<translation>Leicht rechts abbiegen: {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>Writing the drivers' sheets…</source>
<translation>Tourenblätter werden geschrieben…</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>{start} to {finish}: {stops} {stops:stop|stops}, {trips} {trips:unloading|unloadings}, {km} km.</source>
<translation>{start} bis {finish}: {stops} {stops:Haltepunkt|Haltepunkte}, {trips} {trips:Entladung|Entladungen}, {km} km.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>No.</source>
<translation>Nr.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>Time</source>
<translation>Zeit</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>Where</source>
<translation>Wo</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>What</source>
<translation>Was</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>On board</source>
<translation>Ladung gesamt</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>Done</source>
<translation>Erledigt</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>The truck must reverse {n} {n:time|times}. The places are marked ▲.</source>
<translation>Das Fahrzeug muss {n}-mal rückwärtsfahren. Die Stellen sind mit ▲ markiert.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>Break until {time}</source>
<translation>Pause bis {time}</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>exchange the skip</source>
<translation>Mulde tauschen</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>visit {n} of {all}</source>
<translation>Anfahrt {n} von {all}</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>Calendar</source>
<translation>Kalender</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>The whole route</source>
<translation>Die ganze Tour</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>Stops {first} to {last}</source>
<translation>Haltepunkte {first} bis {last}</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>Unload {stream}</source>
<translation>{stream} entladen</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>The tool reads OpenStreetMap's tags for access, limits, barriers, turns and speeds. Leave this empty to use “Truck”.</source>
<translation>Das Werkzeug liest die OpenStreetMap-Tags für Zufahrt, Beschränkungen, Sperren, Abbiegeregeln und Geschwindigkeiten. Ohne Angabe gilt „Lkw“.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>The speed on straight lines, and on streets without a speed limit. Leave this empty to use a speed for each road class, or else 30 km/h.</source>
<translation>Die Geschwindigkeit in Luftlinie und auf Straßen ohne Tempolimit. Ohne Angabe gilt eine Geschwindigkeit je Straßenklasse, sonst 30 km/h.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>There is room at dead ends, at turning places, at the depot and at the unloading sites.</source>
<translation>Platz zum Wenden gibt es am Ende von Sackgassen, an Wendeplätzen, auf dem Betriebshof und an den Entladestellen.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>A side loader can only empty what stands on its own side of the street.</source>
<translation>Ein Seitenlader kann nur leeren, was auf seiner Straßenseite steht.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>One row for each pair of places among the stops, the depot and the unloading sites; or a matrix. A missing pair means that there is no way.</source>
<translation>Eine Zeile für jedes Paar aus Haltepunkten, Betriebshof und Entladestellen, oder eine Matrix. Fehlt ein Paar, gibt es dort keine Verbindung.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>Leave this empty to use the depot's own value that the table contains, or else “depot”.</source>
<translation>Ohne Angabe gilt der Wert des Betriebshofs, der in der Tabelle vorkommt, sonst „depot“.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>Leave this empty to use the field whose values the table contains, or else “tip 1”, “tip 2” and so on.</source>
<translation>Ohne Angabe gilt das Feld, dessen Werte in der Tabelle vorkommen, sonst „tip 1“, „tip 2“ und so weiter.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>A truck may turn round</source>
<translation>Wenden erlaubt</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>Stops must lie</source>
<translation>Lage der Haltepunkte</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>The depot's id in the cost table</source>
<translation>ID des Betriebshofs in der Kostentabelle</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>Id field of the unloading sites</source>
<translation>ID-Feld der Entladestellen</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>the table names the stops by “{field}”.</source>
<translation>Die Tabelle bezeichnet die Haltepunkte nach „{field}“.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>the table calls the depot “{id}”.</source>
<translation>In der Tabelle heißt der Betriebshof „{id}“.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>The unloading sites are {ids}.</source>
<translation>Die Entladestellen sind {ids}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>Cost table, instead of streets</source>
<translation>Kostentabelle, anstelle von Straßen</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>Only where there is room</source>
<translation>Nur wo Platz ist</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>Also at junctions</source>
<translation>Auch an Kreuzungen</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>Also at junctions and stops</source>
<translation>Auch an Kreuzungen und Haltepunkten</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>On either side of the truck</source>
<translation>Links oder rechts vom Fahrzeug</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>On the truck's right</source>
<translation>Rechts vom Fahrzeug</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>On the truck's left</source>
<translation>Links vom Fahrzeug</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>{table} has none of its ids ({own}); it has {ids}. Set {parameter}, so that the stops, the depot and the unloading sites all have ids of their own.</source>
<translation>{table} enthält keine der IDs dieses Layers ({own}), sondern {ids}. Setzen Sie {parameter} so, dass die Haltepunkte, der Betriebshof und die Entladestellen jeweils eigene IDs haben.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>the ids of {table} fit both “{one}” and “{other}”, which mean different stops. Set {parameter} to one.</source>
<translation>Die IDs aus {table} passen sowohl zu „{one}“ als auch zu „{other}“, die verschiedene Haltepunkte bezeichnen. Setzen Sie {parameter} auf eines davon.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>{n} {n:place is|places are} in no row (ids {ids}).</source>
<translation>{n} {n:Ort kommt|Orte kommen} in keiner Zeile vor (IDs {ids}).</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>{n} {n:pair has|pairs have} no cost, so no truck drives {n:it|them}.</source>
<translation>Für {n} {n:Paar|Paare} fehlen die Kosten, daher fährt kein Fahrzeug diese {n:Strecke|Strecken}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The routes repeat after this many days, such as 7 or 14. If you leave this empty, the cycle has as many weeks as a container plan needs. For other stops it is one week if rest days are named, and else one day.</source>
<translation>Nach so vielen Tagen wiederholen sich die Touren, etwa nach 7 oder 14. Ohne Angabe hat der Zyklus so viele Wochen, wie ein Behälterplan braucht. Bei anderen Haltepunkten dauert er eine Woche, wenn Ruhetage genannt sind, sonst einen Tag.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The numbers of the days without work, such as “6 7”. Write “Sat Sun” for every week.</source>
<translation>Die Nummern der arbeitsfreien Tage, etwa „6 7“. Schreiben Sie „Sa So“, wenn sie für jede Woche gelten.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Where the trucks start and end. The truck types can name several depots. In a script you can write “x,y [EPSG:…]”.</source>
<translation>Hier beginnen und enden die Touren. In den Fahrzeugtypen können mehrere Betriebshöfe genannt sein. In einem Skript können Sie „x,y [EPSG:…]“ schreiben.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The transfer stations, landfills or plants where the trucks unload. Leave this empty to unload at the depot. The layer may have the fields “streams”, “opens” and “closes”.</source>
<translation>Die Umladestationen, Deponien oder Anlagen, an denen die Fahrzeuge entladen. Ohne Angabe wird auf dem Betriebshof entladen. Der Layer kann die Felder „streams“, „opens“ und „closes“ haben.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The greatest number of trucks, for all streams together. Leave this empty to use as few trucks as possible.</source>
<translation>Die Höchstzahl der Fahrzeuge für alle Fraktionen zusammen. Ohne Angabe werden so wenige Fahrzeuge wie möglich eingesetzt.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>A truck of 26 t carries about 9,500 kg. If the stops have loads, this figure or the volume is needed.</source>
<translation>Ein Fahrzeug mit 26 t hat etwa 9.500 kg Nutzlast. Haben die Haltepunkte Mengen, ist dieser Wert oder das Volumen nötig.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The volume of loose waste. A body of 20 m³ that presses the waste to a quarter holds 80 m³. That figure is assumed for a container plan.</source>
<translation>Das Volumen an losem Abfall. Ein Aufbau mit 20 m³, der den Abfall auf ein Viertel verdichtet, fasst 80 m³. Bei einem Behälterplan wird dieser Wert angenommen.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The time from leaving the depot to returning, including the break.</source>
<translation>Die Zeit von der Abfahrt am Betriebshof bis zur Rückkehr, einschließlich der Pause.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>It begins 3 to 5 hours into a shift of 8 hours. A truck that is back within 5 hours needs no break.</source>
<translation>Sie beginnt 3 bis 5 Stunden nach Anfang einer Schicht von 8 Stunden. Ist ein Fahrzeug binnen 5 Stunden zurück, entfällt sie.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The time that each unloading takes.</source>
<translation>Die Dauer einer Entladung.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The cost of the truck and its crew, from leaving the depot to returning.</source>
<translation>Die Kosten für Fahrzeug und Besatzung von der Abfahrt am Betriebshof bis zur Rückkehr.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Two times of day, such as 11:00-12:00. Leave this empty for a break near the middle of the shift.</source>
<translation>Zwei Uhrzeiten, etwa 11:00-12:00. Ohne Angabe liegt die Pause ungefähr in der Mitte der Schicht.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The total working time may grow by this much, so that the work is spread evenly over days and drivers. Set it to 0 for the least driving.</source>
<translation>Um so viel darf die gesamte Arbeitszeit steigen, damit sich die Arbeit gleichmäßig auf Tage und Fahrpersonal verteilt. Mit 0 erhalten Sie die geringste Fahrzeit.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Rest days</source>
<translation>Ruhetage</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Depot</source>
<translation>Betriebshof</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Unloading sites</source>
<translation>Entladestellen</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>A table with the columns {needed}. It may also have {others}. An empty cell takes the value of the settings below. Leave this empty if all trucks are of the one type that those settings describe.</source>
<translation>Eine Tabelle mit den Spalten {needed}. Sie kann außerdem {others} enthalten. Für eine leere Zelle gilt der Wert der Einstellungen unten. Lassen Sie dies leer, wenn alle Fahrzeuge dem einen Typ entsprechen, den diese Einstellungen beschreiben.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Trucks</source>
<translation>Fahrzeuge</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>A truck carries (kg)</source>
<translation>Nutzlast (kg)</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>A truck holds (m³)</source>
<translation>Ladevolumen (m³)</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The shift starts at</source>
<translation>Schichtbeginn</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>A truck leaves later if it would only wait.</source>
<translation>Ein Fahrzeug fährt später ab, wenn es sonst nur warten würde.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Shift (minutes)</source>
<translation>Schicht (Minuten)</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Break (minutes)</source>
<translation>Pause (Minuten)</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Unloading (minutes)</source>
<translation>Entladen (Minuten)</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Cost of a kilometre</source>
<translation>Kosten je Kilometer</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The cost of fuel and wear.</source>
<translation>Die Kosten für Kraftstoff und Verschleiß.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Cost of an hour</source>
<translation>Kosten je Stunde</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The break begins between</source>
<translation>Pausenbeginn zwischen</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Extra work allowed to even out the days (%)</source>
<translation>Zulässige Mehrarbeit zum Ausgleich der Tage (%)</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>SHIFT is in minutes, so {n} is too short. For {n} {n:hour|hours}, write {all}.</source>
<translation>SHIFT wird in Minuten angegeben, daher ist {n} zu kurz. Schreiben Sie {all} für {n} {n:Stunde|Stunden}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>BREAK_TIMES “{text}” are not two times of day. Write them as 11:00-12:00.</source>
<translation>BREAK_TIMES „{text}“ sind keine zwei Uhrzeiten. Schreiben Sie sie in der Form 11:00-12:00.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>BREAK_TIMES is given, but BREAK is 0. Set the break's minutes.</source>
<translation>BREAK_TIMES ist angegeben, aber BREAK ist 0. Geben Sie die Minuten der Pause an.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>REST_DAYS “{text}” names days only in the first of {n} weeks.</source>
<translation>REST_DAYS „{text}“ nennt nur Tage in der ersten von {n} Wochen.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>{n} {n:stop has|stops have} no kind of container (STOP_KIND), so any truck may lift {n:it|them}.</source>
<translation>Für {n} {n:Haltepunkt|Haltepunkte} fehlt die Behälterart (STOP_KIND), daher darf dort jedes Fahrzeug leeren.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>no type of truck can empty {features} ({what}). In TRUCK_TYPES, add that to a type's “lifts” or “streams”, or add a type. Those columns now have: {words}.</source>
<translation>bei {features} kann kein Fahrzeugtyp leeren ({what}). Ergänzen Sie das in TRUCK_TYPES unter „lifts“ oder „streams“, oder fügen Sie einen Typ hinzu. Dort steht jetzt: {words}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The stops have loads, so the truck's size is needed: set {names}. A truck of 26 t carries about 9500 kg, and holds 80 m³ of loose waste.</source>
<translation>Die Haltepunkte haben Mengen, daher wird die Größe des Fahrzeugs gebraucht: Geben Sie {names} an. Ein Fahrzeug mit 26 t hat etwa 9500 kg Nutzlast und fasst 80 m³ losen Abfall.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>A truck is assumed to carry {n} kg (TRUCK_CAPACITY).</source>
<translation>Je Fahrzeug wird eine Nutzlast von {n} kg angenommen (TRUCK_CAPACITY).</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>A truck is assumed to hold {n} m³ of loose waste (TRUCK_VOLUME).</source>
<translation>Es wird angenommen, dass ein Fahrzeug {n} m³ losen Abfall fasst (TRUCK_VOLUME).</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>DEPOT has {n} features. Select one of them. Or name the depot of each truck type in the column “depot” of TRUCK_TYPES.</source>
<translation>DEPOT hat {n} Objekte. Wählen Sie eines davon aus. Oder nennen Sie unter TRUCK_TYPES in der Spalte „depot“ den Betriebshof jedes Fahrzeugtyps.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>the type “{type}” starts from “{depot}”, which names {n} of these depots. In TRUCK_TYPES, write one of: {names}.</source>
<translation>Der Typ „{type}“ startet von „{depot}“, was auf {n} dieser Betriebshöfe zutrifft. Schreiben Sie unter TRUCK_TYPES einen dieser Namen: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>the opening hours of an unloading site belong in two fields, “opens” and “closes”. Add these fields. An empty cell means that the site is always open.</source>
<translation>Die Öffnungszeiten einer Entladestelle gehören in die beiden Felder „opens“ und „closes“. Ergänzen Sie diese Felder. Eine leere Zelle bedeutet, dass die Entladestelle immer geöffnet ist.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>no unloading site takes {names}. Add {n:it|them} to an unloading site's field “streams”, or add an unloading site.</source>
<translation>Keine Entladestelle nimmt {names} an. Tragen Sie diese {n:Fraktion|Fraktionen} bei einer Entladestelle in das Feld „streams“ ein, oder ergänzen Sie eine Entladestelle.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>For every week, write {weekly}. For one week only, number the days of the last.</source>
<translation>Schreiben Sie {weekly}, wenn jede Woche gemeint ist. Ist nur eine Woche gemeint, nennen Sie die Nummern der Tage in der letzten Woche.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>A truck is said to carry {n} kg. If that is tonnes, write {kg}.</source>
<translation>Für ein Fahrzeug sind {n} kg Nutzlast angegeben. Wenn Tonnen gemeint sind, schreiben Sie {kg}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The stops have loads, so the size of “{type}” is needed. In TRUCK_TYPES, fill in its {columns}.</source>
<translation>Die Haltepunkte haben Mengen, daher wird die Größe von „{type}“ gebraucht. Tragen Sie unter TRUCK_TYPES dafür {columns} ein.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The stops have no LOAD or VOLUME, so a truck is never full.</source>
<translation>Für die Haltepunkte ist weder LOAD noch VOLUME angegeben, daher wird ein Fahrzeug nie voll.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Use such a truck</source>
<translation>Dieses Fahrzeug verwenden</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The stops have no figure for {name}, so it is not used.</source>
<translation>Die Haltepunkte haben keinen Wert für {name}, daher wird die Angabe nicht verwendet.</translation>
</message>
<message>
<location filename="../../algorithms/routes/gpx.py" />
<source>GPX needs the stops' positions and their CRS. Set STOPS_CRS, or clear GPX.</source>
<translation>Für GPX werden die Positionen der Haltepunkte und ihr KBS gebraucht. Geben Sie STOPS_CRS an, oder leeren Sie GPX.</translation>
</message>
<message>
<location filename="../../algorithms/routes/planned_containers.py" />
<source>“{name}” is empty or too low in {features}. Correct them.</source>
<translation>„{name}“ ist bei {features} leer oder zu niedrig. Korrigieren Sie die Werte.</translation>
</message>
<message>
<location filename="../../algorithms/routes/planned_containers.py" />
<source>The container plan's costs are in {code}, so this paper does not add them. The routes' cost replaces that plan's cost of emptying.</source>
<translation>Die Kosten des Behälterplans sind in {code} angegeben und werden hier deshalb nicht addiert. Die Kosten der Touren ersetzen die Leerungskosten jenes Plans.</translation>
</message>
<message>
<location filename="../../algorithms/routes/planned_containers.py" />
<source>{n} {n:stop needs|stops need} more visits than there are working days, and {n:is|are} emptied on every working day.</source>
<translation>{n} {n:Haltepunkt braucht|Haltepunkte brauchen} mehr Anfahrten, als es Arbeitstage gibt. Dort wird an jedem Arbeitstag geleert.</translation>
</message>
<message>
<location filename="../../algorithms/routes/planned_containers.py" />
<source>The cycle has only one day, so every container is emptied once, as full as in the plan. To follow the plan's days between emptyings, set DAYS to {n}.</source>
<translation>Der Zyklus hat nur einen Tag. Deshalb wird jeder Behälter einmal geleert und ist dabei so voll wie im Plan. Damit die geplanten Tage zwischen den Leerungen gelten, setzen Sie DAYS auf {n}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/planned_containers.py" />
<source>At {n} {n:stop|stops}, the size of the containers is not known. They are assumed to hold all that people bring, which is up to {m3} m³ at a visit.</source>
<translation>An {n} {n:Haltepunkt|Haltepunkten} ist die Größe der Behälter nicht bekannt. Es wird angenommen, dass sie alles fassen, was gebracht wird, also bis zu {m3} m³ je Leerung.</translation>
</message>
<message>
<location filename="../../algorithms/routes/planned_containers.py" />
<source>{n} {n:stop is|stops are} emptied in every cycle, which is more often than planned. To follow the plan, set DAYS to {days}.</source>
<translation>An {n} {n:Haltepunkt|Haltepunkten} wird in jedem Zyklus geleert, also öfter als geplant. Damit der Plan eingehalten wird, setzen Sie DAYS auf {days}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/planned_containers.py" />
<source>container of unknown size</source>
<translation>Behälter unbekannter Größe</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>The routes use {used:%} of the time that these trucks could work.</source>
<translation>Die Touren beanspruchen {used:%} der möglichen Einsatzzeit.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Because of the rest days, these stops wait longer than the container plan allows.</source>
<translation>Wegen der Ruhetage warten diese Haltepunkte länger, als der Behälterplan zulässt.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Visits</source>
<translation>Anfahrten</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Unloadings</source>
<translation>Entladungen</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Hours</source>
<translation>Stunden</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>km</source>
<translation>km</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Kilometres and hours</source>
<translation>Kilometer und Stunden</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Owning the trucks</source>
<translation>Fixkosten der Fahrzeuge</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>The container plan, less its cost of emptying these stops</source>
<translation>Behälterplan ohne die Leerungskosten dieser Haltepunkte</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Compared with today's routes</source>
<translation>Im Vergleich zu den heutigen Touren</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Today's routes are calculated with the same streets, speeds and rules as the new routes.</source>
<translation>Die heutigen Touren werden mit denselben Straßen, Geschwindigkeiten und Regeln berechnet wie die neuen.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>So their hours can differ from the real ones.</source>
<translation>Ihre Stunden können deshalb von den tatsächlichen abweichen.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>The table shows the totals of {n} {n:day|days}.</source>
<translation>Die Tabelle zeigt die Summen für {n} {n:Tag|Tage}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>At the stops</source>
<translation>An den Haltepunkten</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Unloading</source>
<translation>Entladen</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Breaks</source>
<translation>Pausen</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Waiting</source>
<translation>Warten</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Driving</source>
<translation>Fahren</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Where the time goes</source>
<translation>Wofür die Zeit gebraucht wird</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>The routes</source>
<translation>Die Touren</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Shift</source>
<translation>Schicht</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Cost of a km</source>
<translation>Kosten je km</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Yearly cost of owning it</source>
<translation>Fixkosten pro Jahr</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Each stream at a site counts as one stop.</source>
<translation>Jede Fraktion an einer Sammelstelle zählt als ein Haltepunkt.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Each stream and each type of container at a site counts as one stop.</source>
<translation>Jede Fraktion und jeder Behältertyp an einer Sammelstelle zählt als ein Haltepunkt.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>What it takes</source>
<translation>Was dafür nötig ist</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>What is left out</source>
<translation>Was nicht geleert wird</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Compared with today</source>
<translation>Im Vergleich zu heute</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>{n:truck|trucks}</source>
<translation>{n:Fahrzeug|Fahrzeuge}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>hours {period}</source>
<translation>Stunden {period}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>km {period}</source>
<translation>km {period}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>kg</source>
<translation>kg</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>m³</source>
<translation>m³</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Running cost</source>
<translation>Laufende Kosten</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Cost</source>
<translation>Kosten</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>{n} {n:stop|stops}</source>
<translation>{n} {n:Haltepunkt|Haltepunkte}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Day {n}</source>
<translation>Tag {n}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>New</source>
<translation>Neu</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Cost, with owning the trucks</source>
<translation>Kosten mit Fixkosten der Fahrzeuge</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>A truck unloads before it takes another stream.</source>
<translation>Ein Fahrzeug wird entladen, bevor es eine andere Fraktion aufnimmt.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>The further stops have the ids {ids}.</source>
<translation>Die weiteren Haltepunkte haben die IDs {ids}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Stop</source>
<translation>Haltepunkt</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Route</source>
<translation>Tour</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>The figures below, the layers and the sheets are those of the new routes.</source>
<translation>Die folgenden Zahlen, die Layer und die Tourenblätter gehören zu den neuen Touren.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>The cost is not estimated, because no prices were given.</source>
<translation>Die Kosten werden nicht geschätzt, weil keine Preise angegeben wurden.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>No stop is left out.</source>
<translation>Kein Haltepunkt wird ausgelassen.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>How good these routes are</source>
<translation>Wie gut diese Touren sind</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Driving is measured {how}.</source>
<translation>Die Fahrten werden {how} gemessen.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>a year for the routes</source>
<translation>pro Jahr für die Touren</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Day by day</source>
<translation>Tag für Tag</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Why</source>
<translation>Grund</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Stops that are left out</source>
<translation>Ausgelassene Haltepunkte</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Stops that overflow</source>
<translation>Haltepunkte mit überfüllten Behältern</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Appendix: the truck types</source>
<translation>Anhang: Fahrzeugtypen</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Truck {n}</source>
<translation>Fahrzeug {n}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Week {n}</source>
<translation>Woche {n}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>{n} h</source>
<translation>{n} h</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_study.py" />
<source>{day}, week {n}</source>
<translation>{day}, Woche {n}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_study.py" />
<source>{street}, site {n}</source>
<translation>{street}, Sammelstelle {n}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_study.py" />
<source>Stop {id}</source>
<translation>Haltepunkt {id}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_study.py" />
<source>Unloading site</source>
<translation>Entladestelle</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_styles.py" />
<source>Reverse here</source>
<translation>Hier rückwärtsfahren</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_styles.py" />
<source>Left out: {why}</source>
<translation>Ausgelassen: {why}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_styles.py" />
<source>Trip {n}</source>
<translation>Fahrt {n}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} hours</source>
<translation>{n} Stunden</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:truck empties|trucks empty} {stops} {stops:stop|stops}. That takes {time} and {km} km {period}.</source>
<translation>{n} {n:Fahrzeug leert|Fahrzeuge leeren} die Behälter an {stops} {stops:Haltepunkt|Haltepunkten}. Das erfordert {time} und {km} km {period}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The container plan allowed {lifts} a year for emptying these stops. With the cost of these routes instead, the whole system costs {whole} a year.</source>
<translation>Im Behälterplan waren {lifts} pro Jahr für die Leerung an diesen Haltepunkten angesetzt. Setzt man stattdessen die Kosten dieser Touren an, kostet das gesamte System {whole} pro Jahr.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The trucks must reverse {times} {period}. The drivers' sheets mark the places.</source>
<translation>Rückwärtsfahren ist {period} {times} nötig. Die Stellen sind auf den Tourenblättern markiert.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Fewer trucks cannot empty these stops.</source>
<translation>Mit weniger Fahrzeugen lassen sich diese Haltepunkte nicht bedienen.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>By a rough calculation, any routes need at least {bound}.</source>
<translation>Die überschlägig berechnete Untergrenze beträgt {bound}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:minute|minutes}</source>
<translation>{n} {n:Minute|Minuten}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>in {n} days</source>
<translation>in {n} Tagen</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Keep today's routes. No better routes were found.</source>
<translation>Die heutigen Touren bleiben bestehen. Bessere Touren wurden nicht gefunden.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Change today's routes.</source>
<translation>Die heutigen Touren werden geändert.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Empty {stops} {stops:stop|stops} with {n} {n:truck|trucks}.</source>
<translation>Die Behälter an {stops} {stops:Haltepunkt|Haltepunkten} werden mit {n} {n:Fahrzeug|Fahrzeugen} geleert.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>No stop can be routed.</source>
<translation>Kein Haltepunkt lässt sich in eine Tour aufnehmen.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The kilometres alone cost {cost}. A total needs the cost of an hour too.</source>
<translation>Allein die Kilometer kosten {cost}. Für die Gesamtkosten fehlen die Kosten je Stunde.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The hours alone cost {cost}. A total needs the cost of a kilometre too.</source>
<translation>Allein die Stunden kosten {cost}. Für die Gesamtkosten fehlen die Kosten je Kilometer.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The routes cost {cost} in a day.</source>
<translation>Die Touren kosten {cost} pro Tag.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The routes cost {cost} {period}, or {year} a year.</source>
<translation>Die Touren kosten {cost} {period}, also {year} pro Jahr.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>These stops are on no route: {names}.</source>
<translation>Diese Haltepunkte liegen auf keiner Tour: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The trucks are: {types}.</source>
<translation>Eingesetzt werden: {types}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>As calculated here, today's routes take {n} {n:truck|trucks}, {time} and {km} km {period}.</source>
<translation>Nach dieser Berechnung erfordern die heutigen Touren {n} {n:Fahrzeug|Fahrzeuge}, {time} und {km} km {period}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes leave out {n} of today's stops, so they cannot be compared.</source>
<translation>Die neuen Touren lassen {n} der heutigen Haltepunkte aus, daher ist kein Vergleich möglich.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>They lack {n} {n:stop|stops} that the new routes have.</source>
<translation>Ihnen {n:fehlt|fehlen} {n} {n:Haltepunkt|Haltepunkte} der neuen Touren.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes need {n} {n:truck|trucks} fewer.</source>
<translation>Die neuen Touren brauchen {n} {n:Fahrzeug|Fahrzeuge} weniger.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes save {km} km.</source>
<translation>Die neuen Touren sparen {km} km.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes save {time}.</source>
<translation>Die neuen Touren sparen {time}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Where: {names}.</source>
<translation>Betroffen: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:route does|routes do} not fit into the shift.</source>
<translation>{n} {n:Tour passt|Touren passen} nicht in die Schicht.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:route has|routes have} no break in time.</source>
<translation>{n} {n:Tour hat|Touren haben} keine rechtzeitige Pause.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:route is|routes are} on a rest day.</source>
<translation>{n} {n:Tour fällt|Touren fallen} auf einen Ruhetag.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:visit comes|visits come} too late.</source>
<translation>{n} {n:Anfahrt erfolgt|Anfahrten erfolgen} zu spät.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:visit comes|visits come} too early.</source>
<translation>{n} {n:Anfahrt erfolgt|Anfahrten erfolgen} zu früh.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:time|times}, an unloading site has closed.</source>
<translation>In {n} {n:Fall|Fällen} hat eine Entladestelle schon geschlossen.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:visit is|visits are} by a truck that cannot empty the stop.</source>
<translation>Bei {n} {n:Anfahrt|Anfahrten} kann das Fahrzeug die Behälter am Haltepunkt nicht leeren.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:visit brings|visits bring} more than the truck holds.</source>
<translation>Bei {n} {n:Anfahrt|Anfahrten} fällt mehr an, als das Fahrzeug fasst.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:stop gets|stops get} too few visits.</source>
<translation>{n} {n:Haltepunkt wird|Haltepunkte werden} zu selten angefahren.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The visits to {n} {n:stop|stops} are not evenly spaced.</source>
<translation>An {n} {n:Haltepunkt|Haltepunkten} sind die Anfahrten nicht gleichmäßig verteilt.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:stop overflows|stops overflow} between two visits.</source>
<translation>An {n} {n:Haltepunkt|Haltepunkten} sind die Behälter zwischen zwei Anfahrten überfüllt.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Today's routes break no rule.</source>
<translation>Die heutigen Touren halten die Regeln ein.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Fewer trucks may be possible, but at least {n} {n:is|are} needed.</source>
<translation>Vielleicht genügen weniger Fahrzeuge, mindestens {n} {n:ist|sind} aber nötig.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The routes keep to the given loads, shifts and visits, but they are not proven to be the best. They take {time} of driving.</source>
<translation>Die Touren halten die Vorgaben zu Ladung, Schichtdauer und Zahl der Anfahrten ein. Dass sie die besten sind, ist nicht nachgewiesen. Ihre Fahrzeit beträgt {time}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>No waste stream is recorded</source>
<translation>Keine Fraktion eingetragen</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Fill in the waste stream that these stops take.</source>
<translation>Tragen Sie die Fraktion ein, die diese Haltepunkte annehmen.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>No usable position</source>
<translation>Keine brauchbare Position</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Check the positions of these stops. If they lie far from the streets, raise MAX_SNAP.</source>
<translation>Prüfen Sie die Positionen dieser Haltepunkte. Liegen sie weit von den Straßen entfernt, erhöhen Sie MAX_SNAP.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>No truck can get near</source>
<translation>Kein Fahrzeug kommt nah genug heran</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The nearest street is far away, lies beyond a river or a railway, or is closed to the truck. Move the stop, check the truck's size, or raise TRUCK_REACH.</source>
<translation>Die nächste Straße ist weit entfernt, liegt jenseits eines Flusses oder einer Bahnstrecke oder ist für das Fahrzeug gesperrt. Verschieben Sie den Haltepunkt, prüfen Sie die Größe des Fahrzeugs, oder erhöhen Sie TRUCK_REACH.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>No truck can empty it</source>
<translation>Kein Fahrzeug kann dort leeren</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Check the columns “lifts” and “streams” in TRUCK_TYPES. If a side loader has the stop on its wrong side in a one-way street, move the stop across the street.</source>
<translation>Prüfen Sie unter TRUCK_TYPES die Spalten „lifts“ und „streams“. Liegt der Haltepunkt in einer Einbahnstraße auf der für den Seitenlader falschen Seite, verschieben Sie ihn auf die andere Straßenseite.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>No unloading site takes its waste</source>
<translation>Keine Entladestelle nimmt den Abfall an</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Check the field “streams” of the unloading sites (TIPS).</source>
<translation>Prüfen Sie das Feld „streams“ der Entladestellen (TIPS).</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>No way there and back</source>
<translation>Kein Hin- und Rückweg</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Check the one-way streets, limits and turns there, SIDE and U_TURNS, or the cost table.</source>
<translation>Prüfen Sie die dortigen Einbahnstraßen, Beschränkungen und Abbiegeregeln, außerdem SIDE und U_TURNS oder die Kostentabelle.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Far heavier than a truck carries</source>
<translation>Weit über der Nutzlast eines Fahrzeugs</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Check LOAD and TRUCK_CAPACITY, or empty these stops more often.</source>
<translation>Prüfen Sie LOAD und TRUCK_CAPACITY, oder lassen Sie an diesen Haltepunkten öfter leeren.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Far more than a truck holds</source>
<translation>Weit über dem Ladevolumen eines Fahrzeugs</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Check VOLUME and TRUCK_VOLUME, or empty these stops more often.</source>
<translation>Prüfen Sie VOLUME und TRUCK_VOLUME, oder lassen Sie an diesen Haltepunkten öfter leeren.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Too far for one shift</source>
<translation>Zu weit für eine Schicht</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Check the stop's position, lengthen SHIFT, or add a nearer unloading site.</source>
<translation>Prüfen Sie die Position des Haltepunkts, verlängern Sie SHIFT, oder ergänzen Sie eine nähere Entladestelle.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>No truck gets there in its permitted hours</source>
<translation>Kein Fahrzeug kommt zur erlaubten Zeit an</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Check EARLIEST and LATEST, START and SHIFT.</source>
<translation>Prüfen Sie EARLIEST und LATEST sowie START und SHIFT.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Too few trucks that can empty it</source>
<translation>Zu wenige Fahrzeuge, die dort leeren können</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Allow more trucks of a type that can empty these stops, lengthen SHIFT or TIME_LIMIT, or check the hours of the stops and the unloading sites.</source>
<translation>Erlauben Sie mehr Fahrzeuge eines Typs, der diese Haltepunkte leeren kann, verlängern Sie SHIFT oder TIME_LIMIT, oder prüfen Sie die Zeiten der Haltepunkte und Entladestellen.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Empty {stops} {stops:stop|stops} ({stream}) with {n} {n:truck|trucks}.</source>
<translation>Die Behälter an {stops} {stops:Haltepunkt|Haltepunkten} ({stream}) werden mit {n} {n:Fahrzeug|Fahrzeugen} geleert.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Distances are measured in a straight line.</source>
<translation>Die Entfernungen werden in Luftlinie gemessen.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Of that, {cost} a year is for owning the trucks.</source>
<translation>Davon sind {cost} pro Jahr Fixkosten der Fahrzeuge.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:stop is|stops are} left out: {whys}.</source>
<translation>{n} {n:Haltepunkt wird|Haltepunkte werden} ausgelassen: {whys}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:stop needs|stops need} no visit.</source>
<translation>{n} {n:Haltepunkt braucht|Haltepunkte brauchen} keine Anfahrt.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>They make {today} visits, and the new routes make {new}.</source>
<translation>Sie umfassen {today} Leerungen, die neuen Touren {new}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes are just as long.</source>
<translation>Die neuen Touren sind genauso lang.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes save {cost} {period}.</source>
<translation>Die neuen Touren sparen {cost} {period}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Today's routes break some rules.</source>
<translation>Die heutigen Touren verstoßen gegen einige Regeln.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Roughly {n} trucks would be needed to empty all stops.</source>
<translation>Um alle Haltepunkte zu bedienen, wären etwa {n} Fahrzeuge nötig.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>in a day</source>
<translation>pro Tag</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>a week</source>
<translation>pro Woche</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes need {n} {n:truck|trucks} more.</source>
<translation>Die neuen Touren brauchen {n} {n:Fahrzeug|Fahrzeuge} mehr.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes drive {km} km more.</source>
<translation>Die neuen Touren sind {km} km länger.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes take {time} more.</source>
<translation>Die neuen Touren dauern {time} länger.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>once</source>
<translation>einmal</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} times</source>
<translation>{n}-mal</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes cost {cost} more {period}.</source>
<translation>Die neuen Touren kosten {period} {cost} mehr.</translation>
</message>
<message>
<location filename="../../algorithms/routes/routes.py" />
<source>Between {n} {n:pair|pairs} of nearby stops, the truck drives over {km} km: after {names}. It may have no place to turn round. Check the streets there, or change U_TURNS.</source>
<translation>Das Fahrzeug fährt {n}-mal über {km} km zwischen nahen Haltepunkten: nach {names}. Vielleicht fehlt eine Wendemöglichkeit. Prüfen Sie dort die Straßen, oder ändern Sie U_TURNS.</translation>
</message>
<message>
<location filename="../../algorithms/routes/routes.py" />
<source>{n} {n:stop overflows|stops overflow} during the longest wait between two visits ({n:id|ids} {ids}). Have fewer REST_DAYS, or plan the containers with a lower fill.</source>
<translation>An {n} {n:Haltepunkt|Haltepunkten} sind die Behälter in der längsten Wartezeit zwischen zwei Anfahrten überfüllt ({n:ID|IDs} {ids}). Nennen Sie unter REST_DAYS weniger Tage, oder planen Sie die Behälter mit einem niedrigeren Füllgrad.</translation>
</message>
<message>
<location filename="../../algorithms/routes/routes.py" />
<source>{n} {n:stop lies|stops lie} over {metres} m from a street that the truck may use ({n:id|ids} {ids}). The crew is assumed to bring the containers to the kerb. To leave such stops out, lower MAX_SNAP.</source>
<translation>{n} {n:Haltepunkt liegt|Haltepunkte liegen} über {metres} m von einer Straße entfernt, die das Fahrzeug befahren darf ({n:ID|IDs} {ids}). Es wird angenommen, dass die Besatzung die Behälter an den Straßenrand bringt. Um solche Haltepunkte auszulassen, verringern Sie MAX_SNAP.</translation>
</message>
<message>
<location filename="../../algorithms/routes/routes.py" />
<source>{why}: {n} {n:stop is|stops are} left out ({n:id|ids} {ids}). {n:It is|They are}: {names}. {cure}</source>
<translation>{why}: {n} {n:Haltepunkt wird|Haltepunkte werden} ausgelassen ({n:ID|IDs} {ids}). Betroffen {n:ist|sind}: {names}. {cure}</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Any points; or the layer Sites of a plan; or the layer Containers of a container plan.</source>
<translation>Beliebige Punkte, der Layer „Sammelstellen“ eines Plans oder der Layer „Behälter“ eines Behälterplans.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Only stops with this waste stream are emptied, such as “glass”. Leave this empty to empty all streams. A truck carries one stream at a time.</source>
<translation>Geleert wird nur an Haltepunkten mit dieser Fraktion, etwa „glass“. Ohne Angabe werden alle Fraktionen abgefahren. Ein Fahrzeug lädt immer nur eine Fraktion.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>The average load of a visit. A visit after a longer wait takes more. Leave this empty to use the waste of a container plan, or a field “load”.</source>
<translation>Die durchschnittliche Menge je Anfahrt. Nach längerer Wartezeit fällt mehr an. Ohne Angabe gilt die Abfallmenge eines Behälterplans oder ein Feld „load“.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>The volume as the waste lies in the container. Leave this empty to use the volume of a container plan, or a field “volume”.</source>
<translation>Das Volumen des Abfalls, wie er im Behälter liegt. Ohne Angabe gilt das Volumen eines Behälterplans oder ein Feld „volume“.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>A number for each stop. It can also be an expression such as 0.7 * "count", which is added up over the stop's containers.</source>
<translation>Eine Zahl je Haltepunkt. Möglich ist auch ein Ausdruck wie 0.7 * "count", der über die Behälter des Haltepunkts summiert wird.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>The tool spreads the visits evenly over the working days. Leave this empty to follow a container plan or a field “visits”, or else for one visit.</source>
<translation>Das Werkzeug verteilt die Anfahrten gleichmäßig auf die Arbeitstage. Ohne Angabe gilt ein Behälterplan oder ein Feld „visits“, sonst eine Anfahrt.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>A field or an expression. Leave this empty to use a plan's label, or a field with a name like “name”.</source>
<translation>Ein Feld oder ein Ausdruck. Ohne Angabe wird die Bezeichnung aus einem Plan oder ein Feld mit einem Namen wie „name“ verwendet.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>This is needed if some truck types lift only some kinds of container. Leave this empty to use a field “type” or “kind”.</source>
<translation>Dies ist nötig, wenn manche Fahrzeugtypen nur bestimmte Behälterarten aufnehmen können. Ohne Angabe wird ein Feld „type“ oder „kind“ verwendet.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>A time such as 08:00, a time for one stream such as “glass 08:00”, a field or an expression. Leave this empty to use a field “earliest”.</source>
<translation>Eine Uhrzeit wie 08:00, eine Uhrzeit für eine Fraktion wie „Glas 08:00“, ein Feld oder ein Ausdruck. Bleibt dies leer, gilt ein Feld „earliest“.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>The latest time at which emptying may begin. Leave this empty to use a field “latest”.</source>
<translation>Die späteste Uhrzeit, zu der die Leerung beginnen darf. Ohne Angabe wird ein Feld „latest“ verwendet.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Leave this empty to use the field that fits the cost table, or else site_id, or else the feature id.</source>
<translation>Ohne Angabe gilt das Feld, das zur Kostentabelle passt, sonst site_id, sonst die Objekt-ID.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Material fields (which say what a stop takes)</source>
<translation>Materialfelder (was ein Haltepunkt annimmt)</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>These fields are read for the chosen stream. Leave this empty to use a field “stream”, “streams” or “materials”.</source>
<translation>Diese Felder werden für die gewählte Fraktion gelesen. Ohne Angabe wird ein Feld „stream“, „streams“ oder „materials“ verwendet.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Stops</source>
<translation>Haltepunkte</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Load at a visit (kg)</source>
<translation>Menge je Anfahrt (kg)</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Volume at a visit (m³)</source>
<translation>Volumen je Anfahrt (m³)</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Minutes at a stop</source>
<translation>Minuten je Haltepunkt</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Visits in the cycle</source>
<translation>Anfahrten im Zyklus</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Stop name</source>
<translation>Name des Haltepunkts</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Kind of container</source>
<translation>Behälterart</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Emptied from</source>
<translation>Leerung ab</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Emptied until</source>
<translation>Leerung bis</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Stop id field</source>
<translation>ID-Feld der Haltepunkte</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>TRUCK_TYPES says which containers each truck lifts ({lifted}), but no field “type” or “kind” has these values. Set STOP_KIND.</source>
<translation>TRUCK_TYPES gibt an, welche Behälter jedes Fahrzeug aufnimmt ({lifted}), aber kein Feld „type“ oder „kind“ enthält diese Werte. Geben Sie STOP_KIND an.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>VISITS is not a whole number in {features}. Lengthen the cycle (DAYS), or round it.</source>
<translation>VISITS ist bei {features} keine ganze Zahl. Verlängern Sie den Zyklus (DAYS), oder runden Sie den Wert.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>VISITS is more than the {n} working {n:day|days} in {features}. VISITS counts days, not truckloads. Lower VISITS, raise DAYS, or have fewer REST_DAYS.</source>
<translation>VISITS ist bei {features} größer als die Zahl der Arbeitstage ({n}). VISITS zählt Tage, nicht Fahrzeugladungen. Verringern Sie VISITS, erhöhen Sie DAYS, oder nennen Sie unter REST_DAYS weniger Tage.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>this is the layer Sites of a container plan. Choose the plan's layer Containers, which has the loads.</source>
<translation>Dies ist der Layer „Sammelstellen“ eines Behälterplans. Wählen Sie dessen Layer „Behälter“, der die Mengen enthält.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>no stop takes “{stream}”. Check STREAM and MATERIALS.</source>
<translation>Kein Haltepunkt nimmt „{stream}“ an. Prüfen Sie STREAM und MATERIALS.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>{n} of {all} rows have “{stream}”.</source>
<translation>{n} von {all} Zeilen {n:enthält|enthalten} „{stream}“.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>this layer has no “{stream}”. Set STREAM to one of {streams}, or clear it.</source>
<translation>In diesem Layer kommt „{stream}“ nicht vor. Setzen Sie STREAM auf einen der Werte {streams}, oder leeren Sie die Angabe.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>no field says which streams the stops take (MATERIALS), so all stops count as “{stream}”.</source>
<translation>Kein Feld gibt an, welche Fraktionen die Haltepunkte annehmen (MATERIALS). Deshalb zählen alle Haltepunkte als „{stream}“.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>the plan's {n} new {n:site counts|sites count} too.</source>
<translation>{n} neue {n:Sammelstelle|Sammelstellen} des Plans {n:zählt|zählen} mit.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>One type of truck is assumed to lift every type of container (TRUCK_TYPES).</source>
<translation>Es wird angenommen, dass ein Fahrzeugtyp alle Behältertypen leert (TRUCK_TYPES).</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Any truck lifts them</source>
<translation>Jedes Fahrzeug passt</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>{name} names “{word}”, but no stop has that in the field “stream”.</source>
<translation>{name} nennt „{word}“, aber kein Halt hat das im Feld „stream“.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>{name} is read from the field “{field}”.</source>
<translation>{name} wird aus dem Feld „{field}“ gelesen.</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>A field or an expression. The report then says what the new routes save, and which rules today's routes break.</source>
<translation>Ein Feld oder ein Ausdruck. Der Bericht nennt dann, was die neuen Touren sparen und gegen welche Regeln die heutigen Touren verstoßen.</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>A number or a time of day that rises along each route.</source>
<translation>Eine Zahl oder Uhrzeit, die entlang jeder Tour ansteigt.</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>Weekdays such as “Mon Thu”, for every week; or days of the cycle, such as “5 19” for every second Friday. A cycle of one day does not need this.</source>
<translation>Wochentage wie „Mo Do“ für jede Woche; oder Tage des Zyklus, etwa „5 19“ für jeden zweiten Freitag. Bei einem eintägigen Zyklus ist dies nicht nötig.</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>Today's routes: truck</source>
<translation>Heutige Touren: Fahrzeug</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>Today's routes: order</source>
<translation>Heutige Touren: Reihenfolge</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>Today's routes: days</source>
<translation>Heutige Touren: Tage</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>“{name}” is empty in {features}, which have a truck. Fill it in.</source>
<translation>„{name}“ ist bei {features} leer, obwohl dort ein Fahrzeug eingetragen ist. Tragen Sie den Wert ein.</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>TODAY_DAY is empty or not among the days 1 to {n} in {features}. Correct it, or raise DAYS.</source>
<translation>TODAY_DAY ist bei {features} leer oder keiner der Tage 1 bis {n}. Korrigieren Sie den Wert, oder erhöhen Sie DAYS.</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>Today's routes also need {names}.</source>
<translation>Die heutigen Touren brauchen außerdem {names}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>TODAY_TRUCK is empty for every stop. Choose the field that has today's trucks.</source>
<translation>TODAY_TRUCK ist bei allen Haltepunkten leer. Wählen Sie das Feld mit den heutigen Fahrzeugen.</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>The type of {n} of today's trucks is not known ({names}). Each route is assumed to have the type that fits it best. To name the type, begin TODAY_TRUCK with it.</source>
<translation>Bei {n} der heutigen Fahrzeuge ist der Typ nicht bekannt ({names}). Für jede Tour wird der am besten passende Typ angenommen. Um den Typ zu nennen, stellen Sie ihn in TODAY_TRUCK voran.</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Some truck types and their prices (TRUCK_TYPES) are assumed. They are typical figures, not this town's.</source>
<translation>Für einige Fahrzeugtypen und ihre Preise (TRUCK_TYPES) sind Richtwerte angesetzt, keine örtlichen Werte.</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>“count” is 0 in every row, so there is no truck.</source>
<translation>„count“ ist in jeder Zeile 0, es gibt also kein Fahrzeug.</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>m³
(loose)</source>
<translation>m³
(lose)</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Lifts these
containers</source>
<translation>Leert diese
Behälter</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Hauls
skips</source>
<translation>Fährt
Mulden</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Side</source>
<translation>Seite</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Start</source>
<translation>Beginn</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Shift
(minutes)</source>
<translation>Schicht
(Minuten)</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Cost of
a km</source>
<translation>Kosten
je km</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Cost of
an hour</source>
<translation>Kosten je
Stunde</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Owning it,
a year</source>
<translation>Fixkosten
pro Jahr</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Write a whole number. Leave the cell empty to use as many trucks as needed.</source>
<translation>Schreiben Sie eine ganze Zahl. Bleibt die Zelle leer, werden so viele Fahrzeuge wie nötig eingesetzt.</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Write yes or no.</source>
<translation>Schreiben Sie ja oder nein.</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Write right, left or either.</source>
<translation>Schreiben Sie right (rechts), left (links) oder either (beide Seiten).</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Write a time of day, such as 06:30.</source>
<translation>Schreiben Sie eine Uhrzeit, etwa 06:30.</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Types of truck</source>
<translation>Fahrzeugtypen</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>The shift is in minutes, so write {n}.</source>
<translation>Die Schicht wird in Minuten angegeben, schreiben Sie also {n}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Give this price for every type, or for none.</source>
<translation>Geben Sie diesen Preis für alle Typen an oder für keinen.</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>{trucks} {trucks:truck|trucks}, {hours} hours and {km} km a week.</source>
<translation>{trucks} {trucks:Fahrzeug|Fahrzeuge}, {hours} Stunden und {km} km pro Woche.</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>Hours a week</source>
<translation>Stunden pro Woche</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>km a week</source>
<translation>km pro Woche</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>Routes' cost</source>
<translation>Tourenkosten</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>Cost with routes</source>
<translation>Kosten mit Touren</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>Stops missed</source>
<translation>Ausgelassene Haltepunkte</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>The trucks</source>
<translation>Die Fahrzeuge</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>Each stream has its own trucks. Find the routes again to share the trucks.</source>
<translation>Jede Fraktion hat eigene Fahrzeuge. Planen Sie die Touren erneut, um die Fahrzeuge gemeinsam zu nutzen.</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>{missed} {missed:stop is|stops are} left out.</source>
<translation>{missed} {missed:Haltepunkt wird|Haltepunkte werden} ausgelassen.</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>If the town runs these routes itself, the plan costs {cost} a year.</source>
<translation>Fährt die Gemeinde diese Touren selbst, kostet der Plan {cost} pro Jahr.</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>That costs {cost} a year.</source>
<translation>Das kostet {cost} pro Jahr.</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>No separate cost of owning the trucks is counted.</source>
<translation>Fixkosten der Fahrzeuge sind nicht gesondert eingerechnet.</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>If a contractor is paid for each emptying instead, the plan costs {cost} a year.</source>
<translation>Wird stattdessen ein Unternehmen je Leerung bezahlt, kostet der Plan {cost} pro Jahr.</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>The routes have a report of their own.</source>
<translation>Für die Touren gibt es einen eigenen Bericht.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>{name} must be a number, with a decimal point if any, not “{text}”.</source>
<translation>{name} muss eine Zahl sein, gegebenenfalls mit Dezimalpunkt, nicht „{text}“.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>{name} “{text}” may have decimals or thousands. Write {one} or {other}.</source>
<translation>{name} „{text}“ kann Nachkommastellen oder Tausender meinen. Schreiben Sie {one} oder {other}.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>{name} (“{label}”) must be more than 0.</source>
<translation>{name} („{label}“) muss größer als 0 sein.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>{name} must be a whole number.</source>
<translation>{name} muss eine ganze Zahl sein.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>LANGUAGE cannot be “{text}”. Write one of: {codes}.</source>
<translation>LANGUAGE kann nicht „{text}“ sein. Schreiben Sie einen dieser Codes: {codes}.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>{name} “{text}” is not a known CRS. Give a code such as EPSG:25832.</source>
<translation>{name} „{text}“ ist kein bekanntes KBS. Geben Sie einen Code wie EPSG:25832 an.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>the layer for {name} has no features. Check its filter and selection, or choose another.</source>
<translation>Der Layer für {name} hat keine Objekte. Prüfen Sie seinen Filter und seine Auswahl, oder wählen Sie einen anderen.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>the layer has no features, so it is not used.</source>
<translation>Der Layer hat keine Objekte und wird daher nicht verwendet.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>the coordinates are assumed to be in {crs}.</source>
<translation>Für die Koordinaten wird {crs} angenommen.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>ENCODING “{text}” is not known. Give a name such as Windows-1250, KOI8-R, Shift-JIS or CP949.</source>
<translation>ENCODING „{text}“ ist nicht bekannt. Geben Sie einen Namen wie Windows-1250, KOI8-R, Shift-JIS oder CP949 an.</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Sites that must or may not open</source>
<translation>Vorgegebene und gesperrte Standorte</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>An earlier plan</source>
<translation>Ein früherer Plan</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Money and capacity</source>
<translation>Geld und Kapazität</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Days and hours</source>
<translation>Tage und Uhrzeiten</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Districts</source>
<translation>Bezirke</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Travel and streets</source>
<translation>Wege und Straßen</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>The truck on the streets</source>
<translation>Das Fahrzeug auf der Straße</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Travel costs from a table</source>
<translation>Wegekosten aus einer Tabelle</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Today's routes</source>
<translation>Heutige Touren</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Names and ids</source>
<translation>Namen und IDs</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Papers</source>
<translation>Unterlagen</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Reading tables and files</source>
<translation>Tabellen und Dateien lesen</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Search</source>
<translation>Suche</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Options of this tool</source>
<translation>Optionen dieses Werkzeugs</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Set up solver</source>
<translation>Solver einrichten</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Install or check the solver</source>
<translation>Den Solver installieren oder prüfen</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Downloads the solver into your QGIS profile, and tries it on a small problem. The solver is OR-Tools, the router PyVRP and the packages that they need. The download needs no administrator rights, and does not change the Python of QGIS.</source>
<translation>Lädt den Solver in Ihr QGIS-Profil herunter und erprobt ihn an einer kleinen Aufgabe. Der Solver besteht aus OR-Tools, dem Tourenplaner PyVRP und den Paketen, die beide brauchen. Das Herunterladen erfordert keine Administratorrechte und verändert das Python von QGIS nicht.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>If the solver is already installed, it is only checked. A damaged solver is repaired.</source>
<translation>Ist der Solver schon installiert, wird er nur geprüft. Ein beschädigter Solver wird repariert.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>install,engine,or-tools,dependencies,check</source>
<translation>installieren,Rechenkern,Solver,or-tools,Abhängigkeiten,prüfen</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>The router PyVRP needs Python 3.11. Without this tick, an older Python gets no router.</source>
<translation>Der Tourenplaner PyVRP braucht Python 3.11. Ohne dieses Häkchen erhält ein älteres Python keinen Tourenplaner.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Only check; install nothing</source>
<translation>Nur prüfen; nichts installieren</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>The tool fails if the solver does not work.</source>
<translation>Das Werkzeug meldet einen Fehler, wenn der Solver nicht funktioniert.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Install again</source>
<translation>Erneut installieren</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Installs the solver even if it works.</source>
<translation>Installiert den Solver auch dann, wenn er funktioniert.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Also install Dask</source>
<translation>Auch Dask installieren</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Dask runs scenarios on a cluster of computers.</source>
<translation>Dask berechnet Szenarien auf einem Cluster von Computern.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Wheel files that “pip download” fetched on another computer.</source>
<translation>Wheel-Dateien, die „pip download“ auf einem anderen Computer geladen hat.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Fetch a private Python if none here can run the solver</source>
<translation>Eigenes Python laden (wenn kein vorhandenes den Solver ausführen kann)</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>The tool uv downloads about 50 MB into your QGIS profile. A recent QGIS on a Mac may need this.</source>
<translation>Das Programm uv lädt etwa 50 MB in Ihr QGIS-Profil. Bei einem neueren QGIS auf dem Mac kann das nötig sein.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Check this computer; install nothing</source>
<translation>Diesen Computer prüfen; nichts installieren</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Plans the sample town, writes each kind of output, and gives a text for a bug report.</source>
<translation>Plant die Beispielstadt, schreibt jede Art von Ausgabe und liefert einen Text für einen Fehlerbericht.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Move to another Python if the router needs it</source>
<translation>Bei Bedarf für den Tourenplaner zu einem anderen Python wechseln</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>The outcome of checking this computer, without personal paths</source>
<translation>Ergebnis der Prüfung dieses Computers, ohne persönliche Pfade</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>The Python that runs the solver</source>
<translation>Das Python, das den Solver ausführt</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Where its packages are; empty for a Python of your own</source>
<translation>Speicherort seiner Pakete; leer bei einem von Ihnen angegebenen Python</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Not written: {names}.</source>
<translation>Nicht geschrieben: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Folder of wheels, to install offline</source>
<translation>Ordner mit Wheel-Dateien, zur Installation ohne Internet</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>{step}…</source>
<translation>{step}…</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>The solver</source>
<translation>Der Solver</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>The sample town</source>
<translation>Die Beispielstadt</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>A plan</source>
<translation>Ein Plan</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Dropsite works on this computer.</source>
<translation>Dropsite funktioniert auf diesem Computer.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Something does not work on this computer.</source>
<translation>Auf diesem Computer funktioniert etwas nicht.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>The solver is ready: {versions}.</source>
<translation>Der Solver ist bereit: {versions}.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>{text}</source>
<translation>{text}</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>The installed solver does not work, and is replaced.</source>
<translation>Der installierte Solver funktioniert nicht und wird ersetzt.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>OK</source>
<translation>OK</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>FAILED</source>
<translation>FEHLGESCHLAGEN</translation>
</message>
<message>
<location filename="../../algorithms/siting/cost_pairs.py" />
<source>no pair is listed in both directions, so each cost is assumed to hold for both.</source>
<translation>Kein Paar ist in beiden Richtungen aufgeführt. Deshalb wird angenommen, dass die Kosten jeweils für beide Richtungen gelten.</translation>
</message>
<message>
<location filename="../../algorithms/siting/cost_pairs.py" />
<source>no row has a known home, a known site and a cost. Check COST_FIELD and the ids.</source>
<translation>Keine Zeile enthält ein bekanntes Wohngebäude, eine bekannte Sammelstelle und Kosten. Prüfen Sie COST_FIELD und die IDs.</translation>
</message>
<message>
<location filename="../../algorithms/siting/cost_pairs.py" />
<source>{n} {n:pair has|pairs have} no cost, and {n:is|are} out of reach.</source>
<translation>{n} {n:Paar hat|Paare haben} keine Kosten und {n:gilt|gelten} als außer Reichweite.</translation>
</message>
<message>
<location filename="../../algorithms/siting/cost_pairs.py" />
<source>{n} {n:site is|sites are} in no row (ids {ids}).</source>
<translation>{n} {n:Sammelstelle kommt|Sammelstellen kommen} in keiner Zeile vor (IDs {ids}).</translation>
</message>
<message>
<location filename="../../algorithms/siting/cost_pairs.py" />
<source>{n} {n:row repeats|rows repeat} a pair. The lowest cost counts.</source>
<translation>{n} {n:Zeile wiederholt|Zeilen wiederholen} ein Paar. Es zählen die niedrigsten Kosten.</translation>
</message>
<message>
<location filename="../../algorithms/siting/cost_pairs.py" />
<source>the ids {ids} each fit several features of {layer}. Store the ids as text in both.</source>
<translation>Die IDs {ids} passen jeweils zu mehreren Objekten von {layer}. Speichern Sie die IDs in beiden Layern als Text.</translation>
</message>
<message>
<location filename="../../algorithms/siting/cost_pairs.py" />
<source>none of its ids ({ids}) is in {layer}, which has {own}. Set {parameter} to the field that holds them, and check {start} and {end}.</source>
<translation>Keine der IDs ({ids}) kommt in {layer} vor; dort stehen {own}. Setzen Sie {parameter} auf das Feld mit diesen IDs, und prüfen Sie {start} und {end}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/cost_pairs.py" />
<source>{n} {n:row names an id that is|rows name ids that are} not in {layer} ({ids}), and {n:is|are} not used.</source>
<translation>{n} {n:Zeile nennt eine ID|Zeilen nennen IDs}, die in {layer} {n:fehlt|fehlen} ({ids}), und {n:wird|werden} nicht verwendet.</translation>
</message>
<message>
<location filename="../../algorithms/siting/cost_pairs.py" />
<source>its ids cannot be told apart from the candidates' ids in {table}. Set CANDIDATE_ID and EXISTING_ID to the fields that hold the table's site ids.</source>
<translation>Die IDs lassen sich in {table} nicht von denen der Kandidaten unterscheiden. Setzen Sie CANDIDATE_ID und EXISTING_ID auf die Felder, die die Standort-IDs der Tabelle enthalten.</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>The result gives the coverage in each of these areas.</source>
<translation>Das Ergebnis nennt den Versorgungsgrad in jeder dieser Flächen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>Leave this empty to use the text field that best tells the districts apart.</source>
<translation>Ohne Angabe wird das Textfeld verwendet, das die Bezirke am besten unterscheidet.</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>The share of each district that must be served: 0.8 or 80 %, a field or an expression.</source>
<translation>Der Anteil, der in jedem Bezirk versorgt sein muss: 0.8 oder 80 %, ein Feld oder ein Ausdruck.</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>The number of sites that each district must have, including today's sites: a number, a field or an expression such as "people" / 500. The figure is rounded up.</source>
<translation>Die Zahl der Sammelstellen, die jeder Bezirk einschließlich der heutigen haben muss: eine Zahl, ein Feld oder ein Ausdruck wie "people" / 500. Der Wert wird aufgerundet.</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>The districts, with the share served.</source>
<translation>Die Bezirke mit ihrem Versorgungsgrad.</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>District name field</source>
<translation>Namensfeld der Bezirke</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>Minimum share, in each district</source>
<translation>Mindestanteil, in jedem Bezirk</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>Minimum sites, in each district</source>
<translation>Mindestanzahl, Sammelstellen in jedem Bezirk</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>Coverage by district</source>
<translation>Versorgungsgrad nach Bezirk</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>DISTRICT_SHARE is more than 1 in {features}. It is a fraction: write 80 % as 0.8, or divide the field by 100.</source>
<translation>DISTRICT_SHARE ist bei {features} größer als 1. Der Wert ist ein Anteil: Schreiben Sie 80 % als 0.8, oder teilen Sie das Feld durch 100.</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>{name} needs the districts (DISTRICTS).</source>
<translation>{name} braucht die Bezirke (DISTRICTS).</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>{name} “{text}” is empty in every district. Correct it, or clear it.</source>
<translation>{name} „{text}“ ist in allen Bezirken leer. Korrigieren oder leeren Sie die Angabe.</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>{name} is empty in {features}, so these districts have no such minimum.</source>
<translation>{name} ist bei {features} leer, daher gilt diese Mindestvorgabe in diesen Bezirken nicht.</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>The layer Sites of an earlier run. Its new sites stay and keep their numbers, unless a rule forces them out.</source>
<translation>Der Layer „Sammelstellen“ eines früheren Laufs. Seine neuen Sammelstellen bleiben und behalten ihre Nummern, sofern keine Regel sie ausschließt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>This many further sites of the earlier plan may be dropped or moved, if that makes the plan better.</source>
<translation>So viele weitere Sammelstellen des früheren Plans dürfen entfallen oder verlegt werden, wenn der Plan dadurch besser wird.</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>The layer Sites of an earlier run. The result lists the changes since that plan. Leave this empty to compare with the earlier plan that is kept.</source>
<translation>Der Layer „Sammelstellen“ eines früheren Laufs. Das Ergebnis führt die Änderungen gegenüber diesem Plan auf. Ohne Angabe wird mit dem beibehaltenen früheren Plan verglichen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>The sites that were added, dropped or moved since the earlier plan.</source>
<translation>Die Sammelstellen, die gegenüber dem früheren Plan hinzugekommen, entfallen oder verlegt sind.</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>Earlier plan to keep</source>
<translation>Beizubehaltender früherer Plan</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>Sites that may change</source>
<translation>Änderbare Sammelstellen</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>Draft to compare with</source>
<translation>Entwurf zum Vergleich</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>Changes</source>
<translation>Änderungen</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>People whose trip is shorter than in the earlier plan</source>
<translation>Personen mit kürzerem Weg als im früheren Plan</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>People whose trip is longer than in the earlier plan</source>
<translation>Personen mit längerem Weg als im früheren Plan</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>a site_no is used twice in {features}. Give the sites of one plan, each with its own number.</source>
<translation>Bei {features} ist eine site_no doppelt vergeben. Geben Sie die Sammelstellen eines einzigen Plans an, jede mit eigener Nummer.</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>MAY_CHANGE has no effect without an earlier plan (START_PLAN).</source>
<translation>MAY_CHANGE hat ohne einen früheren Plan (START_PLAN) keine Wirkung.</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>{name} needs the sites of an earlier plan, with their fields site_id and site_no. It has: {fields}.</source>
<translation>{name} braucht die Sammelstellen eines früheren Plans mit den Feldern site_id und site_no. Vorhanden sind: {fields}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>{name} needs the sites of a container plan, with their field “streams”. To put containers at the sites of another plan, pick those with REQUIRED.</source>
<translation>{name} braucht die Sammelstellen eines Behälterplans mit dem Feld „streams“. Um Behälter an den Sammelstellen eines anderen Plans aufzustellen, wählen Sie diese mit REQUIRED aus.</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>none of its sites is among the candidates. Choose a plan that was made from them.</source>
<translation>Keine dieser Sammelstellen gehört zu den Kandidaten. Wählen Sie einen Plan, der mit diesen Kandidaten erstellt wurde.</translation>
</message>
<message>
<location filename="../../algorithms/siting/facts.py" />
<source>their own reach ({least} to {most})</source>
<translation>{least} bis {most} (je nach Wohngebäude)</translation>
</message>
<message>
<location filename="../../algorithms/siting/gathering.py" />
<source>no district contains the homes of {who}.</source>
<translation>Zu keinem Bezirk gehören: {who}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/gathering.py" />
<source>farther, or no way</source>
<translation>weiter oder ohne Verbindung</translation>
</message>
<message>
<location filename="../../algorithms/siting/gathering.py" />
<source>up to {reach}</source>
<translation>bis {reach}</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/district_styles.py" />
<source>District</source>
<translation>Bezirk</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/district_styles.py" />
<source>{low:%} to {high:%} served</source>
<translation>{low:%} bis {high:%} versorgt</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/district_styles.py" />
<source>No homes</source>
<translation>Keine Wohngebäude</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/district_styles.py" />
<source>District that meets its minimum</source>
<translation>Bezirk erfüllt die Mindestvorgabe</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/district_styles.py" />
<source>District below its minimum</source>
<translation>Bezirk unter der Mindestvorgabe</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>Trip to a site, with a colour for each site</source>
<translation>Weg zur Sammelstelle, eine Farbe je Sammelstelle</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>Area served, with a colour for each site</source>
<translation>Versorgte Fläche, eine Farbe je Sammelstelle</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>Gets a new site</source>
<translation>Erhält eine neue Sammelstelle</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>Served today, but no longer</source>
<translation>Heute versorgt, künftig nicht mehr</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>Left out: no site in reach</source>
<translation>Nicht versorgt: keine Sammelstelle in Reichweite</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>Left out: no candidate site in reach</source>
<translation>Nicht versorgt: kein möglicher Standort in Reichweite</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>Left out: no room at the sites in reach</source>
<translation>Nicht versorgt: Sammelstellen in Reichweite sind voll</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>Left out: off the streets, or no position</source>
<translation>Nicht versorgt: abseits der Straßen oder ohne Position</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>{tier}, a colour for each site</source>
<translation>{tier}, eine Farbe je Sammelstelle</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>Served from year {n}</source>
<translation>Versorgt ab Jahr {n}</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/plan_layers.py" />
<source>Catchments</source>
<translation>Einzugsgebiete</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/plan_layers.py" />
<source>Served within {reach}</source>
<translation>Versorgt innerhalb von {reach}</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/plan_layers.py" />
<source>Served</source>
<translation>Versorgt</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>Site to close</source>
<translation>Zu schließende Sammelstelle</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>Next best candidate: a, b, c…</source>
<translation>Nächstbester Kandidat: a, b, c…</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>As good as a chosen site</source>
<translation>So gut wie ein gewählter Standort</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>Worse than the chosen sites</source>
<translation>Schlechter als die gewählten Standorte</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>Cannot replace any single site</source>
<translation>Kann keinen einzelnen Standort ersetzen</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>The truck's round</source>
<translation>Die Runde des Fahrzeugs</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>New site, numbered by its benefit</source>
<translation>Neue Sammelstelle, nach Nutzen nummeriert</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>New site that was required</source>
<translation>Vorgegebene neue Sammelstelle</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>New site in year {n}</source>
<translation>Neue Sammelstelle im Jahr {n}</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>Today's site that the truck cannot get to</source>
<translation>Heutige Sammelstelle, für das Fahrzeug nicht erreichbar</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>Full (95 % or more)</source>
<translation>Voll (ab 95 %)</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>New since the draft</source>
<translation>Neu gegenüber dem Entwurf</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>Dropped since the draft</source>
<translation>Gegenüber dem Entwurf entfallen</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>Other containers than in the draft</source>
<translation>Andere Behälter als im Entwurf</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>In this scenario, but not in all</source>
<translation>In diesem Szenario, aber nicht in allen</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>Only in another scenario</source>
<translation>Nur in einem anderen Szenario</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>stop</source>
<translation>Halt</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>{n} {n:scenario serves|scenarios serve} {shares} of {people}{within}{today}.</source>
<translation>{n} {n:Szenario versorgt|Szenarien versorgen} {shares} der {people}{within}{today}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Share served</source>
<translation>Versorgungsgrad</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>All sites</source>
<translation>Alle Sammelstellen</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Reach</source>
<translation>Einzugsradius</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Average trip</source>
<translation>Mittlerer Weg</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>New sites</source>
<translation>Neue Sammelstellen</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Gap</source>
<translation>Lücke zum Optimum</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>The average trip is to the nearest site. It counts everyone, also those who are not served.</source>
<translation>Der mittlere Weg führt zur nächsten Sammelstelle. Dabei zählen alle, auch die nicht Versorgten.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>The gap is the most by which a better plan could beat this one.</source>
<translation>Die Lücke gibt an, um wie viel ein anderer Plan höchstens besser sein kann.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>These new sites are not in every scenario. The table shows the number that each site has in each scenario.</source>
<translation>Diese neuen Sammelstellen kommen nicht in allen Szenarien vor. Die Tabelle zeigt ihre Nummer im jeweiligen Szenario.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Share today</source>
<translation>Anteil heute</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Investment</source>
<translation>Investition</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Gain</source>
<translation>Zuwachs</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Round</source>
<translation>Runde</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>In a container plan, each home counts with its longest trip to any stream.</source>
<translation>In einem Behälterplan zählt für jedes Wohngebäude der längste seiner Wege zu den einzelnen Fraktionen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>The share that is served</source>
<translation>Der Versorgungsgrad</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>The rules of the plan</source>
<translation>Die Regeln des Plans</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Scenarios compared</source>
<translation>Szenarien im Vergleich</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>from {low} to {high}</source>
<translation>{low} bis {high}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>those counted</source>
<translation>jeweils Gezählten</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>, against {share} today</source>
<translation>, gegenüber heute {share}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>The scenarios differ in who is counted, in the reach or in the way of travelling. Their shares therefore do not show which is best.</source>
<translation>Die Szenarien unterscheiden sich darin, wer gezählt wird, welche Reichweite gilt oder wie die Wege zurückgelegt werden. Ihre Anteile zeigen daher nicht, welches das beste ist.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>{n} new {n:site is|sites are} in every scenario, and {n:is|are} the safest to build first.</source>
<translation>{n} neue {n:Sammelstelle kommt|Sammelstellen kommen} in allen Szenarien vor und {n:kann|können} mit dem geringsten Risiko zuerst gebaut werden.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>On the map</source>
<translation>Auf der Karte</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>{n} sites</source>
<translation>{n} Sammelstellen</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Added: {names}.</source>
<translation>Hinzugefügt: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Dropped: {names}.</source>
<translation>Entfallen: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>The containers or their emptying change at {names}.</source>
<translation>Behälter oder Leerung ändern sich bei: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Average trip: {walks}.</source>
<translation>Mittlerer Weg: {walks}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>within {reach}</source>
<translation>innerhalb von {reach}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>“{name}” serves the most, with {n} new {n:site|sites}.</source>
<translation>„{name}“ versorgt die meisten, mit {n} neuen {n:Sammelstelle|Sammelstellen}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Where they differ</source>
<translation>Worin sie sich unterscheiden</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>The same site, with other containers</source>
<translation>Gleiche Sammelstelle, andere Behälter</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>In every scenario</source>
<translation>In allen Szenarien</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>No site changes.</source>
<translation>Keine Sammelstelle ändert sich.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Side by side</source>
<translation>Gegenüberstellung</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>The aim is to serve as many {people} as possible, added up over all the years.</source>
<translation>Das Ziel ist, über alle Jahre summiert möglichst viele {people} zu versorgen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{People} within that trip (%)</source>
<translation>{People} mit höchstens diesem Weg (%)</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{People} served (%)</source>
<translation>Versorgte {People} (%)</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Who is left out</source>
<translation>Wer nicht versorgt ist</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Conditions</source>
<translation>Vorgaben</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Since the draft</source>
<translation>Seit dem Entwurf</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Trips are measured {how}.</source>
<translation>Die Wege werden {how} gemessen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{People} served {within}</source>
<translation>Versorgte {People} {within}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Share of all {who}</source>
<translation>Anteil der insgesamt {who}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Average trip to the nearest site, for everyone</source>
<translation>Mittlerer Weg zur nächsten Sammelstelle (Versorgte und nicht Versorgte)</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Longest trip to the nearest site</source>
<translation>Längster Weg zur nächsten Sammelstelle</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Year</source>
<translation>Jahr</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{People} served</source>
<translation>Versorgte {People}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Share</source>
<translation>Anteil</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Year (0 is today)</source>
<translation>Jahr (0 ist heute)</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>What would help</source>
<translation>Was helfen würde</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Who is still left out</source>
<translation>Wer weiterhin nicht versorgt ist</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{where}: within a square of {side} m, {who}.</source>
<translation>{where}: {who} (gezählt in einem Quadrat von {side} m Seitenlänge).</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Trip to the nearest site</source>
<translation>Weg zur nächsten Sammelstelle</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>New sites, built in their order</source>
<translation>Neue Sammelstellen, der Reihe nach gebaut</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>How far people go, and what each site adds</source>
<translation>Wie weit die Wege sind und was jede Sammelstelle bringt</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Street</source>
<translation>Straße</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Have no other site</source>
<translation>Ohne andere Sammelstelle</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Number</source>
<translation>Nummer</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Home</source>
<translation>Wohngebäude</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Outcome</source>
<translation>Ergebnis</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Status</source>
<translation>Status</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Id of its site</source>
<translation>ID der Sammelstelle</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>the longest trip</source>
<translation>der längste Weg</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>the average trip</source>
<translation>der mittlere Weg</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Who is served</source>
<translation>Wer versorgt ist</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>What it achieves</source>
<translation>Was erreicht wird</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{people} left out</source>
<translation>{people} nicht versorgt</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>The red districts fall short.</source>
<translation>Die roten Bezirke verfehlen ihre Mindestvorgabe.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Outside the map: {who}.</source>
<translation>Außerhalb der Karte: {who}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>The sites on the map</source>
<translation>Die Sammelstellen auf der Karte</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Today's figure also counts only those for whom a site in reach has room.</source>
<translation>Auch der heutige Wert zählt nur diejenigen, für die eine Sammelstelle in Reichweite Platz hat.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Who gains</source>
<translation>Wem es nützt</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Closed</source>
<translation>Geschlossen</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Spent</source>
<translation>Ausgegeben</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Carried over</source>
<translation>Übertrag</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Year by year</source>
<translation>Jahr für Jahr</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{title}, around {street}</source>
<translation>{title}, Bereich {street}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{who} get a new site</source>
<translation>{who} erhalten eine neue Sammelstelle</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Group {letter}</source>
<translation>Gruppe {letter}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{who} are left out</source>
<translation>{who} sind nicht versorgt</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>How far people go</source>
<translation>Wie weit die Wege sind</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Trip</source>
<translation>Weg</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Homes left out</source>
<translation>Nicht versorgte Wohngebäude</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Homes served</source>
<translation>Versorgte Wohngebäude</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Next best candidates</source>
<translation>Nächstbeste Kandidaten</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>How good this plan is</source>
<translation>Wie gut dieser Plan ist</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{n:site|sites}</source>
<translation>{n:Sammelstelle|Sammelstellen}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{people} served</source>
<translation>{people} versorgt</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>the truck's round</source>
<translation>die Runde des Fahrzeugs</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>spent</source>
<translation>ausgegeben</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{n} of {all}</source>
<translation>{n} von {all}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>districts meet their minimum</source>
<translation>Bezirken erfüllen die Mindestvorgabe</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Around {street}</source>
<translation>Bereich {street}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>An outlying part</source>
<translation>Ein abgelegener Ortsteil</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>reach</source>
<translation>Reichweite</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>widest reach</source>
<translation>größte Reichweite</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>new {n:site|sites}, {closed} closed</source>
<translation>neue {n:Sammelstelle|Sammelstellen}, {closed} geschlossen</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>new {n:site|sites}</source>
<translation>neue {n:Sammelstelle|Sammelstellen}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>The largest gain</source>
<translation>Der größte Zuwachs</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>The next largest gain</source>
<translation>Der zweitgrößte Zuwachs</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/print_layout.py" />
<source>{sites}: the first {n} of {all}</source>
<translation>{sites}: die ersten {n} von {all}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>The fields of an address, such as street and house number. Leave this empty to have them recognised.</source>
<translation>Die Felder einer Adresse, etwa Straße und Hausnummer. Ohne Angabe werden sie automatisch erkannt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>A page on which residents find the nearest site to their address. It says nothing about who lives there.</source>
<translation>Eine Seite, auf der Einwohner die nächste Sammelstelle zu ihrer Adresse finden. Sie verrät nichts darüber, wer dort wohnt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>A table for a mail merge: each address whose nearest site changes, or that faces a new site.</source>
<translation>Eine Tabelle für einen Serienbrief: jede Adresse, deren nächste Sammelstelle sich ändert oder vor der eine neue Sammelstelle entsteht.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>Address fields</source>
<translation>Adressfelder</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>Web page for residents</source>
<translation>Webseite für Einwohner</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>List for letters</source>
<translation>Liste für Anschreiben</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>no home has an address with a street and a house number. Set ADDRESS to the fields that hold the addresses. The fields are: {fields}.</source>
<translation>Kein Wohngebäude hat eine Adresse mit Straße und Hausnummer. Setzen Sie ADDRESS auf die Felder mit den Adressen. Die Felder sind: {fields}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>{n} {n:home has|homes have} no address, and {n:is|are} not in the papers for residents.</source>
<translation>{n} Wohngebäude {n:hat|haben} keine Adresse und {n:fehlt|fehlen} in den Unterlagen für Einwohner.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>{n} {n:building has|buildings have} no known address, and cannot be found here.</source>
<translation>{n} Gebäude {n:hat|haben} keine bekannte Adresse und {n:ist|sind} hier nicht zu finden.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>Where is my nearest collection site?</source>
<translation>Wo ist meine nächste Sammelstelle?</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>Street and house number</source>
<translation>Straße und Hausnummer</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>No address was found. Check the spelling, or type only the street.</source>
<translation>Es wurde keine Adresse gefunden. Prüfen Sie die Schreibweise, oder geben Sie nur die Straße ein.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>Addresses found: [count]. Choose yours, or type more.</source>
<translation>Gefundene Adressen: [count]. Wählen Sie Ihre aus, oder tippen Sie weiter.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>No change</source>
<translation>Keine Änderung</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>No site</source>
<translation>Keine Sammelstelle</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>Your address</source>
<translation>Ihre Adresse</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>A map of your address and its nearest sites</source>
<translation>Eine Karte mit Ihrer Adresse und den nächsten Sammelstellen</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>This page needs JavaScript. It sends nothing to any server.</source>
<translation>Diese Seite braucht JavaScript. Sie sendet nichts an einen Server.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>Type your address to see your nearest site today, and with the plan.</source>
<translation>Geben Sie Ihre Adresse ein, um Ihre nächste Sammelstelle heute und nach dem Plan zu sehen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>A new collection site is planned near your home: “{site}”.</source>
<translation>In der Nähe Ihres Hauses ist eine neue Sammelstelle geplant: „{site}“.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>Collection site</source>
<translation>Sammelstelle</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>With the plan, there is no site that you can get to.</source>
<translation>Nach dem Plan gibt es keine Sammelstelle, die Sie erreichen können.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>Today your nearest site is “{site}”, {trip} away.</source>
<translation>Derzeit ist Ihre nächste Sammelstelle „{site}“, {trip} entfernt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>With this plan, your nearest site for {streams} is “{site}”, {trip} away.</source>
<translation>Mit diesem Plan ist Ihre nächste Sammelstelle für {streams} „{site}“, {trip} entfernt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>With this plan, your nearest site is “{site}”, {trip} away.</source>
<translation>Mit diesem Plan ist Ihre nächste Sammelstelle „{site}“, {trip} entfernt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>{title}: site sheets</source>
<translation>{title}: Standortblätter</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>This sheet</source>
<translation>Dieses Blatt</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>No single other candidate can replace this site under the rules.</source>
<translation>Nach den Regeln kann kein einzelner anderer Kandidat diese Sammelstelle ersetzen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>The search did not choose this site. It was required, or it is one of today's sites.</source>
<translation>Die Suche hat diese Sammelstelle nicht gewählt. Sie wurde vorgegeben oder besteht schon heute.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>Check at the site</source>
<translation>Vor Ort prüfen</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>Notes, name and date</source>
<translation>Notizen, Name und Datum</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>There is level room for the containers</source>
<translation>Es gibt eine ebene Stellfläche für die Behälter</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>The truck can stop and lift, clear of wires and trees</source>
<translation>Das Fahrzeug kann halten und heben, frei von Leitungen und Bäumen</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>The pavement stays wide enough for a wheelchair</source>
<translation>Der Gehweg bleibt breit genug für einen Rollstuhl</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>Doors, windows, hydrants and crossings are clear</source>
<translation>Türen, Fenster, Hydranten und Überwege bleiben frei</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>The land is public, or its owner agrees</source>
<translation>Der Grund ist öffentlich, oder der Eigentümer stimmt zu</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>People can get there safely, also after dark</source>
<translation>Der Weg dorthin ist sicher, auch bei Dunkelheit</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>Other places nearby</source>
<translation>Andere Standorte in der Nähe</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>Position</source>
<translation>Position</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>Newly served, after the sites with lower numbers</source>
<translation>Neu versorgt, nach den Sammelstellen mit kleinerer Nummer</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>as good</source>
<translation>gleich gut</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>Place</source>
<translation>Standort</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>m away</source>
<translation>m entfernt</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>The sites are numbered by their benefit. Each site shortens the trips the most, after the sites with lower numbers are built.</source>
<translation>Die Sammelstellen sind nach ihrem Nutzen nummeriert. Jede verkürzt die Wege am stärksten, nachdem die Sammelstellen mit kleinerer Nummer gebaut sind.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>These sites stay open, but are not on the round.</source>
<translation>Diese Sammelstellen bleiben bestehen, liegen aber nicht auf der Runde.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>The busiest sites come first. The last column counts those who have no other site in reach.</source>
<translation>Die am stärksten genutzten Sammelstellen stehen oben. Die letzte Spalte zählt diejenigen, die keine andere Sammelstelle in Reichweite haben.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>The sites are numbered by their benefit. Site 1 newly serves the most {people}. Each further site adds the most to the sites with lower numbers. “People served” counts everyone who uses a site when all sites are built.</source>
<translation>Die Sammelstellen sind nach ihrem Nutzen nummeriert. Durch Sammelstelle 1 werden die meisten {people} neu versorgt. Danach folgt jeweils die Sammelstelle mit dem größten weiteren Zuwachs. Die Spalte „Versorgte Personen“ gibt an, wie viele die jeweilige Sammelstelle nutzen, wenn alle gebaut sind.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>The sites keep their numbers from the earlier plan. No number is used twice.</source>
<translation>Die Sammelstellen behalten ihre Nummern aus dem früheren Plan. Keine Nummer wird doppelt vergeben.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Average trip of the served</source>
<translation>Mittlerer Weg der Versorgten</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>The sites</source>
<translation>Die Sammelstellen</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>The sites of each year come before those of the next year.</source>
<translation>Die Sammelstellen eines Jahres stehen vor denen des Folgejahres.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Load</source>
<translation>Menge</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Fill</source>
<translation>Füllgrad</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Bins</source>
<translation>Nötige Behälter</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>To buy</source>
<translation>Zu kaufen</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Minimum share</source>
<translation>Mindestanteil</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Minimum met</source>
<translation>Vorgabe erfüllt</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Share up to this distance</source>
<translation>Anteil bis zu dieser Entfernung</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>The new sites</source>
<translation>Die neuen Sammelstellen</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>The sites to close</source>
<translation>Die zu schließenden Sammelstellen</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Today's sites that the truck cannot get to</source>
<translation>Heutige Sammelstellen, die das Fahrzeug nicht erreicht</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Minimum sites</source>
<translation>Mindestanzahl</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Coverage by distance</source>
<translation>Versorgungsgrad nach Entfernung</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>The number of other candidates that are listed for each new site.</source>
<translation>So viele andere Kandidaten werden für jede neue Sammelstelle aufgeführt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>For each new site, the candidates that could replace it under all the rules, and what the plan would lose with each.</source>
<translation>Für jede neue Sammelstelle die Kandidaten, die sie unter allen Regeln ersetzen könnten, und was der Plan damit jeweils verlöre.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Each candidate that was not chosen, with the most that requiring it would cost.</source>
<translation>Jeder nicht gewählte Kandidat, mit den höchsten Einbußen, wenn er vorgegeben würde.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Time limit (seconds)</source>
<translation>Rechenzeit (Sekunden)</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>When the time is up, the tool gives the best plan so far, and says how much better a plan could be at most.</source>
<translation>Ist die Zeit abgelaufen, liefert das Werkzeug den bisher besten Plan und gibt an, um wie viel ein Plan höchstens besser sein könnte.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Random seed</source>
<translation>Startwert für den Zufall</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>If a plan is not proven optimal, another seed may find a different plan.</source>
<translation>Ist ein Plan nicht nachweislich optimal, kann ein anderer Startwert zu einem anderen Plan führen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Lines follow the streets</source>
<translation>Linien folgen den Straßen</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Draws each line along the streets instead of straight.</source>
<translation>Zeichnet jede Linie entlang der Straßen statt gerade.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>The open sites, and whom each site serves.</source>
<translation>Die Sammelstellen des Plans und wen jede davon versorgt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Every home, with its site or with the reason why it has none.</source>
<translation>Jedes Wohngebäude mit seiner Sammelstelle oder mit dem Grund, warum es keine hat.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Lines to sites</source>
<translation>Linien zu den Sammelstellen</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>A line from each served home to its site.</source>
<translation>Eine Linie von jedem versorgten Wohngebäude zu seiner Sammelstelle.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Service areas</source>
<translation>Versorgungsbereiche</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>The area that each open site serves.</source>
<translation>Die Fläche, die jede Sammelstelle des Plans versorgt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Next best candidates (how many)</source>
<translation>Nächstbeste Kandidaten (Anzahl)</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Candidates not chosen</source>
<translation>Nicht gewählte Kandidaten</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>“optimal” if the plan is proven, and else “feasible”</source>
<translation>„optimal“, wenn der Plan nachweislich optimal ist, sonst „feasible“</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>The figure that was optimised</source>
<translation>Der optimierte Wert</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>The figure that no plan can beat</source>
<translation>Die Schranke, die kein Plan übertreffen kann</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>The gap between these two figures, as a fraction</source>
<translation>Die Lücke zwischen diesen beiden Werten, als Anteil</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>People served (or another weight)</source>
<translation>Versorgte Personen (oder eine andere Gewichtung)</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Share served, as a fraction</source>
<translation>Versorgungsgrad, als Anteil</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Average trip of those who are served</source>
<translation>Mittlerer Weg der Versorgten</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Longest trip of those who are served</source>
<translation>Längster Weg der Versorgten</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Homes that no candidate reaches</source>
<translation>Wohngebäude, die kein Kandidat erreicht</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Homes with no usable position</source>
<translation>Wohngebäude ohne brauchbare Position</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Give the number of new sites (COUNT), a BUDGET, or both.</source>
<translation>Geben Sie die Zahl der neuen Sammelstellen (COUNT), BUDGET oder beides an.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>SITE_COST has no effect without a BUDGET.</source>
<translation>SITE_COST hat ohne BUDGET keine Wirkung.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>The homes or the sites have no positions, so the lines and service areas have no geometry.</source>
<translation>Die Wohngebäude oder die Sammelstellen haben keine Positionen, daher haben die Linien und die Versorgungsbereiche keine Geometrie.</translation>
</message>
<message>
<location filename="../../algorithms/siting/result.py" />
<source>A fresh plan could be at most {share:%} better.</source>
<translation>Eine Neuplanung könnte höchstens {share:%} besser sein.</translation>
</message>
<message>
<location filename="../../algorithms/siting/result.py" />
<source>A fresh plan would do no better.</source>
<translation>Eine Neuplanung wäre nicht besser.</translation>
</message>
<message>
<location filename="../../algorithms/siting/result.py" />
<source>A fresh plan could serve at most {who} more.</source>
<translation>Eine Neuplanung könnte höchstens {who} mehr versorgen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/result.py" />
<source>A fresh plan could save at most {cost} a year.</source>
<translation>Eine Neuplanung könnte höchstens {cost} pro Jahr sparen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/result.py" />
<source>A fresh plan could save at most {n} {n:site|sites}.</source>
<translation>Eine Neuplanung könnte höchstens {n} {n:Sammelstelle|Sammelstellen} einsparen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/result.py" />
<source>of {people} within {reach}</source>
<translation>der {people} innerhalb von {reach}</translation>
</message>
<message>
<location filename="../../algorithms/siting/result.py" />
<source>{what}: today → plan</source>
<translation>{what}: heute → Plan</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>New sites (how many)</source>
<translation>Neue Sammelstellen (Anzahl)</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>The plan opens at most this many new sites. A site that would add nothing is not opened. Required sites count, but today's sites do not.</source>
<translation>Der Plan richtet höchstens so viele neue Sammelstellen ein. Eine Sammelstelle, die nichts brächte, wird nicht eingerichtet. Vorgegebene Sammelstellen zählen mit, die heutigen nicht.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Budget</source>
<translation>Budget</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>The most that the new sites may cost together. You can give this instead of the number of sites, or as well.</source>
<translation>So viel dürfen die neuen Sammelstellen zusammen höchstens kosten. Sie können dies anstelle der Anzahl oder zusätzlich angeben.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Cost of a site</source>
<translation>Standortkosten</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>The price of opening each candidate: a field, a number or an expression. A budget needs these prices.</source>
<translation>Der Preis für die Einrichtung jedes Kandidaten: ein Feld, eine Zahl oder ein Ausdruck. Für ein Budget sind diese Preise nötig.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Load, such as kilograms of waste</source>
<translation>Menge, etwa Kilogramm Abfall</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>What each home brings to its site: a field, a number or an expression. Leave this empty to use the people.</source>
<translation>Was jedes Wohngebäude zu seiner Sammelstelle bringt: ein Feld, eine Zahl oder ein Ausdruck. Ohne Angabe gilt die Zahl der Einwohner.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Capacity of a site</source>
<translation>Kapazität (je Sammelstelle)</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>The load that a site can hold: a field, a number or an expression. Each home brings its whole load to one site.</source>
<translation>Die Menge, die eine Sammelstelle fasst: ein Feld, eine Zahl oder ein Ausdruck. Jedes Wohngebäude bringt seine ganze Menge zu einer einzigen Sammelstelle.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Capacity today (of each of today's sites)</source>
<translation>Kapazität heute (je heutige Sammelstelle)</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>The figure is read for each row, and added up over the rows of a site. Leave this empty to use the same field, number or expression as for the candidates.</source>
<translation>Der Wert wird für jede Zeile gelesen und über die Zeilen einer Sammelstelle summiert. Ohne Angabe gilt dasselbe Feld, dieselbe Zahl oder derselbe Ausdruck wie für die Kandidaten.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Everyone goes to the nearest open site</source>
<translation>Alle nutzen die nächste Sammelstelle</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>The sites must then hold their load although nobody is sent to a farther site. One of today's sites that already overflows may stay as full as it is.</source>
<translation>Die Sammelstellen müssen ihre Menge dann fassen, ohne dass jemand zu einer entfernteren geschickt wird. Eine heutige Sammelstelle, die schon überfüllt ist, darf so voll bleiben, wie sie ist.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>People served if each home goes to the nearest open site</source>
<translation>Versorgte Personen, wenn jedes Wohngebäude die nächste Sammelstelle nutzt</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Candidates that must open</source>
<translation>Vorgegebene Kandidaten</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>A condition, such as "kind" = 'school'. These sites count as new sites.</source>
<translation>Eine Bedingung, etwa "kind" = 'school'. Diese Standorte zählen als neue Sammelstellen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Candidates that may not open</source>
<translation>Gesperrte Kandidaten</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>A condition, such as "owner" = 'private'.</source>
<translation>Eine Bedingung, etwa "owner" = 'private'.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Further sites that must open, as points</source>
<translation>Weitere vorgegebene Standorte, als Punkte</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>For example “13.31,52.58; 13.32,52.59 [EPSG:4326]”. These sites count as new sites.</source>
<translation>Zum Beispiel „13.31,52.58; 13.32,52.59 [EPSG:4326]“. Diese Standorte zählen als neue Sammelstellen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Minimum distance between sites (metres)</source>
<translation>Mindestabstand der Sammelstellen (Meter)</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Each new site keeps this distance from every other open site, in a straight line.</source>
<translation>Jede neue Sammelstelle hält in Luftlinie diesen Abstand zu jeder anderen Sammelstelle des Plans.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Sites to close (at most, of today's sites)</source>
<translation>Schließungen (Höchstzahl heutiger Sammelstellen)</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Each site that closes allows one more new site. To move five sites, give 5 here and 0 new sites.</source>
<translation>Jede geschlossene Sammelstelle erlaubt eine neue mehr. Um fünf Sammelstellen zu verlegen, geben Sie hier 5 und bei den neuen Sammelstellen 0 an.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Today's sites that close</source>
<translation>Heutige Sammelstellen, die geschlossen werden</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>MAY_CLOSE has no effect without today's sites (EXISTING).</source>
<translation>MAY_CLOSE hat ohne die heutigen Sammelstellen (EXISTING) keine Wirkung.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>MIN_SPACING needs the positions of the sites. Use layers with geometry, or set MIN_SPACING to 0.</source>
<translation>MIN_SPACING braucht die Positionen der Sammelstellen. Verwenden Sie Layer mit Geometrie, oder setzen Sie MIN_SPACING auf 0.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>{name} needs the cost of each site. Set SITE_COST to a field or a number.</source>
<translation>{name} braucht die Kosten jeder Sammelstelle. Setzen Sie SITE_COST auf ein Feld oder eine Zahl.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>NEAREST has no effect without a CAPACITY: everyone goes to the nearest site anyway.</source>
<translation>NEAREST hat ohne CAPACITY keine Wirkung: Alle nutzen ohnehin die nächste Sammelstelle.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>{n} {n:candidate is|candidates are} required.</source>
<translation>{n} {n:Kandidat ist|Kandidaten sind} vorgegeben.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>CAPACITY “{text}” names a field that this layer lacks. Add it, or give these sites' capacity in EXISTING_CAPACITY.</source>
<translation>CAPACITY „{text}“ nennt ein Feld, das in diesem Layer fehlt. Ergänzen Sie es, oder geben Sie die Kapazität dieser Sammelstellen unter EXISTING_CAPACITY an.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>PLAN_SITES picks none of the candidates. Correct it, or clear it.</source>
<translation>PLAN_SITES trifft auf keinen Kandidaten zu. Korrigieren oder leeren Sie die Angabe.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>this layer has no SITE_COST, so closing one of its sites is assumed to save the candidates' median cost of {cost}.</source>
<translation>In diesem Layer fehlt SITE_COST. Deshalb wird angenommen, dass die Schließung einer seiner Sammelstellen {cost} spart, den Median der Kosten aller Kandidaten.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Compare scenarios</source>
<translation>Szenarien vergleichen</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>What do one more site or a longer walk achieve?</source>
<translation>Was bringt eine Sammelstelle mehr oder ein längerer Fußweg?</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Solves one of the siting models for every combination of the numbers that you list, and compares the results. You can write lists as “1, 2, 5”, “1-8” or “200-600 step 100”.</source>
<translation>Berechnet eines der Standortmodelle für jede Kombination der Zahlen, die Sie aufführen, und vergleicht die Ergebnisse. Listen können Sie als „1, 2, 5“, „1-8“ oder „200-600 step 100“ schreiben.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>The sites that most scenarios choose are the safest first investments. The report shows from which number further sites add little.</source>
<translation>Die Standorte, die in den meisten Szenarien gewählt werden, sind die sichersten ersten Investitionen. Der Bericht zeigt, ab welcher Anzahl weitere Sammelstellen nur noch wenig bringen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>The time limit is for each scenario. If you cancel, the scenarios that have finished are kept.</source>
<translation>Das Zeitlimit gilt je Szenario. Wenn Sie abbrechen, bleiben die fertigen Szenarien erhalten.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>sweep,sensitivity,trade-off,pareto,what if,coverage curve</source>
<translation>Parameterstudie,Sensitivität,Abwägung,Pareto,Varianten,Versorgungskurve</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Fewest sites</source>
<translation>Wenigste Sammelstellen</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Maximum coverage</source>
<translation>Maximale Versorgung</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Capacitated coverage</source>
<translation>Versorgung mit Kapazitäten</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Shortest travel</source>
<translation>Kürzeste Wege</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Covering tour</source>
<translation>Kurze Sammelrunde</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>At a factor of 1 a site holds {load}: the total load ÷ the number of candidates.</source>
<translation>Beim Faktor 1 fasst eine Sammelstelle {load}: die Gesamtmenge ÷ die Zahl der Kandidaten.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Candidate sites</source>
<translation>Mögliche Standorte</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>The places where a site could go. Leave this empty only to study tours on generated samples.</source>
<translation>Die Orte, an denen eine Sammelstelle entstehen könnte. Lassen Sie dies nur leer, um Runden an erzeugten Stichproben zu untersuchen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Model</source>
<translation>Modell</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Each model works like the tool of that name.</source>
<translation>Jedes Modell arbeitet wie das gleichnamige Werkzeug.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Numbers of new sites, such as 1-8</source>
<translation>Anzahlen neuer Sammelstellen, etwa 1-8</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>The model “Fewest sites” does not use this list, because it finds the number itself.</source>
<translation>Das Modell „Wenigste Sammelstellen“ verwendet diese Liste nicht, weil es die Anzahl selbst ermittelt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Reaches, such as 200, 300</source>
<translation>Einzugsradien, etwa 200, 300</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Leave this empty to use 300, or no limit for “Shortest travel”.</source>
<translation>Ohne Angabe gilt 300, bei „Kürzeste Wege“ keine Grenze.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Capacity factors, such as 1, 1.5, 2</source>
<translation>Kapazitätsfaktoren, etwa 1, 1.5, 2</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Each factor multiplies the capacity. If no capacity is given, it multiplies the total load divided by the number of candidates.</source>
<translation>Mit jedem Faktor wird die Kapazität multipliziert. Ist keine Kapazität angegeben, gilt als Grundwert die Gesamtmenge geteilt durch die Zahl der Kandidaten.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Balances of the tour, such as 0-1 step 0.1</source>
<translation>Abwägungen der Runde, etwa 0-1 step 0.1</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Leave this empty to use 0.5.</source>
<translation>Ohne Angabe gilt 0.5.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Candidate samples</source>
<translation>Stichproben von Kandidaten</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Repeats a tour study on this many generated sets of candidates. That shows how much the choice of candidates matters.</source>
<translation>Wiederholt die Untersuchung der Runde mit so vielen erzeugten Gruppen von Kandidaten. Das zeigt, wie sehr es auf die Auswahl der Kandidaten ankommt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Candidates in a sample</source>
<translation>Kandidaten je Stichprobe</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>The candidates are generated as in “Generate candidates”.</source>
<translation>Die Kandidaten entstehen wie im Werkzeug „Kandidaten erzeugen“.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Dask scheduler</source>
<translation>Dask-Scheduler</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>The address of a cluster that you trust. Its workers then solve the scenarios. Leave this empty to solve them on this computer.</source>
<translation>Die Adresse eines Clusters, dem Sie vertrauen. Seine Worker berechnen dann die Szenarien. Ohne Angabe werden sie auf diesem Computer berechnet.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Scenarios</source>
<translation>Szenarien</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>One row for each scenario.</source>
<translation>Eine Zeile je Szenario.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>How often each site is chosen</source>
<translation>Wie oft jeder Standort gewählt wird</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Every site, with its share of the scenarios.</source>
<translation>Jeder Standort mit seinem Anteil an den Szenarien.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Sites of each scenario</source>
<translation>Sammelstellen je Szenario</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>All sites in one layer. The field “scenario” tells the scenarios apart.</source>
<translation>Alle Sammelstellen in einem Layer. Das Feld „scenario“ unterscheidet die Szenarien.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Stability over samples</source>
<translation>Stabilität über die Stichproben</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Means and coefficients of variation.</source>
<translation>Mittelwerte und Variationskoeffizienten.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Scenarios that were run</source>
<translation>Berechnete Szenarien</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>List the numbers of new sites to compare (COUNTS), such as 1-8.</source>
<translation>Führen Sie die zu vergleichenden Anzahlen neuer Sammelstellen (COUNTS) auf, etwa 1-8.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>COUNTS must be whole numbers, RADII more than 0, and BETAS from 0 to 1.</source>
<translation>COUNTS muss ganze Zahlen enthalten, RADII Werte über 0 und BETAS Werte von 0 bis 1.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>The lists make {n} scenarios, and the limit is {limit}. Shorten them.</source>
<translation>Die Listen ergeben {n} Szenarien, die Obergrenze ist {limit}. Kürzen Sie die Listen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Give the candidate sites (CANDIDATES). Generate candidates can propose some.</source>
<translation>Geben Sie die möglichen Standorte (CANDIDATES) an. „Kandidaten erzeugen“ kann welche vorschlagen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>SAMPLES generates the candidates. Clear CANDIDATES, their id field and any cost table, or set SAMPLES to 0.</source>
<translation>SAMPLES erzeugt die Kandidaten. Leeren Sie CANDIDATES, deren ID-Feld und eine etwaige Kostentabelle, oder setzen Sie SAMPLES auf 0.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Samples</source>
<translation>Stichproben</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Scenario {n} of {all}: {outcome}</source>
<translation>Szenario {n} von {all}: {outcome}</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>No scenario has a plan. {why}</source>
<translation>Kein Szenario hat einen Plan. {why}</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>The areas that have a minimum share or a minimum number of sites.</source>
<translation>Die Flächen, für die ein Mindestanteil oder eine Mindestanzahl von Sammelstellen gilt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>This tool takes a list: write {many} for {one}.</source>
<translation>Dieses Werkzeug erwartet eine Liste: Schreiben Sie {many} statt {one}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>{share:%} served (gap {gap}).</source>
<translation>{share:%} versorgt (Lücke zum Optimum {gap}).</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>This MODEL cannot keep to {name}. Choose another model, or clear it.</source>
<translation>Was unter MODEL gewählt ist, kann {name} nicht einhalten. Wählen Sie ein anderes Modell, oder leeren Sie die Angabe.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>{name} has no effect on this model.</source>
<translation>{name} hat bei diesem Modell keine Wirkung.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>CV is the coefficient of variation over the candidate samples: the standard deviation ÷ the mean.</source>
<translation>VK ist der Variationskoeffizient über die Stichproben von Kandidaten: die Standardabweichung ÷ der Mittelwert.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>{n} of {all} scenarios {n:has|have} a plan. Of these, {proven} {proven:is|are} proven optimal.</source>
<translation>{n} von {all} Szenarien {n:hat|haben} einen Plan. Davon {proven:ist|sind} {proven} nachweislich optimal.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>These sites are chosen most often, and are the safest to build first: {names}.</source>
<translation>Diese Standorte werden am häufigsten gewählt und können mit dem geringsten Risiko zuerst gebaut werden: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Capacity factor</source>
<translation>Kapazitätsfaktor</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>A hollow point is a worse plan. Another plan serves at least as many people with a round that is no longer.</source>
<translation>Ein hohler Punkt ist ein schlechterer Plan. Ein anderer Plan versorgt mindestens ebenso viele Personen mit einer Runde, die nicht länger ist.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Scenario</source>
<translation>Szenario</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Mean objective</source>
<translation>Zielwert im Mittel</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>CV</source>
<translation>VK</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Mean served</source>
<translation>Versorgt im Mittel</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Mean round</source>
<translation>Runde im Mittel</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>The Hamming distance counts the sites that are open in one scenario of a series and not in the other.</source>
<translation>Der Hamming-Abstand zählt die Sammelstellen, die in einem Szenario einer Reihe offen sind und im anderen nicht.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>{n} {n:site|sites}</source>
<translation>{n} {n:Sammelstelle|Sammelstellen}</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>capacity × {factor}</source>
<translation>Kapazität × {factor}</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>sample {n}</source>
<translation>Stichprobe {n}</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>The scenarios serve from {low:%} to {high:%} of the town{how}.</source>
<translation>Die Szenarien versorgen{how} zwischen {low:%} und {high:%} der Gemeinde.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Times chosen</source>
<translation>So oft gewählt</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>The scenarios</source>
<translation>Die Szenarien</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>A ring marks the number from which further sites add little.</source>
<translation>Ein Ring markiert die Anzahl, ab der weitere Sammelstellen nur noch wenig bringen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>What further sites achieve</source>
<translation>Was weitere Sammelstellen bringen</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>What the setting changes</source>
<translation>Was die Einstellung bewirkt</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Length of the round</source>
<translation>Länge der Runde</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Within {reach}</source>
<translation>Innerhalb von {reach}</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Round shorter by</source>
<translation>Runde kürzer um</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Fewer served</source>
<translation>Weniger versorgt</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>How much the candidates matter</source>
<translation>Wie sehr es auf die Kandidaten ankommt</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>The comparison ended early. {n} {n:scenario was|scenarios were} not run.</source>
<translation>Der Vergleich wurde vorzeitig beendet. {n} {n:Szenario wurde|Szenarien wurden} nicht berechnet.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>scenarios</source>
<translation>Szenarien</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>proven optimal</source>
<translation>nachweislich optimal</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>the most that is served</source>
<translation>der höchste Versorgungsgrad</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>candidates chosen at least once</source>
<translation>Kandidaten mindestens einmal gewählt</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Longest trip</source>
<translation>Längster Weg</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Coverage against the round</source>
<translation>Versorgungsgrad und Länge der Runde</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Hamming distance from the first</source>
<translation>Hamming-Abstand zum ersten</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Hamming distance from the one before</source>
<translation>Hamming-Abstand zum vorigen</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Sites by scenario</source>
<translation>Sammelstellen nach Szenario</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>After {n} {n:site|sites}{setting}, each further site adds less than {share:%}.</source>
<translation>Nach {n} {n:Sammelstelle|Sammelstellen}{setting} bringt jede weitere weniger als {share:%}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>New sites needed</source>
<translation>Nötige neue Sammelstellen</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>At {n} {n:site|sites}{setting}, further sites still add much.</source>
<translation>Bei {n} {n:Sammelstelle|Sammelstellen}{setting} bringen weitere Sammelstellen noch viel.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep_layers.py" />
<source>Never chosen</source>
<translation>Nie gewählt</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep_layers.py" />
<source>In {low:%} to {high:%} of the scenarios</source>
<translation>In {low:%} bis {high:%} der Szenarien</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>Where do N sites serve the most people, when sites fill up?</source>
<translation>Wo versorgen N Sammelstellen die meisten Personen, wenn sie voll werden können?</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>This tool works like “Maximum coverage”, but a site takes only as much load as it can hold. Each home brings its whole load to one site, which need not be the nearest. Homes that find no room are marked “full”. The log says how much capacity is missing, and where. If people cannot be sent to a farther site, tick “Everyone goes to the nearest open site”.</source>
<translation>Dieses Werkzeug arbeitet wie „Maximale Versorgung“, aber eine Sammelstelle nimmt nur so viel an, wie sie fasst. Jedes Wohngebäude bringt seine ganze Menge zu einer einzigen Sammelstelle, die nicht die nächste sein muss. Wohngebäude, für die kein Platz bleibt, werden mit „full“ gekennzeichnet. Das Protokoll nennt, wie viel Kapazität wo fehlt. Wenn niemand zu einer entfernteren Sammelstelle geschickt werden kann, aktivieren Sie „Alle nutzen die nächste Sammelstelle“.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>The weight is what counts, such as people. The load is what fills a site, such as kilograms. The tool first serves as many people as possible. It then puts as many as possible within each inner reach, if you give any. Last, it makes the trips as short as it can.</source>
<translation>Die Gewichtung ist das, was zählt, etwa Einwohner. Die Menge ist das, was eine Sammelstelle füllt, etwa Kilogramm. Das Werkzeug versorgt zuerst möglichst viele Personen. Dann bringt es möglichst viele in jeden inneren Einzugsradius, falls Sie welche angeben. Zuletzt macht es die Wege so kurz wie möglich.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>capacity,maximal covering,tiers,bins,location-allocation,waste,recycling,containers</source>
<translation>Kapazität,maximale Abdeckung,Stufen,Behälter,Standortplanung,Abfall,Recycling,Container</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>Inner reaches, such as 100, 200</source>
<translation>Innere Einzugsradien, etwa 100, 200</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>Shorter reaches that are also wanted. After serving the most people, the tool puts the most within the smallest of these reaches, and so on outward.</source>
<translation>Kürzere Entfernungen, die ebenfalls erwünscht sind. Nachdem das Werkzeug die meisten Personen versorgt hat, bringt es möglichst viele in den kleinsten dieser Radien und geht dann nach außen weiter.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>Everyone must have an open site in reach</source>
<translation>Alle brauchen eine Sammelstelle in Reichweite</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>This holds whether or not the site has room for them. It does not apply to homes that no candidate reaches.</source>
<translation>Das gilt unabhängig davon, ob die Sammelstelle für sie Platz hat. Es gilt nicht für Wohngebäude, die kein Kandidat erreicht.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>Load that one bin holds</source>
<translation>Menge je Behälter</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>The result then gives the number of bins that each site needs.</source>
<translation>Das Ergebnis nennt dann die Zahl der Behälter, die jede Sammelstelle braucht.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>No CAPACITY is given, so no site fills up.</source>
<translation>CAPACITY ist nicht angegeben, daher wird keine Sammelstelle voll.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>Travel cost table</source>
<translation>Tabelle der Wegekosten</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>How far is everyone from every site?</source>
<translation>Wie weit haben es alle zu jeder Sammelstelle?</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>Works out the distance or the time from each home to each site, in a straight line or along streets. With a reach, only the pairs within it are listed, which is much quicker.</source>
<translation>Berechnet die Entfernung oder die Zeit von jedem Wohngebäude zu jeder Sammelstelle, in Luftlinie oder entlang der Straßen. Mit einem Einzugsradius werden nur die Paare innerhalb dieses Radius aufgeführt, was viel schneller geht.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>The other tools take the result as their cost table. Give them the same layers and id fields.</source>
<translation>Die anderen Werkzeuge nehmen das Ergebnis als Kostentabelle an. Geben Sie ihnen dieselben Layer und ID-Felder.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>distance matrix,od matrix,origin destination,network,shortest path,travel time</source>
<translation>Entfernungsmatrix,Distanzmatrix,Quelle-Ziel-Matrix,Netzwerk,kürzester Weg,Reisezeit</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>Travel costs</source>
<translation>Wegekosten</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>One row for each pair: demand_id, site_id and cost.</source>
<translation>Eine Zeile je Paar: demand_id, site_id und cost.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>Pairs in the table</source>
<translation>Paare in der Tabelle</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>Homes that no site reaches</source>
<translation>Wohngebäude, die keine Sammelstelle erreicht</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>The table has {PAIRS} {PAIRS:pair|pairs}, with costs in {unit}. Homes with no site in reach: {UNREACHABLE}; with no usable position: {UNLOCATED}.</source>
<translation>Die Tabelle enthält {PAIRS} {PAIRS:Paar|Paare} (Einheit der Kosten: {unit}). Wohngebäude ohne Sammelstelle in Reichweite: {UNREACHABLE}; ohne brauchbare Position: {UNLOCATED}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>Which stops reach the most people, for a short collection round?</source>
<translation>Welche Haltepunkte erreichen bei einer kurzen Sammelrunde die meisten Personen?</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>Chooses the stops, and the order in which a truck visits them. Stops that are spread out serve more people, but make the round longer. The balance says how much each of these matters.</source>
<translation>Wählt die Haltepunkte und die Reihenfolge, in der ein Fahrzeug sie anfährt. Weit verteilte Haltepunkte versorgen mehr Personen, verlängern aber die Runde. Die Abwägung legt fest, wie viel beides jeweils zählt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>With streets, people walk and the truck drives. The truck keeps to one-way streets. Today's sites, the required sites and the depot are all on the round.</source>
<translation>Sind Straßen angegeben, gehen die Einwohner zu Fuß, und das Fahrzeug fährt. Das Fahrzeug beachtet Einbahnstraßen. Die heutigen Sammelstellen, die vorgegebenen Sammelstellen und der Betriebshof liegen alle auf der Runde.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>route,truck,collection round,tsp,maximal covering tour,location-routing,waste,recycling</source>
<translation>Tour,Route,Fahrzeug,Sammelrunde,tsp,Rundreise,Standort- und Tourenplanung,Abfall,Recycling</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>New stops (how many)</source>
<translation>Neue Haltepunkte (Anzahl)</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>The round has exactly this many new stops, including the required sites.</source>
<translation>Die Runde hat genau so viele neue Haltepunkte, die vorgegebenen Sammelstellen eingeschlossen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>Balance (0 is coverage only, 1 favours a short round most)</source>
<translation>Abwägung (bei 0 zählt nur die Versorgung, bei 1 die kurze Runde am meisten)</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>At 0.5, a round that is a tenth shorter is worth as much as a tenth of the coverage. At 1, coverage can still count. For the shortest round whatever it covers, set the exact weight of length to 1.</source>
<translation>Bei 0.5 ist eine um ein Zehntel kürzere Runde so viel wert wie ein Zehntel der Versorgung. Auch bei 1 kann die Versorgung noch zählen. Für die kürzeste Runde ohne Rücksicht auf die Versorgung setzen Sie das genaue Gewicht der Länge auf 1.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>Exact weight of length, instead of the balance</source>
<translation>Genaues Gewicht der Länge, anstelle der Abwägung</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>α in α × length + (1 − α) × uncovered weight.</source>
<translation>α in α × Länge + (1 − α) × Gewichtung der nicht Versorgten.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>The truck's round, one line for each leg.</source>
<translation>Die Runde des Fahrzeugs, eine Linie je Teilstrecke.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>The α that was used</source>
<translation>Das verwendete α</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>Evaluate sites</source>
<translation>Sammelstellen bewerten</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>How well do today's sites serve?</source>
<translation>Wie gut versorgen die heutigen Sammelstellen?</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>Assesses a given set of sites, such as today's sites or a plan of your own. Everyone goes to the nearest site in reach. No site is chosen or moved.</source>
<translation>Bewertet gegebene Sammelstellen, etwa die heutigen oder die eines eigenen Plans. Alle nutzen die nächste Sammelstelle in Reichweite. Keine Sammelstelle wird gewählt oder verlegt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>Each site gets its load, and the number of people who have no other site (“sole”). If that number is 0, the site could close without leaving anyone out. Tables give the coverage by distance and by district.</source>
<translation>Für jede Sammelstelle werden ihre Menge und die Zahl der Personen ohne andere Sammelstelle („sole“) angegeben. Ist diese Zahl 0, könnte die Sammelstelle schließen, ohne dass jemand seine Versorgung verliert. Tabellen zeigen den Versorgungsgrad nach Entfernung und nach Bezirk.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>If you give a minimum share or a minimum number of sites, the result says which districts meet it.</source>
<translation>Wenn Sie einen Mindestanteil oder eine Mindestanzahl von Sammelstellen angeben, zeigt das Ergebnis, welche Bezirke die Vorgabe erfüllen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>audit,accessibility,coverage,catchment,service area,existing,waste,recycling</source>
<translation>Bestandsaufnahme,Erreichbarkeit,Versorgungsgrad,Einzugsgebiet,Versorgungsbereich,Bestand,Abfall,Recycling</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>Today's sites (or any to evaluate)</source>
<translation>Heutige Sammelstellen (oder andere zu bewertende)</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>Today's sites, or those of any plan.</source>
<translation>Die heutigen Sammelstellen oder die eines beliebigen Plans.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>Distance bands</source>
<translation>Entfernungsklassen</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>The outer limits of the bands, such as 100, 200, 500. Leave this empty to use each quarter of the reach, and then up to twice the reach.</source>
<translation>Die Obergrenzen der Klassen, etwa 100, 200, 500. Ohne Angabe gilt jedes Viertel des Einzugsradius und danach der Bereich bis zum doppelten Einzugsradius.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>The capacity is added up over the rows of a site. The result shows how full each site would be. Nobody is turned away.</source>
<translation>Die Kapazität wird über die Zeilen einer Sammelstelle summiert. Das Ergebnis zeigt, wie voll jede Sammelstelle wäre. Niemand wird abgewiesen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>The people in each distance band.</source>
<translation>Die Einwohner in jeder Entfernungsklasse.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>Districts below their minimum</source>
<translation>Bezirke unter ihrer Mindestvorgabe</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>How few sites reach everyone?</source>
<translation>Wie wenige Sammelstellen genügen, um alle zu erreichen?</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>Finds the fewest candidate sites, or the cheapest ones, that put everyone within reach of a site. Among equally good plans, it prefers shorter trips.</source>
<translation>Findet die wenigsten oder die günstigsten Standorte, mit denen alle eine Sammelstelle in Reichweite haben. Unter gleich guten Plänen bevorzugt das Werkzeug kürzere Wege.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>Homes that no candidate can reach do not stop the run. They are marked on the map, and the log gives the reach that they would need.</source>
<translation>Wohngebäude, die kein Kandidat erreichen kann, halten den Lauf nicht auf. Sie werden auf der Karte markiert, und das Protokoll nennt den Einzugsradius, der für sie nötig wäre.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>The last few homes often need many sites. In the further settings you can accept a smaller share of the people, ask for a second site in reach, or give the sites a cost or a capacity.</source>
<translation>Für die letzten Wohngebäude sind oft viele Sammelstellen nötig. In den weiteren Einstellungen können Sie einen kleineren Anteil der Einwohner zulassen, eine zweite Sammelstelle in Reichweite verlangen oder den Sammelstellen Kosten oder eine Kapazität geben.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>set covering,lscp,minimise facilities,location-allocation,waste,recycling,containers</source>
<translation>Mengenüberdeckung,lscp,Standorte minimieren,Standortplanung,Abfall,Recycling,Behälter,Container</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>{n} new {n:site|sites}</source>
<translation>{n} neue {n:Sammelstelle|Sammelstellen}</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>Share to reach (1 is all, 0.9 is 90 %)</source>
<translation>Zielanteil (1 sind alle, 0.9 sind 90 %)</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>The share of all people that must be served. If the candidates cannot reach that share, the plan serves all whom they can reach.</source>
<translation>Der Anteil aller Einwohner, der versorgt werden muss. Können die Kandidaten diesen Anteil nicht erreichen, versorgt der Plan alle, die erreichbar sind.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>Sites in reach of each home</source>
<translation>Sammelstellen in Reichweite je Wohngebäude</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>2 gives everyone a second site, as far as the candidates allow.</source>
<translation>Mit 2 erhalten alle eine zweite Sammelstelle, soweit die Kandidaten das zulassen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>Where do N sites reach the most people?</source>
<translation>Wo erreichen N Sammelstellen die meisten Personen?</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>Chooses the candidate sites that put the most people within reach, for a number of new sites or for a budget. Each home goes to its nearest open site. Among equally good plans, it prefers shorter trips.</source>
<translation>Wählt für eine Anzahl neuer Sammelstellen oder für ein Budget die Standorte, mit denen die meisten Personen eine Sammelstelle in Reichweite haben. Jedes Wohngebäude nutzt seine nächste Sammelstelle. Unter gleich guten Plänen bevorzugt das Werkzeug kürzere Wege.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>The log ends with who is served, who is not and why, and whether the plan is proven to be the best.</source>
<translation>Am Ende des Protokolls steht, wer versorgt ist, wer nicht und warum, und ob der Plan nachweislich der beste ist.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>In the further settings you can keep sites apart, move today's sites, let use fall with distance, or reward a second site for when the first is full.</source>
<translation>In den weiteren Einstellungen können Sie Abstände zwischen Sammelstellen verlangen, heutige Sammelstellen verlegen, die Nutzung mit der Entfernung sinken lassen oder eine zweite Sammelstelle als Reserve für eine volle erste anrechnen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>maximal covering,mclp,expected coverage,location-allocation,waste,recycling,containers</source>
<translation>maximale Abdeckung,mclp,erwartete Abdeckung,Standortplanung,Abfall,Recycling,Behälter,Container</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>Chance that a site has room (1 is always)</source>
<translation>Wahrscheinlichkeit für freien Platz (1 ist immer)</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>Below 1, people who find a site full try the next site in reach. A second site nearby then has a value.</source>
<translation>Unter 1 weicht, wer eine Sammelstelle voll vorfindet, auf die nächste in Reichweite aus. Eine zweite Sammelstelle in der Nähe hat dann einen Wert.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>Use falls with distance</source>
<translation>Nutzung sinkt mit der Entfernung</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>With “Linear”, use falls from full at the site to none at the edge of the reach. With “Exponential”, use halves at equal steps of distance.</source>
<translation>Bei „Linear“ sinkt die Nutzung vom vollen Wert an der Sammelstelle auf null am Rand des Einzugsradius. Bei „Exponentiell“ halbiert sie sich in gleichen Entfernungsschritten.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>No</source>
<translation>Nein</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>Linear</source>
<translation>Linear</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>Exponential</source>
<translation>Exponentiell</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>Exponential use halves every</source>
<translation>Exponentielle Nutzung halbiert sich alle</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>In the unit of the reach. Leave this empty to use half the reach.</source>
<translation>In der Einheit des Einzugsradius. Ohne Angabe gilt der halbe Einzugsradius.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>Roll-out</source>
<translation>Ausbauplan</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>Which sites first?</source>
<translation>Welche Sammelstellen zuerst?</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>Chooses the sites to build in each year, within that year's number of sites, its budget, or both. It serves the most people over all the years together, so it serves people as early as it can.</source>
<translation>Wählt die Sammelstellen, die in jedem Jahr gebaut werden, im Rahmen der Anzahl oder des Budgets dieses Jahres oder beider. Das Werkzeug versorgt über alle Jahre zusammen die meisten Personen, also so früh wie möglich.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>Money that is not spent carries over to the next year. Required sites are built in the year that suits best. The districts' minimums must be met in the last year.</source>
<translation>Nicht ausgegebenes Geld wird ins Folgejahr übertragen. Vorgegebene Sammelstellen werden in dem Jahr gebaut, das am besten passt. Die Mindestvorgaben der Bezirke müssen im letzten Jahr erfüllt sein.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>To put a finished plan in order, give its sites as the candidates, and pick them under “Only order a finished plan”.</source>
<translation>Um einen fertigen Plan in eine Reihenfolge zu bringen, geben Sie seine Sammelstellen als Kandidaten an und wählen Sie sie unter „Nur fertigen Plan ordnen“ aus.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>multi-period,phases,years,schedule,budget,maximal covering,waste,recycling,containers</source>
<translation>mehrjährig,Ausbaustufen,Jahre,Zeitplan,Budget,maximale Abdeckung,Abfall,Recycling,Behälter,Container</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>{n} served, added up over the years</source>
<translation>{n} versorgt, über die Jahre summiert</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>One figure for each year, in order. “5x20” means five years of 20 sites.</source>
<translation>Eine Zahl je Jahr, der Reihe nach. „5x20“ bedeutet fünf Jahre mit je 20 Sammelstellen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>One figure for each year, written in the same way. You can give this instead of the sites, or as well. Money that is not spent carries over.</source>
<translation>Eine Zahl je Jahr, in derselben Schreibweise. Sie können dies anstelle der Sammelstellen oder zusätzlich angeben. Nicht ausgegebenes Geld wird übertragen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>For each year, what is built and spent, and who is served.</source>
<translation>Für jedes Jahr, was gebaut und ausgegeben wird und wer versorgt ist.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>Sites each year, such as 2, 2, 3</source>
<translation>Sammelstellen je Jahr, etwa 2, 2, 3</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>Money each year</source>
<translation>Budget je Jahr</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>Only order a finished plan (its new sites)</source>
<translation>Nur fertigen Plan ordnen (seine neuen Sammelstellen)</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>All of these candidates are built, and no others. To pick the new sites of a plan, write "role" != 'existing'.</source>
<translation>Alle diese Kandidaten werden gebaut, und keine anderen. Um die neuen Sammelstellen eines Plans auszuwählen, schreiben Sie "role" != 'existing'.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>Give the new sites of each year (COUNTS), such as 2, 2, 3; its money (BUDGETS); or both.</source>
<translation>Geben Sie für jedes Jahr die neuen Sammelstellen (COUNTS) an, etwa 2, 2, 3, oder das Budget (BUDGETS) oder beides.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>COUNTS must be whole numbers up to {n}, such as 2, 2, 3.</source>
<translation>COUNTS muss ganze Zahlen bis {n} enthalten, etwa 2, 2, 3.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/shortest_travel.py" />
<source>Where do N sites make the walk shortest?</source>
<translation>Wo machen N Sammelstellen den Fußweg am kürzesten?</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/shortest_travel.py" />
<source>Serves everyone, and chooses the sites that make the trips shortest. The shortest total suits the most people. The shortest longest trip is the fairest.</source>
<translation>Versorgt alle und wählt die Standorte mit den kürzesten Wegen. Die kleinste Summe der Wege nützt den meisten. Am gerechtesten ist es, den längsten Weg möglichst kurz zu halten.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/shortest_travel.py" />
<source>If you give a reach, it is a firm limit. Everyone whom some candidate reaches must then be within it. If there are too few sites for that, a message says how many are needed.</source>
<translation>Wenn Sie einen Einzugsradius angeben, ist er eine feste Grenze. Alle, die irgendein Kandidat erreicht, müssen dann innerhalb dieser Grenze liegen. Reichen die Sammelstellen dafür nicht aus, nennt eine Meldung die nötige Anzahl.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/shortest_travel.py" />
<source>p-median,p-center,p-centre,minimise impedance,location-allocation,waste,recycling</source>
<translation>p-Median,p-Center,p-Zentrum,Wege minimieren,Standortplanung,Abfall,Recycling</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/shortest_travel.py" />
<source>Make shortest</source>
<translation>Möglichst kurz</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/shortest_travel.py" />
<source>The total counts each home by its people. The longest trip does not.</source>
<translation>In der Summe zählt jedes Wohngebäude nach seinen Einwohnern, beim längsten Weg nicht.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/shortest_travel.py" />
<source>Total travel</source>
<translation>Summe der Wege</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/shortest_travel.py" />
<source>The longest trip</source>
<translation>Der längste Weg</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>A field with a different value for each feature. If you leave this empty, the feature id is used, or a field demand_id or site_id that has the ids of a cost table.</source>
<translation>Ein Feld mit einem eigenen Wert für jedes Objekt. Ohne Angabe wird die Objekt-ID verwendet oder ein Feld demand_id oder site_id, das die IDs einer Kostentabelle enthält.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>The places where a site could go.</source>
<translation>Die Orte, an denen eine Sammelstelle entstehen könnte.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>Id field of the homes</source>
<translation>ID-Feld der Wohngebäude</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>Id field of today's sites</source>
<translation>ID-Feld der heutigen Sammelstellen</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>Leave this empty to use a field with the same name as the candidates' id field, or else the feature id.</source>
<translation>Ohne Angabe gilt ein Feld, das wie das ID-Feld der Kandidaten heißt, sonst die Objekt-ID.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>{n} {n:candidate is|candidates are} banned.</source>
<translation>{n} {n:Kandidat ist|Kandidaten sind} gesperrt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>Id field of the candidates</source>
<translation>ID-Feld der Kandidaten</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>BANNED picks every candidate.</source>
<translation>BANNED trifft auf alle Kandidaten zu.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>REQUIRED and BANNED both pick {features}. Change one of them.</source>
<translation>Bei {features} treffen sowohl REQUIRED als auch BANNED zu. Ändern Sie eine der beiden Angaben.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>ADDED_SITES takes points such as “x,y; x,y [EPSG:4326]”, and cannot be used with a cost table.</source>
<translation>ADDED_SITES erwartet Punkte wie „x,y; x,y [EPSG:4326]“ und lässt sich nicht mit einer Kostentabelle verwenden.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>Added sites have the candidates' median capacity and cost.</source>
<translation>Für hinzugefügte Sammelstellen gilt bei Kapazität und Kosten der Median der Kandidaten.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>MATERIAL has no effect without today's sites (EXISTING).</source>
<translation>MATERIAL hat ohne die heutigen Sammelstellen (EXISTING) keine Wirkung.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>{n} of ADDED_SITES {n:is|are} already in {layer}, and {n:counts|count} among today's sites.</source>
<translation>{n} der Punkte aus ADDED_SITES {n:ist|sind} schon in {layer} enthalten und {n:zählt|zählen} zu den heutigen Sammelstellen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>its ids are also used by the candidates, so they get the prefix “{prefix}”.</source>
<translation>Die IDs kommen auch bei den Kandidaten vor und erhalten deshalb das Präfix „{prefix}“.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>in a table of travel costs, each area counts as one place.</source>
<translation>In einer Tabelle der Wegekosten zählt jede Fläche als ein einziger Ort.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>{n} {n:candidate is|candidates are} also in {layer}, and {n:counts|count} among today's sites.</source>
<translation>{n} {n:Kandidat ist|Kandidaten sind} auch in {layer} enthalten und {n:zählt|zählen} zu den heutigen Sammelstellen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>BANNED picks {features} at today's sites. These sites stay open.</source>
<translation>BANNED trifft bei {features} auf heutige Sammelstellen zu. Diese Sammelstellen bleiben bestehen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>Reach (metres, unless the unit is changed)</source>
<translation>Einzugsradius (Meter, sofern die Einheit nicht geändert ist)</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>The longest trip that still counts as served. If the unit of a cost table is known, its costs are converted to the unit of the reach.</source>
<translation>Der längste Weg, mit dem man noch als versorgt gilt. Ist die Einheit einer Kostentabelle bekannt, werden ihre Kosten in die Einheit des Einzugsradius umgerechnet.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>Reach of each home (if it differs)</source>
<translation>Einzugsradius je Wohngebäude (falls abweichend)</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>A field or an expression, such as if("zone" = 'centre', 100, 200). Where it is empty, the usual reach applies.</source>
<translation>Ein Feld oder ein Ausdruck, etwa if("zone" = 'centre', 100, 200). Wo der Wert leer ist, gilt der allgemeine Einzugsradius.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>DEMAND_RADIUS “{text}” is 0 in {features}. Give them a reach, or use nullif() to leave them RADIUS.</source>
<translation>DEMAND_RADIUS „{text}“ ist bei {features} 0. Geben Sie dort einen Einzugsradius an, oder verwenden Sie nullif(), damit RADIUS gilt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>{n} of {all} features {n:has its|have their} own reach (DEMAND_RADIUS).</source>
<translation>{n} von {all} Objekten {n:hat|haben} einen eigenen Einzugsradius (DEMAND_RADIUS).</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>Unit of reach</source>
<translation>Einheit des Einzugsradius</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>Minutes are worked out from the speeds. If a cost table has both a distance and a duration, this setting chooses between them.</source>
<translation>Minuten werden aus den Geschwindigkeiten berechnet. Enthält eine Kostentabelle sowohl eine Entfernung als auch eine Dauer, entscheidet diese Einstellung, was gilt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>Metres</source>
<translation>Meter</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>Minutes</source>
<translation>Minuten</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>One row for each pair of a home and a site. A missing pair or an empty cost is out of reach.</source>
<translation>Eine Zeile für jedes Paar aus Wohngebäude und Sammelstelle. Ein fehlendes Paar oder ein Paar ohne Kosten gilt als außer Reichweite.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>DEMAND_RADIUS “{text}” is empty everywhere. Correct it, or clear it.</source>
<translation>DEMAND_RADIUS „{text}“ ist überall leer. Korrigieren oder leeren Sie die Angabe.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>BARRIERS can only block travel along streets. Give the streets (NETWORK), or clear BARRIERS.</source>
<translation>Mit BARRIERS lassen sich nur Wege entlang von Straßen sperren. Geben Sie die Straßen (NETWORK) an, oder leeren Sie BARRIERS.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>NO_TURNS needs the streets (NETWORK). Give the streets, or clear NO_TURNS.</source>
<translation>NO_TURNS braucht die Straßen (NETWORK). Geben Sie die Straßen an, oder leeren Sie NO_TURNS.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>Both streets (NETWORK) and a cost table (COST_TABLE) are given. Travel can follow only one of them. Clear the other.</source>
<translation>Es sind sowohl Straßen (NETWORK) als auch eine Kostentabelle (COST_TABLE) angegeben. Die Wege können sich nur nach einer dieser Angaben richten. Leeren Sie die andere.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>COST_UNIT has no effect without a cost table (COST_TABLE).</source>
<translation>COST_UNIT hat ohne Kostentabelle (COST_TABLE) keine Wirkung.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>Travel is in minutes, at a default speed of {speed} km/h.</source>
<translation>Die Wege werden in Minuten gemessen, bei einer Vorgabegeschwindigkeit von {speed} km/h.</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>One row for each pair of sites. If no pair is listed in both directions, each row holds for both.</source>
<translation>Eine Zeile für jedes Paar von Sammelstellen. Ist kein Paar in beiden Richtungen aufgeführt, gilt jede Zeile für beide.</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>One feature, where the round starts and ends. In a script you can write “x,y [EPSG:…]”.</source>
<translation>Ein einzelnes Objekt, an dem die Runde beginnt und endet. In einem Skript können Sie „x,y [EPSG:…]“ schreiben.</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>The truck's way of travelling</source>
<translation>Verkehrsart des Fahrzeugs</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>Leave this empty to use “Truck”. The truck keeps to one-way streets, as their tags or the direction field give them.</source>
<translation>Ohne Angabe gilt „Lkw“. Das Fahrzeug beachtet Einbahnstraßen so, wie ihre Tags oder das Richtungsfeld sie angeben.</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>The depot's id in the truck's table</source>
<translation>ID des Betriebshofs in der Fahrzeugtabelle</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>Leave this empty to use the depot's value in a field with the same name as the candidates' id field, or else “depot”.</source>
<translation>Ohne Angabe gilt der Wert des Betriebshofs in einem Feld, das wie das ID-Feld der Kandidaten heißt, sonst „depot“.</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>The truck's cost table</source>
<translation>Kostentabelle des Fahrzeugs</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>For the truck:</source>
<translation>Für das Fahrzeug:</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>The truck is assumed to drive in straight lines, because there is no table of its costs (TOUR_COST_TABLE).</source>
<translation>Die Fahrten werden in Luftlinie gerechnet, weil es keine Kostentabelle für das Fahrzeug gibt (TOUR_COST_TABLE).</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>DEPOT needs one feature, and there are {n}. Select one, or filter the layer.</source>
<translation>DEPOT braucht genau ein Objekt, es sind aber {n}. Wählen Sie eines aus, oder filtern Sie den Layer.</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>No truck gets within {metres} m of {n} {n:site|sites} that {n:was|were} chosen by hand ({n:id|ids} {ids}).</source>
<translation>An {n} von Hand gewählte {n:Sammelstelle|Sammelstellen} kommt kein Fahrzeug bis auf {metres} m heran ({n:ID|IDs} {ids}).</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>no truck gets within {metres} m of any candidate. Check the streets and the truck's size, raise TRUCK_REACH, or set it to -1.</source>
<translation>An keinen Kandidaten kommt ein Fahrzeug bis auf {metres} m heran. Prüfen Sie die Straßen und die Größe des Fahrzeugs, oder erhöhen Sie TRUCK_REACH oder setzen Sie den Wert auf -1.</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>{n} {n:candidate is|candidates are} left out, because no truck gets within {metres} m. Beyond TRUCK_REACH: {plots}.</source>
<translation>{n} {n:Kandidat wird|Kandidaten werden} ausgelassen, weil kein Fahrzeug bis auf {metres} m herankommt. Außerhalb von TRUCK_REACH: {plots}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>the sites have no positions, so the truck needs a table of costs between them (TOUR_COST_TABLE).</source>
<translation>Die Sammelstellen haben keine Positionen, daher braucht das Fahrzeug eine Tabelle der Kosten zwischen ihnen (TOUR_COST_TABLE).</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>no line is a street for trucks, so it was not checked whether a truck can get to the sites.</source>
<translation>Keine Linie ist eine Straße für Lkw. Deshalb wurde nicht geprüft, ob ein Fahrzeug die Sammelstellen erreicht.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>No trip grows by more than {length}.</source>
<translation>Kein Weg verlängert sich um mehr als {length}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>A trip counts as longer if it grows for any stream, and as shorter if it grows for none.</source>
<translation>Ein Weg gilt als länger, wenn er für irgendeine Fraktion wächst. Als kürzer gilt er nur, wenn er für keine wächst.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>This is a fresh plan, and it is not proven optimal. Some of the difference may be chance.</source>
<translation>Dies ist eine Neuplanung, und sie ist nicht nachweislich optimal. Ein Teil des Unterschieds kann Zufall sein.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>Moved {n} m, from {site}</source>
<translation>Um {n} m verlegt, vorher {site}</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>No site has changed since the draft.</source>
<translation>Seit dem Entwurf hat sich keine Sammelstelle geändert.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>Only those with every stream in reach count as served.</source>
<translation>Als versorgt gilt nur, wer alle Fraktionen in Reichweite hat.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>Added</source>
<translation>Hinzugefügt</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>Dropped</source>
<translation>Entfallen</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>Other containers</source>
<translation>Andere Behälter</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>{change}, on request</source>
<translation>{change}, auf Wunsch</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>Change</source>
<translation>Änderung</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>The plan now costs {cost} more a year.</source>
<translation>Der Plan kostet jetzt pro Jahr {cost} mehr.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>The containers to buy cost {now}, instead of {before}.</source>
<translation>Die zu kaufenden Behälter kosten {now} statt {before}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>It serves as many people as before.</source>
<translation>Der Plan versorgt ebenso viele Personen wie zuvor.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>{n} {n:site is|sites are} moved.</source>
<translation>{n} {n:Sammelstelle wird|Sammelstellen werden} verlegt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>{n} {n:site is|sites are} dropped.</source>
<translation>{n} {n:Sammelstelle entfällt|Sammelstellen entfallen}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>{n} {n:site is|sites are} added.</source>
<translation>{n} {n:Sammelstelle kommt|Sammelstellen kommen} hinzu.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>At {n} other {n:site|sites}, the containers or their emptying change.</source>
<translation>An {n} weiteren {n:Sammelstelle|Sammelstellen} ändern sich die Behälter oder ihre Leerung.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>The trip to the nearest site is shorter for {who}.</source>
<translation>Der Weg zur nächsten Sammelstelle wird für {who} kürzer.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>The trip to the nearest site is longer for {who}.</source>
<translation>Der Weg zur nächsten Sammelstelle wird für {who} länger.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>The draft served {who} that this plan does not serve.</source>
<translation>Im Entwurf versorgt, mit diesem Plan nicht mehr: {who}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>In the draft</source>
<translation>Im Entwurf</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>Now</source>
<translation>Jetzt</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>What changed since the draft</source>
<translation>Was sich seit dem Entwurf geändert hat</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>The plan now costs {cost} less a year.</source>
<translation>Der Plan kostet jetzt pro Jahr {cost} weniger.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>It serves {n} more {people}.</source>
<translation>Er versorgt {n} {people} mehr.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>It serves {n} fewer {people}.</source>
<translation>Er versorgt {n} {people} weniger.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>The yearly cost stays the same.</source>
<translation>Die jährlichen Kosten bleiben gleich.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>{each} must have at least {asks}.</source>
<translation>{each} muss mindestens {asks} haben.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>{n} of {all} districts {n:is|are} below {n:its|their} minimum: {names}.</source>
<translation>{n} von {all} Bezirken {n:liegt|liegen} unter {n:seiner|ihrer} Mindestvorgabe: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>The true cost of the minimums is proven to lie between {least} and {most}.</source>
<translation>Tatsächlich kosten die Mindestvorgaben nachweislich mindestens {least} und höchstens {most}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>The district that is served worst is {label}, with {share:%}.</source>
<translation>Der am schlechtesten versorgte Bezirk ist {label} mit {share:%}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>Each district</source>
<translation>Jeder Bezirk</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>Each district with a minimum</source>
<translation>Jeder Bezirk mit Mindestvorgabe</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>{each} must have at least {asks} by the last year.</source>
<translation>{each} muss bis zum letzten Jahr mindestens {asks} haben.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>{n:The district meets its minimum|All districts meet their minimums}.</source>
<translation>{n:Der Bezirk erfüllt seine Mindestvorgabe|Alle Bezirke erfüllen ihre Mindestvorgaben}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>It is not known what the districts' minimums cost. The time ran out before a plan without them was found.</source>
<translation>Was die Mindestvorgaben der Bezirke kosten, ist nicht bekannt. Die Zeit lief ab, bevor ein Plan ohne sie gefunden wurde.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>The districts' minimums cost the town nothing. No plan without them does better.</source>
<translation>Die Mindestvorgaben der Bezirke kosten die Gemeinde nichts. Kein Plan ohne sie ist besser.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>No better plan was found without the districts' minimums. They cost at most {most}.</source>
<translation>Ohne die Mindestvorgaben der Bezirke wurde kein besserer Plan gefunden. Sie kosten höchstens {most}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>The districts' minimums cost the town {cost} more. Without them, {free} would be enough.</source>
<translation>Die Mindestvorgaben der Bezirke kosten die Gemeinde {cost} mehr. Ohne sie bräuchte sie nur {free}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>{share} served</source>
<translation>{share} Versorgungsgrad</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>{sites} {n:site|sites}</source>
<translation>{sites} {n:Sammelstelle|Sammelstellen}</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>Because of the districts' minimums, the town as a whole serves {cost} fewer, added up over the years.</source>
<translation>Wegen der Mindestvorgaben der Bezirke versorgt die Gemeinde insgesamt {cost} weniger, über die Jahre summiert.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>Because of the districts' minimums, the town as a whole serves {cost} fewer. Without them, {share:%} would be served.</source>
<translation>Wegen der Mindestvorgaben der Bezirke versorgt die Gemeinde insgesamt {cost} weniger. Ohne die Vorgaben wären {share:%} versorgt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>With this plan, {share} of {people} have a site within {reach}.</source>
<translation>Mit diesem Plan haben {share} der {people} eine Sammelstelle innerhalb von {reach}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>That is true if each home uses the site that the plan gives it. If each home uses its nearest site, {share:%} are served.</source>
<translation>Das gilt, wenn jedes Wohngebäude die Sammelstelle nutzt, die der Plan ihm zuweist. Nutzt jedes seine nächste Sammelstelle, sind {share:%} versorgt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The plan sends {who} past their nearest open site.</source>
<translation>Der Plan ordnet {who} nicht der nächsten Sammelstelle zu, sondern einer entfernteren.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>If everyone used the nearest site, the fullest site would be {label}. It would be {fill:%} full, with a load of {load} and a capacity of {capacity}.</source>
<translation>Würden alle die nächste Sammelstelle nutzen, wäre die Sammelstelle {label} am vollsten. Sie wäre zu {fill:%} gefüllt, bei einer Menge von {load} und einer Kapazität von {capacity}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The sites do not serve {who}.</source>
<translation>Nicht versorgt: {who}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The largest {n:group is|groups are} marked on the map: {groups}.</source>
<translation>Die {n:größte Gruppe ist|größten Gruppen sind} auf der Karte markiert: {groups}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{n} of {all} ({share:%})</source>
<translation>{n} der {all} ({share:%})</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>In a large town, part of that gap comes from NEAREST itself, and a longer search does not close it.</source>
<translation>In einer großen Gemeinde entsteht ein Teil dieser Lücke durch NEAREST selbst, und eine längere Suche schließt sie nicht.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Open {n} new collection {n:site|sites} for {material}.</source>
<translation>Es {n:wird|werden} {n} neue {n:Sammelstelle|Sammelstellen} für {material} eingerichtet.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Build them over {n} years.</source>
<translation>Der Bau wird auf {n} Jahre verteilt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Close {n} of today's sites.</source>
<translation>Von den heutigen Sammelstellen {n:wird|werden} {n} geschlossen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Today, {share} of {people} have a site within {reach}.</source>
<translation>Heute haben {share} der {people} eine Sammelstelle innerhalb von {reach}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The new sites cost {cost}.</source>
<translation>Die neuen Sammelstellen kosten {cost}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The sites serve {who}.</source>
<translation>Die Sammelstellen versorgen {who}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>It no longer serves {who}.</source>
<translation>Nicht mehr versorgt werden {who}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Nobody is sent past their nearest open site.</source>
<translation>Niemand wird einer entfernteren als der nächsten Sammelstelle zugeordnet.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>If everyone used the nearest site, site {label} would get a load of {load}, but it has no capacity.</source>
<translation>Würden alle die nächste Sammelstelle nutzen, erhielte die Sammelstelle {label} eine Menge von {load}; sie hat aber keine Kapazität.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Set NEAREST to look for a plan in which the sites hold their load even then.</source>
<translation>Aktivieren Sie NEAREST, um einen Plan zu suchen, in dem die Sammelstellen ihre Menge auch dann fassen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>More sites, chosen from the present candidates</source>
<translation>Mehr Sammelstellen an den bereits bekannten möglichen Standorten</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Left out because {why}: {who}.</source>
<translation>Nicht versorgt ({why}): {who}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Nobody is left out.</source>
<translation>Alle sind versorgt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>For {who}, at least one stream has no container within reach.</source>
<translation>Für {who} gibt es bei mindestens einer Fraktion keinen Behälter in Reichweite.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The sites were given. This plan only puts them in order.</source>
<translation>Die Sammelstellen standen fest. Dieser Plan bringt sie nur in eine Reihenfolge.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{n} {n:site was|sites were} required or banned. The section “The rules of the plan” names {n:it|them}.</source>
<translation>{n} {n:Standort wurde|Standorte wurden} vorgegeben oder gesperrt. Der Abschnitt „Die Regeln des Plans“ nennt {n:ihn|sie}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The yearly budget is {budget}.</source>
<translation>Das Jahresbudget beträgt {budget}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>fewer {people} served</source>
<translation>{people} weniger versorgt</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{n} of today's sites {n:closes|close}: {names}.</source>
<translation>Von den heutigen Sammelstellen {n:wird|werden} {n} geschlossen: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>A longer TIME_LIMIT may give a better plan.</source>
<translation>Ein höherer Wert für TIME_LIMIT ergibt vielleicht einen besseren Plan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Open no new collection site.</source>
<translation>Es wird keine neue Sammelstelle eingerichtet.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Today it is {before}.</source>
<translation>Heute sind es {before}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>With this plan, the average trip to a site is {after}.</source>
<translation>Mit diesem Plan beträgt der mittlere Weg zu einer Sammelstelle {after}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Closing sites is assumed to save {saved}.</source>
<translation>Für die Schließung von Sammelstellen wird eine Einsparung von {saved} angenommen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The budget is {budget}.</source>
<translation>Das Budget beträgt {budget}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The new sites serve {who}.</source>
<translation>Die neuen Sammelstellen versorgen {who}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The plan serves {who} within {reach}.</source>
<translation>Der Plan versorgt {who} innerhalb von {reach}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>A site that overflows today may then stay as full as it is.</source>
<translation>Eine heute überfüllte Sammelstelle darf dann so voll bleiben, wie sie ist.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>no open site is in reach</source>
<translation>keine Sammelstelle ist in Reichweite</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>no candidate site is in reach</source>
<translation>kein möglicher Standort ist in Reichweite</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Further candidate sites near these homes</source>
<translation>Weitere mögliche Standorte nahe diesen Wohngebäuden</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>the sites in reach are full</source>
<translation>die Sammelstellen in Reichweite sind voll</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>More room at those sites</source>
<translation>Mehr Platz an diesen Sammelstellen</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>the home brings more than any open site in reach can hold</source>
<translation>im Wohngebäude fällt mehr an, als irgendeine Sammelstelle in Reichweite fasst</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>A larger site, or containers of their own</source>
<translation>Eine größere Sammelstelle oder eigene Behälter</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>the home is far from the streets, or has no usable position</source>
<translation>das Wohngebäude liegt weit von den Straßen entfernt oder hat keine brauchbare Position</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Correcting the data</source>
<translation>Eine Korrektur der Daten</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>the plan has no container for some stream in reach</source>
<translation>für mindestens eine Fraktion hat der Plan keinen Behälter in Reichweite</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>there is no candidate site for some stream in reach</source>
<translation>für mindestens eine Fraktion ist kein möglicher Standort in Reichweite</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>For {n} of them there is no way to any site, whatever the reach.</source>
<translation>Für {n} davon gibt es unabhängig von der Reichweite keinen Weg zu einer Sammelstelle.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Required ({n}): {names}.</source>
<translation>Vorgegeben ({n}): {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Added by hand ({n}): {names}.</source>
<translation>Von Hand hinzugefügt ({n}): {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Banned ({n}): {names}.</source>
<translation>Gesperrt ({n}): {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>All the sites of a finished plan are built.</source>
<translation>Alle Sammelstellen eines fertigen Plans werden gebaut.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>New sites allowed, year by year: {figures}.</source>
<translation>Zulässige neue Sammelstellen, Jahr für Jahr: {figures}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Budget, year by year: {figures}. Money that is not spent carries over.</source>
<translation>Budget, Jahr für Jahr: {figures}. Nicht ausgegebenes Geld wird übertragen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The target is to serve {share:%}. If fewer can be reached, the target is to serve all of those.</source>
<translation>Das Ziel ist, {share:%} zu versorgen. Sind weniger erreichbar, sollen diese alle versorgt werden.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Each home needs {n} sites in reach.</source>
<translation>Jedes Wohngebäude braucht {n} Sammelstellen in Reichweite.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Up to {n} of today's sites may close.</source>
<translation>Von den heutigen Sammelstellen {n:darf|dürfen} höchstens {n} geschlossen werden.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>New sites are at least {n} m from every other site.</source>
<translation>Neue Sammelstellen liegen mindestens {n} m von jeder anderen Sammelstelle entfernt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The sites must hold their load when everyone uses the nearest site.</source>
<translation>Die Sammelstellen müssen ihre Menge fassen, wenn alle die nächste Sammelstelle nutzen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>There {n:is|are} {n} {n:site|sites} today{kind}.</source>
<translation>Heute gibt es {n} {n:Sammelstelle|Sammelstellen}{kind}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{n} new {n:site opens|sites open}: {names}.</source>
<translation>{n} neue {n:Sammelstelle wird|Sammelstellen werden} eingerichtet: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>No new site opens.</source>
<translation>Es wird keine neue Sammelstelle eingerichtet.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{n} of today's sites{kind} {n:stays|stay} open.</source>
<translation>{n} der heutigen Sammelstellen{kind} {n:bleibt|bleiben} bestehen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The truck's round is {length} long.</source>
<translation>Die Runde des Fahrzeugs ist {length} lang.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>These sites are not on the round, because the truck cannot get there: {names}.</source>
<translation>Diese Sammelstellen liegen nicht auf der Runde, weil das Fahrzeug sie nicht erreicht: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{who} are served within {reach}.</source>
<translation>{who} sind innerhalb von {reach} versorgt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{who} are served.</source>
<translation>{who} sind versorgt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Their trip is {mean} on average, and at most {most}.</source>
<translation>Ihr Weg beträgt im Mittel {mean} und höchstens {most}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Year {year}: {new_sites} new {new_sites:site|sites}, {share:%} served.</source>
<translation>Jahr {year}: {new_sites} neue {new_sites:Sammelstelle|Sammelstellen}, {share:%} versorgt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>In all, {spent} is spent, and {left} is left.</source>
<translation>Insgesamt werden {spent} ausgegeben, und {left} bleiben übrig.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Everyone who uses {n:this site|these sites} has another site in reach: {names}.</source>
<translation>Alle, die diese {n:Sammelstelle|Sammelstellen} nutzen, haben eine weitere in Reichweite: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{n} {n:site gets|sites get} more load than {n:it holds|they hold}: {names}.</source>
<translation>An {n} {n:Sammelstelle|Sammelstellen} fällt mehr an, als sie {n:fasst|fassen}: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>With this plan, the longest trip to a site is {after}.</source>
<translation>Mit diesem Plan beträgt der längste Weg zu einer Sammelstelle {after}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>In all, the plan serves {who} more than today.</source>
<translation>Insgesamt versorgt der Plan {who} mehr als heute.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>A reach of {radius} would serve {n} of them.</source>
<translation>Bei einer Reichweite von {radius} wären {n} davon versorgt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>A reach of {radius} would serve them.</source>
<translation>Bei einer Reichweite von {radius} wären sie versorgt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{letter}, around {street}</source>
<translation>{letter} im Bereich {street}</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>No candidate site was required or banned.</source>
<translation>Es wurden keine Standorte vorgegeben oder gesperrt.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Each site holds a limited load. People may be sent to any site in reach.</source>
<translation>Jede Sammelstelle fasst eine begrenzte Menge. Die Einwohner können jeder Sammelstelle in Reichweite zugeordnet werden.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>more in cost</source>
<translation>an Mehrkosten</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>more in the number of sites</source>
<translation>mehr bei der Zahl der Sammelstellen</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{unit} more on the longest trip</source>
<translation>{unit} mehr beim längsten Weg</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{unit} more on all trips together</source>
<translation>{unit} mehr bei allen Wegen zusammen</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>fewer {people} expected to use a site</source>
<translation>{people} weniger, die voraussichtlich eine Sammelstelle nutzen</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The plan newly serves {who}.</source>
<translation>Der Plan versorgt {who} neu.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Nobody is newly served.</source>
<translation>Niemand wird neu versorgt.</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>in row {row} ({name}), the column {column} is {said}. {cure}</source>
<translation>In Zeile {row} ({name}) ist die Spalte {column} {said}. {cure}</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>the {n:column|columns} {missing} {n:is|are} missing. The table needs: {needed}. It has: {fields}.</source>
<translation>Die {n:Spalte|Spalten} {missing} {n:fehlt|fehlen}. Die Tabelle braucht: {needed}. Vorhanden sind: {fields}.</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>{n:this column is|these columns are} not understood, and not used: {names}.</source>
<translation>Diese {n:Spalte wird|Spalten werden} nicht verstanden und nicht verwendet: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>the table has no rows. Add one for each {kind}.</source>
<translation>Die Tabelle hat keine Zeilen. Ergänzen Sie eine Zeile je Eintrag in der Spalte „{kind}“.</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>empty</source>
<translation>leer</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>the column “{name}” is not understood. If it means “{meant}”, rename it. If not, remove it.</source>
<translation>Die Spalte „{name}“ wird nicht verstanden. Ist „{meant}“ gemeint, benennen Sie sie um. Andernfalls entfernen Sie sie.</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>Give each row a name of its own, without a semicolon.</source>
<translation>Geben Sie jeder Zeile einen eigenen Namen ohne Semikolon.</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>Write a number alone, without its unit.</source>
<translation>Schreiben Sie nur die Zahl, ohne Einheit.</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>Write it as a fraction, such as 0.85, or as 85 %.</source>
<translation>Schreiben Sie den Wert als Anteil, etwa 0.85, oder als 85 %.</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>Write a number from {least} to {most}.</source>
<translation>Schreiben Sie eine Zahl von {least} bis {most}.</translation>
</message>
<message>
<location filename="../../algorithms/sources/opening.py" />
<source>{name}: “{address}” cannot be opened. Check the path and the layer's name.</source>
<translation>{name}: „{address}“ lässt sich nicht öffnen. Prüfen Sie den Pfad und den Namen des Layers.</translation>
</message>
<message>
<location filename="../../algorithms/sources/opening.py" />
<source>{name}: of the {n} layers of {file}, “{layer}” is read. For another, type “{path}|layername=” and its name.</source>
<translation>{name}: Von den {n} Layern in {file} wird „{layer}“ gelesen. Für einen anderen geben Sie „{path}|layername=“ und seinen Namen ein.</translation>
</message>
<message>
<location filename="../../algorithms/sources/opening.py" />
<source>{name}: {file} has {n} layers: {layers}. To say which layer you mean, type “{path}|layername=” and its name.</source>
<translation>{name}: {file} hat {n} Layer: {layers}. Um den gewünschten Layer zu wählen, geben Sie „{path}|layername=“ und seinen Namen ein.</translation>
</message>
<message>
<location filename="../../algorithms/sources/opening.py" />
<source>table</source>
<translation>Tabelle</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_extract.py" />
<source>{n} {n:building is|buildings are} left out, because {file} has only a part of {n:its|their} outline.</source>
<translation>{n} Gebäude {n:wird|werden} ausgelassen, weil {file} nur einen Teil {n:seines Umrisses|ihrer Umrisse} enthält.</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_extract.py" />
<source>{n} {n:way has|ways have} nodes that the file lacks, and {n:ends|end} there.</source>
<translation>{n} {n:Linie hat|Linien haben} Knoten, die in der Datei fehlen, und {n:endet|enden} dort.</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_extract.py" />
<source>Turn restrictions that are not used, because their ways do not meet: {n}.</source>
<translation>Abbiegebeschränkungen, die nicht verwendet werden, weil sich ihre Linien nicht treffen: {n}.</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>{name}: of {file}, only the {what} are read: {n}.</source>
<translation>{name}: Aus {file} werden nur {what} gelesen: {n}.</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>{name}: an OpenStreetMap file holds everything that is mapped, in the layers {layers}. Say which layer and which features are meant, such as “{path}|layername=multipolygons|subset={example}”.</source>
<translation>{name}: Eine OpenStreetMap-Datei enthält alles Kartierte, in den Layern {layers}. Geben Sie an, welcher Layer und welche Objekte gemeint sind, etwa „{path}|layername=multipolygons|subset={example}“.</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>{n} of its {all} features {n:is|are} no {wanted} by {n:its|their} tags ({kinds}), and {n:is|are} left out.</source>
<translation>{n} der {all} Objekte {n:gilt|gelten} nach {n:seinen|ihren} Tags ({kinds}) nicht als {wanted} und {n:wird|werden} ausgelassen.</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>public containers and recycling centres</source>
<translation>öffentliche Behälter und Wertstoffhöfe</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>{file} has no {what}. {cure}</source>
<translation>In {file} fehlen {what}. {cure}</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>collection point</source>
<translation>Sammelstelle</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>home</source>
<translation>Wohngebäude</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>none of its features is a {wanted} by its tags ({kinds}). Choose another layer.</source>
<translation>Keines der Objekte gilt nach seinen Tags ({kinds}) als {wanted}. Wählen Sie einen anderen Layer.</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>streets and paths</source>
<translation>Straßen und Wege</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>buildings</source>
<translation>Gebäude</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>untagged</source>
<translation>ohne Tags</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>Garages, shops, schools and the like are left out: {n}.</source>
<translation>Garagen, Geschäfte, Schulen und Ähnliches werden ausgelassen: {n}.</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>buildings that can be homes</source>
<translation>mögliche Wohngebäude</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_homes.py" />
<source>no type, and as large as a hall</source>
<translation>ohne Typ und so groß wie eine Halle</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_homes.py" />
<source>no type, and as small as a shed</source>
<translation>ohne Typ und so klein wie ein Schuppen</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_homes.py" />
<source>garage or shed</source>
<translation>Garage oder Schuppen</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_homes.py" />
<source>not residential</source>
<translation>keine Wohnnutzung</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_homes.py" />
<source>Buildings that are mapped as mere points are left out: {n}.</source>
<translation>Nur als Punkt kartierte Gebäude werden ausgelassen: {n}.</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_homes.py" />
<source>no type, on {use}</source>
<translation>ohne Typ, auf einer Fläche der Art {use}</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_sites.py" />
<source>Private containers are left out: {n}.</source>
<translation>Private Behälter werden ausgelassen: {n}.</translation>
</message>
<message>
<location filename="../../algorithms/sources/storeys.py" />
<source>“{name}” holds no storeys, but such as “{value}”. Choose another field for LEVELS.</source>
<translation>„{name}“ enthält keine Geschosszahlen, sondern Werte wie „{value}“. Wählen Sie für LEVELS ein anderes Feld.</translation>
</message>
<message>
<location filename="../../algorithms/sources/storeys.py" />
<source>“{name}” has no number of storeys in {features}. The usual number for the type of building is assumed.</source>
<translation>„{name}“ enthält bei {features} keine Geschosszahl. Es wird die für den Gebäudetyp übliche Zahl angenommen.</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>score {n} (less is better)</source>
<translation>Punktzahl {n} (weniger ist besser)</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>{name} (“{label}”) must be a number of {least} or more, not “{value}”.</source>
<translation>{name} („{label}“) muss eine Zahl von mindestens {least} sein, nicht „{value}“.</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>The result in words</source>
<translation>Das Ergebnis in Worten</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>What was assumed or left out, a line for each</source>
<translation>Was angenommen oder ausgelassen wurde, jeweils in einer Zeile</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>{name} (“{label}”) is missing.</source>
<translation>{name} („{label}“) fehlt.</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>{name} cannot be “{value}”. Choose one of: {options}.</source>
<translation>{name} kann nicht „{value}“ sein. Wählen Sie aus: {options}.</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>{name} (“{label}”) cannot be “{value}”.</source>
<translation>{name} („{label}“) kann nicht „{value}“ sein.</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>{name} (“{label}”) must be a number from {least} to {most}, not “{value}”.</source>
<translation>{name} („{label}“) muss eine Zahl von {least} bis {most} sein, nicht „{value}“.</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>Prepare</source>
<translation>Vorbereiten</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>Choose sites</source>
<translation>Standorte wählen</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>Assess</source>
<translation>Bewerten</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>Set up</source>
<translation>Einrichten</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>The CRS of the layer's coordinates, if the layer has none or a wrong one.</source>
<translation>Das KBS der Koordinaten des Layers, wenn der Layer keines oder ein falsches hat.</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>Encoding of CSV files</source>
<translation>Kodierung von CSV-Dateien</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>For files that are not Unicode, such as Windows-1250 or Shift-JIS. Leave this empty to have the encoding detected.</source>
<translation>Für Dateien, die nicht in Unicode vorliegen, etwa Windows-1250 oder Shift-JIS. Ohne Angabe wird die Kodierung automatisch erkannt.</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>Decimal sign in tables</source>
<translation>Dezimaltrennzeichen in Tabellen</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>For a column of text such as “1.200”, if nothing else shows whether that means 1.2 or 1200.</source>
<translation>Für eine Textspalte mit Werten wie „1.200“, wenn sonst nicht zu erkennen ist, ob 1,2 oder 1200 gemeint ist.</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>As the table shows it</source>
<translation>Wie aus der Tabelle ersichtlich</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>Point</source>
<translation>Punkt</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>Comma</source>
<translation>Komma</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>For a table: the columns of x and y, such as “east, north”, or one column that holds both. Leave this empty to have them recognised.</source>
<translation>Bei einer Tabelle: die Spalten für x und y, etwa „Ost, Nord“, oder eine Spalte, die beides enthält. Ohne Angabe werden sie automatisch erkannt.</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>{layer}: position columns</source>
<translation>{layer}: Positionsspalten</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>{layer}: CRS</source>
<translation>{layer}: KBS</translation>
</message>
<message>
<location filename="../../algorithms/town/crowding.py" />
<source>the density is impossible in {features}, such as {people} people in {floor} m² of floor. If PEOPLE is a whole area's count, give the areas as CENSUS.</source>
<translation>Die Dichte ist bei {features} unmöglich, etwa {people} Einwohner auf {floor} m² Geschossfläche. Ist PEOPLE die Einwohnerzahl eines ganzen Gebiets, geben Sie die Gebiete unter CENSUS an.</translation>
</message>
<message>
<location filename="../../algorithms/town/crowding.py" />
<source>areas overlap or are repeated in {features}, such as “{one}” and “{other}”. The people there would be counted twice. Filter the layer to one level of areas and one row for each, or run “Delete duplicate geometries” on it.</source>
<translation>Bei {features} überlappen oder wiederholen sich Gebiete, etwa „{one}“ und „{other}“. Die Einwohner dort würden doppelt gezählt. Filtern Sie den Layer auf eine Gebietsebene und eine Zeile je Gebiet, oder wenden Sie „Doppelte Geometrien löschen“ darauf an.</translation>
</message>
<message>
<location filename="../../algorithms/town/crowding.py" />
<source>the density is impossible in {features}: as many as {people} people land in {floor} m² of floor. Check that CENSUS_PEOPLE counts people, that the buildings cover each area, and that LEVELS gives their storeys. Without BUILDINGS, the people are spread along streets or evenly.</source>
<translation>Die Dichte ist bei {features} unmöglich: Bis zu {people} Einwohner entfallen auf {floor} m² Geschossfläche. Prüfen Sie, ob CENSUS_PEOPLE Einwohner zählt, ob die Gebäude jedes Gebiet abdecken und ob LEVELS ihre Geschosse angibt. Ohne BUILDINGS werden die Einwohner entlang der Straßen oder gleichmäßig verteilt.</translation>
</message>
<message>
<location filename="../../algorithms/town/crowding.py" />
<source>some areas reach far beyond the buildings: {features}. All their {people} people are put into the few buildings there. Add the missing buildings, filter these areas out, or reduce their count to the part that you study.</source>
<translation>Bei {features} reichen die Gebiete weit über die Gebäude hinaus. Alle ihre {people} Einwohner werden den wenigen Gebäuden dort zugeordnet. Ergänzen Sie die fehlenden Gebäude, filtern Sie diese Gebiete heraus, oder verringern Sie ihre Einwohnerzahl auf den untersuchten Teil.</translation>
</message>
<message>
<location filename="../../algorithms/town/crowding.py" />
<source>areas larger than any home, of up to {hectares} hectares, would count as floor in {features}. Leave them out with EXCLUDE, or give their people in PEOPLE.</source>
<translation>Bei {features} würden Flächen von bis zu {hectares} Hektar, größer als jedes Wohngebäude, als Geschossfläche zählen. Lassen Sie sie mit EXCLUDE aus, oder geben Sie ihre Einwohner unter PEOPLE an.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Estimate demand</source>
<translation>Bedarf schätzen</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>How many people and how much waste, where?</source>
<translation>Wie viele Einwohner und wie viel Abfall, und wo?</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Turns buildings or areas into homes. Each home has its people, and the waste that they bring between two collections. In a siting tool, use “people” as the weight and “waste_kg” as the load.</source>
<translation>Macht aus Gebäuden oder Flächen Wohngebäude. Jedes erhält seine Einwohner und den Abfall, den sie zwischen zwei Leerungen bringen. Verwenden Sie in einem Werkzeug zur Standortwahl „people“ als Gewichtung und „waste_kg“ als Menge.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>The people can come from a figure for each building, from its floor area, or from census areas. The count of a census area is shared among its buildings by floor area, so the total stays the same.</source>
<translation>Die Einwohner können sich aus einer Zahl je Gebäude, aus der Geschossfläche oder aus Zensusgebieten ergeben. Die Einwohnerzahl eines Zensusgebiets wird nach der Geschossfläche auf seine Gebäude verteilt, sodass die Summe gleich bleibt.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Garages, shops, schools, forests and the like are left out, where the layer has OpenStreetMap's types. Large areas, such as districts, can be spread evenly over many points.</source>
<translation>Garagen, Geschäfte, Schulen, Wälder und Ähnliches werden ausgelassen, wenn der Layer die Typen von OpenStreetMap enthält. Große Flächen wie Bezirke können gleichmäßig auf viele Punkte verteilt werden.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Where buildings are missing, give a population raster, census areas or the town's total. The people are put into buildings where there are some. Elsewhere they are spread along the streets, or evenly.</source>
<translation>Wo Gebäude fehlen, geben Sie ein Bevölkerungsraster, Zensusgebiete oder die Einwohnerzahl der Gemeinde an. Wo es Gebäude gibt, werden die Einwohner diesen zugeordnet. Sonst werden sie entlang der Straßen oder gleichmäßig verteilt.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>population,buildings,census,dasymetric,waste generation,households</source>
<translation>Bevölkerung,Einwohner,Gebäude,Zensus,dasymetrisch,Abfallaufkommen,Haushalte</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Give BUILDINGS, census areas (CENSUS), a POPULATION_RASTER, or a STUDY_AREA with its TOWN_TOTAL.</source>
<translation>Geben Sie BUILDINGS, Zensusgebiete (CENSUS), POPULATION_RASTER oder STUDY_AREA zusammen mit TOWN_TOTAL an.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Buildings or areas</source>
<translation>Gebäude oder Flächen</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Polygons or points. If you have none, give the people by area.</source>
<translation>Polygone oder Punkte. Wenn Sie keine haben, geben Sie die Einwohner nach Gebieten an.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>People come from</source>
<translation>Quelle der Einwohnerzahl</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>The floor area is the footprint times the storeys. If you leave this empty, census areas are used if there are any. Otherwise the people of each building are used if they are known, and else the floor area if the storeys are known.</source>
<translation>Die Geschossfläche ist die Grundfläche mal die Zahl der Geschosse. Ohne Angabe werden Zensusgebiete verwendet, falls es welche gibt. Andernfalls gelten die Einwohner je Gebäude, falls sie bekannt sind, und sonst die Geschossfläche, falls die Geschosse bekannt sind.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>A figure for each building</source>
<translation>Eine Zahl je Gebäude</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Floor area</source>
<translation>Geschossfläche</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Census areas</source>
<translation>Zensusgebiete</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>People in each building</source>
<translation>Einwohner je Gebäude</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>A field, a number or an expression. Leave this empty to use a field such as “people”, or else 3.</source>
<translation>Ein Feld, eine Zahl oder ein Ausdruck. Ohne Angabe gilt ein Feld wie „people“, sonst 3.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Polygons with a count of people.</source>
<translation>Polygone mit einer Einwohnerzahl.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>People in each census area</source>
<translation>Einwohner je Zensusgebiet</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>A field or an expression.</source>
<translation>Ein Feld oder ein Ausdruck.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>People in the whole town</source>
<translation>Einwohner der ganzen Gemeinde</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>The estimate is scaled to this total.</source>
<translation>Die Schätzung wird an diese Summe angepasst.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Only the people inside this area count. A pixel or a census area on its edge counts with the share that lies inside.</source>
<translation>Es zählen nur die Einwohner innerhalb dieses Gebiets. Ein Pixel oder Zensusgebiet an seinem Rand zählt mit dem Anteil, der innerhalb liegt.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Streets, for where buildings are missing</source>
<translation>Straßen, für Bereiche ohne Gebäude</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>The people of an area with no home are spread along its streets.</source>
<translation>Die Einwohner eines Gebiets ohne Wohngebäude werden entlang seiner Straßen verteilt.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Spread the people of census areas without buildings</source>
<translation>Einwohner von Zensusgebieten ohne Gebäude verteilen</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>With streets, with a raster or without any buildings, these people are always spread.</source>
<translation>Mit Straßen, mit einem Raster oder ganz ohne Gebäude werden diese Einwohner immer verteilt.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Waste (kg a person a day)</source>
<translation>Abfall (kg pro Person und Tag)</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>All household waste, recyclable or not.</source>
<translation>Der gesamte Haushaltsabfall, ob verwertbar oder nicht.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Share that is brought to the sites (1 is all)</source>
<translation>Zu den Sammelstellen gebrachter Anteil (1 ist alles)</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>0.4 is 40 %.</source>
<translation>0.4 sind 40 %.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Days between collections</source>
<translation>Tage zwischen Leerungen</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>The waste piles up for this long.</source>
<translation>So lange sammelt sich der Abfall an.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Floor area for each person (m²)</source>
<translation>Geschossfläche pro Person (m²)</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>This is used when the people come from the floor area.</source>
<translation>Dieser Wert gilt, wenn sich die Einwohner aus der Geschossfläche ergeben.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Storeys</source>
<translation>Geschosse</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Leave this empty to use a field such as “building:levels”. A building without a figure gets the median of its type.</source>
<translation>Ohne Angabe wird ein Feld wie „building:levels“ verwendet. Ein Gebäude ohne Wert erhält den Median seines Typs.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Leave out garages, shops and the like</source>
<translation>Nichtwohngebäude auslassen (Garagen, Geschäfte und Ähnliches)</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>This goes by OpenStreetMap's types and tags. If the people of each building come from a field, only garages and sheds are left out.</source>
<translation>Maßgeblich sind die Typen und Tags von OpenStreetMap. Stammen die Einwohner je Gebäude aus einem Feld, werden nur Garagen und Schuppen ausgelassen.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Leave out footprints under (m²)</source>
<translation>Grundflächen auslassen unter (m²)</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Small buildings are seldom homes.</source>
<translation>Kleine Gebäude sind selten Wohngebäude.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Also leave out</source>
<translation>Außerdem auslassen</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>A condition, such as "use" = 'industry'.</source>
<translation>Eine Bedingung, etwa "use" = 'industry'.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Density of the waste (kg/m³)</source>
<translation>Dichte des Abfalls (kg/m³)</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Give the density to get the volume of the waste too.</source>
<translation>Geben Sie die Dichte an, um auch das Volumen des Abfalls zu erhalten.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Spread large areas over points this far apart (metres)</source>
<translation>Punktabstand beim Verteilen großer Flächen (Meter)</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>A sixth of the reach is fine enough. Leave this empty to use 50 m, for areas of more than a hectare.</source>
<translation>Ein Sechstel des Einzugsradius ist fein genug. Ohne Angabe gelten 50 m für Flächen über einem Hektar.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>A point for each inhabited building.</source>
<translation>Ein Punkt für jedes bewohnte Gebäude.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Census areas without buildings</source>
<translation>Zensusgebiete ohne Gebäude</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>The people of these areas are in no home.</source>
<translation>Die Einwohner dieser Gebiete sind keinem Wohngebäude zugeordnet.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>People in the homes</source>
<translation>Einwohner in den Wohngebäuden</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Waste between two collections, in kg</source>
<translation>Abfall zwischen zwei Leerungen in kg</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>People in census areas without buildings</source>
<translation>Einwohner in Zensusgebieten ohne Gebäude</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Give census areas (CENSUS) or a POPULATION_RASTER, not both.</source>
<translation>Geben Sie Zensusgebiete (CENSUS) oder POPULATION_RASTER an, nicht beides.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Without buildings, census areas or a raster, give a STUDY_AREA and its TOWN_TOTAL.</source>
<translation>Ohne Gebäude, Zensusgebiete oder Raster müssen Sie STUDY_AREA und TOWN_TOTAL angeben.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>The estimate has no people, so it cannot be scaled to TOWN_TOTAL.</source>
<translation>Die Schätzung ergibt keine Einwohner und lässt sich daher nicht an TOWN_TOTAL anpassen.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>{n} {n:home has|homes have} {TOTAL_PEOPLE} people and {TOTAL_WASTE} kg of waste for each collection.</source>
<translation>{n} Wohngebäude {n:hat|haben} {TOTAL_PEOPLE} Einwohner und {TOTAL_WASTE} kg Abfall je Leerung.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>no building in {features} can be a home, so {UNPLACED_PEOPLE} people are not counted. KEEP_TOTAL spreads them over their areas.</source>
<translation>In {features} kommt kein Gebäude als Wohngebäude infrage, daher werden {UNPLACED_PEOPLE} Einwohner nicht gezählt. KEEP_TOTAL verteilt sie über ihre Gebiete.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>People from census areas need both the areas (CENSUS) and their count (CENSUS_PEOPLE).</source>
<translation>Für Einwohner aus Zensusgebieten sind sowohl die Gebiete (CENSUS) als auch ihre Einwohnerzahl (CENSUS_PEOPLE) nötig.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Census areas are given, so the people come from them, whatever METHOD says.</source>
<translation>Es sind Zensusgebiete angegeben, daher stammen die Einwohner aus ihnen, unabhängig von METHOD.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>That is scaled from an estimate of {n} people.</source>
<translation>Dafür wurde eine Schätzung von {n} Einwohnern angepasst.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Because buildings are missing, {street} people are spread along streets and {area} evenly.</source>
<translation>Weil Gebäude fehlen, werden {street} Einwohner entlang der Straßen und {area} gleichmäßig verteilt.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Left out: {why}.</source>
<translation>Ausgelassen: {why}.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Generate candidates</source>
<translation>Kandidaten erzeugen</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>I have no list of possible sites</source>
<translation>Ich habe keine Liste möglicher Standorte</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Proposes places for the siting tools to choose from. They show where a site would help most. You must check whether there is room for a site there.</source>
<translation>Schlägt Standorte vor, aus denen die Werkzeuge zur Standortwahl wählen können. Sie zeigen, wo eine Sammelstelle am meisten nützen würde. Ob dort Platz für eine Sammelstelle ist, müssen Sie selbst prüfen.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>By default, the tool draws a random sample of the homes. The homes that cover the most of that sample become the candidates, and are moved to the street or out of their building. The candidates can also be the centres of clusters, or lie along streets, on a grid, or at the kerb where a truck can stop.</source>
<translation>In der Voreinstellung zieht das Werkzeug eine Zufallsstichprobe der Wohngebäude. Die Wohngebäude, die den größten Teil dieser Stichprobe abdecken, werden zu Kandidaten und an die Straße oder aus dem Gebäude hinaus verschoben. Die Kandidaten können auch Mittelpunkte von Clustern sein oder entlang von Straßen, auf einem Gitter oder am Straßenrand liegen, wo ein Fahrzeug halten kann.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Ask for three to five times as many candidates as you want to open. The log says how near they are to the homes.</source>
<translation>Erzeugen Sie drei- bis fünfmal so viele Kandidaten, wie Sie Sammelstellen einrichten möchten. Das Protokoll nennt, wie nah sie an den Wohngebäuden liegen.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>candidate sites,sample,cluster,k-means,grid,streets</source>
<translation>mögliche Standorte,Kandidaten,Stichprobe,Cluster,k-means,Gitter,Straßen</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>No candidate is placed inside one of these buildings. Leave this empty to use the outlines of the homes.</source>
<translation>In keinem dieser Gebäude wird ein Kandidat platziert. Ohne Angabe werden die Umrisse der Wohngebäude verwendet.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Homes in a sample</source>
<translation>Wohngebäude je Stichprobe</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>The candidates are chosen among this many homes.</source>
<translation>Die Kandidaten werden aus so vielen Wohngebäuden gewählt.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>For the first two methods you give the number of candidates. For the others you give their spacing.</source>
<translation>Bei den ersten beiden Methoden geben Sie die Anzahl der Kandidaten an, bei den anderen ihren Abstand.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Homes that cover the most</source>
<translation>Wohngebäude mit der größten Abdeckung</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Centres of clusters</source>
<translation>Mittelpunkte von Clustern</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Along streets</source>
<translation>Entlang von Straßen</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>On a grid</source>
<translation>Auf einem Gitter</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>At the kerb, for trucks</source>
<translation>Am Straßenrand, für Lkw</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Number of candidates</source>
<translation>Anzahl der Kandidaten</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>This applies to the first two methods.</source>
<translation>Dies gilt für die ersten beiden Methoden.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>The distance that a candidate covers. Along streets, a candidate must be this near to a home.</source>
<translation>Die Entfernung, die ein Kandidat abdeckt. Entlang von Straßen muss ein Kandidat so nah an einem Wohngebäude liegen.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Streets</source>
<translation>Straßen</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>The streets along which candidates are placed. With the first two methods, each candidate moves to the nearest street.</source>
<translation>Die Straßen, entlang derer die Kandidaten platziert werden. Bei den ersten beiden Methoden rückt jeder Kandidat an die nächste Straße.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Buildings to keep out of</source>
<translation>Freizuhaltende Gebäude</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Spacing (metres)</source>
<translation>Abstand (Meter)</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>This applies along streets and on a grid. Leave this empty to use the reach.</source>
<translation>Dies gilt entlang von Straßen und auf einem Gitter. Ohne Angabe gilt der Einzugsradius.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Only streets open to</source>
<translation>Nur Straßen für die Verkehrsart</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>This goes by the streets' OpenStreetMap tags. Tunnels, bridges, motorways and private roads get no candidates. Leave this empty to use “Walk”. At the kerb, only streets for trucks count.</source>
<translation>Maßgeblich sind die OpenStreetMap-Tags der Straßen. Tunnel, Brücken, Autobahnen und Privatstraßen erhalten keine Kandidaten. Ohne Angabe gilt „Zu Fuß“. Am Straßenrand zählen nur Straßen für Lkw.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Candidates</source>
<translation>Kandidaten</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Each candidate, with the people to whom it is the nearest.</source>
<translation>Jeder Kandidat mit den Einwohnern, denen er am nächsten liegt.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Average metres from a home to its nearest candidate</source>
<translation>Mittlere Entfernung eines Wohngebäudes zum nächsten Kandidaten in Metern</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Greatest number of metres from a home to its nearest candidate</source>
<translation>Größte Entfernung eines Wohngebäudes zum nächsten Kandidaten in Metern</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>There {n:is|are} {n} {n:candidate|candidates}. A home is {mean} m from the nearest on average, and {most} m at most.</source>
<translation>Es gibt {n} Kandidaten. Ein Wohngebäude ist vom nächsten im Mittel {mean} m und höchstens {most} m entfernt.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>The candidates stand on homes, because the outlines of the buildings are not known. Give streets (NETWORK) or BUILDINGS to move them out.</source>
<translation>Die Kandidaten liegen auf Wohngebäuden, weil die Umrisse der Gebäude nicht bekannt sind. Geben Sie Straßen (NETWORK) oder BUILDINGS an, damit sie nach außen verschoben werden.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Candidates along streets need a street layer (NETWORK).</source>
<translation>Für Kandidaten entlang von Straßen ist ein Straßenlayer (NETWORK) nötig.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>With this method, their number follows from SPACING, and not from COUNT.</source>
<translation>Bei dieser Methode ergibt sich ihre Anzahl aus SPACING und nicht aus COUNT.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>That is fewer than {n}, because the homes lie at only this many places.</source>
<translation>Das sind weniger als {n}, weil die Wohngebäude nur an so vielen Orten liegen.</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>Each building that is no home, with the reason.</source>
<translation>Jedes Gebäude, das kein Wohngebäude ist, mit dem Grund.</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>Buildings left out</source>
<translation>Ausgelassene Gebäude</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>too small</source>
<translation>zu klein</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>no usable position</source>
<translation>keine brauchbare Position</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>every building is left out ({why}). Check the filters, SKIP_OUTBUILDINGS and each layer's CRS.</source>
<translation>Alle Gebäude werden ausgelassen ({why}). Prüfen Sie die Filter, SKIP_OUTBUILDINGS und das KBS jedes Layers.</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>Each building is assumed to have {n} people (PEOPLE).</source>
<translation>Je Gebäude werden {n} Einwohner angenommen (PEOPLE).</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>by the condition</source>
<translation>wegen der Bedingung</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>in no census area</source>
<translation>in keinem Zensusgebiet</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>where nobody is counted</source>
<translation>in einem Bereich ohne gezählte Einwohner</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>outside the study area</source>
<translation>außerhalb des Untersuchungsgebiets</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>these are areas, not buildings. Set PEOPLE to the field that holds their people.</source>
<translation>Dies sind Gebiete, keine Gebäude. Setzen Sie PEOPLE auf das Feld mit ihren Einwohnern.</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>no building</source>
<translation>kein Gebäude</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>floor area needs polygons. Give a figure for each building instead.</source>
<translation>Für die Geschossfläche sind Polygone nötig. Geben Sie stattdessen eine Zahl je Gebäude an.</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>left out as “{reason}”: {kinds}.</source>
<translation>Ausgelassen mit dem Grund „{reason}“: {kinds}.</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>The storeys are not known (LEVELS), so each building is assumed to have one.</source>
<translation>Die Zahl der Geschosse ist nicht bekannt (LEVELS), daher wird für jedes Gebäude ein Geschoss angenommen.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Import OpenStreetMap</source>
<translation>OpenStreetMap importieren</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>I have no data</source>
<translation>Ich habe keine Daten</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Makes all the layers that a plan needs from one downloaded .osm or .pbf file. They are the homes with their people, the streets, today's containers, candidate sites, the districts and the boundary.</source>
<translation>Erstellt aus einer heruntergeladenen .osm- oder .pbf-Datei alle Layer, die ein Plan braucht. Das sind die Wohngebäude mit ihren Einwohnern, die Straßen, die heutigen Behälter, mögliche Standorte, die Bezirke und die Grenze.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>The tool imports the whole file, a named place in it, a polygon or an extent. It estimates the people from the buildings, so give the town's total if you know it. It needs no internet.</source>
<translation>Das Werkzeug importiert die ganze Datei, einen darin benannten Ort, ein Polygon oder eine Ausdehnung. Es schätzt die Einwohner aus den Gebäuden; geben Sie daher die Einwohnerzahl der Gemeinde an, wenn Sie sie kennen. Es braucht kein Internet.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>openstreetmap,osm,pbf,import,buildings,kerbside,start</source>
<translation>openstreetmap,osm,pbf,Import,Gebäude,Straßenrand,Einstieg</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Streets and today's sites are imported this far beyond the area.</source>
<translation>Straßen und heutige Sammelstellen werden so weit über das Gebiet hinaus importiert.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>This is used for buildings whose flats are not counted.</source>
<translation>Dieser Wert gilt für Gebäude, deren Wohnungen nicht gezählt sind.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Containers this near are one site (metres)</source>
<translation>Behälter zusammenfassen bis (Meter Abstand)</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>The site takes all the materials of these containers.</source>
<translation>Die Sammelstelle nimmt alle Materialien dieser Behälter an.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>A smaller spacing gives more candidates, and makes planning slower.</source>
<translation>Ein kleinerer Abstand ergibt mehr Kandidaten und verlangsamt die Planung.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Roads for trucks are imported this far beyond the area, so that routes can reach the depot and the unloading sites.</source>
<translation>Straßen für Lkw werden so weit über das Gebiet hinaus importiert, damit die Touren den Betriebshof und die Entladestellen erreichen.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>An .osm.pbf file, or an .osm file, which may be packed as .gz or .bz2. The manual says where to get one.</source>
<translation>Eine .osm.pbf-Datei oder eine .osm-Datei, die als .gz oder .bz2 gepackt sein darf. Im Handbuch steht, wo Sie eine erhalten.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Place (a name in the file)</source>
<translation>Ort (ein Name in der Datei)</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>If the name is not found, the message lists the places that the file has.</source>
<translation>Wird der Name nicht gefunden, führt die Meldung die Orte auf, die die Datei enthält.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Area, instead</source>
<translation>Gebiet, stattdessen</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Polygons.</source>
<translation>Polygone.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>For example the extent of the map. Without a place, an area or an extent, the whole file is read.</source>
<translation>Zum Beispiel die Ausdehnung der Karte. Ohne Ort, Gebiet oder Ausdehnung wird die ganze Datei gelesen.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>People in the whole area</source>
<translation>Einwohner im ganzen Gebiet</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Margin (metres)</source>
<translation>Randzone (Meter)</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Spacing of kerbside candidates (metres)</source>
<translation>Abstand der Kandidaten am Straßenrand (Meter)</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Margin for trucks (metres)</source>
<translation>Randzone für Lkw (Meter)</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>The residential buildings, with their people.</source>
<translation>Die Wohngebäude mit ihren Einwohnern.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>The streets, with their gates and turn restrictions, and the rivers and railways.</source>
<translation>Die Straßen mit ihren Sperren und Abbiegebeschränkungen sowie die Flüsse und Bahnstrecken.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Car parks, shops, schools and kerbside places.</source>
<translation>Parkplätze, Geschäfte, Schulen und Standorte am Straßenrand.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>The public containers, with their materials.</source>
<translation>Die öffentlichen Behälter mit ihren Materialien.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>This layer is empty if the file has no districts.</source>
<translation>Dieser Layer ist leer, wenn die Datei keine Bezirke enthält.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Boundary</source>
<translation>Grenze</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>The area that was imported.</source>
<translation>Das importierte Gebiet.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>What the place is called</source>
<translation>Name des Ortes</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Reading {file}…</source>
<translation>{file} wird gelesen…</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Give only one of {names}.</source>
<translation>Machen Sie nur eine dieser Angaben: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Looking for “{name}”…</source>
<translation>„{name}“ wird gesucht…</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>EXTENT is empty, or lacks its CRS. Write it as “west,east,south,north [EPSG:4326]”.</source>
<translation>EXTENT ist leer oder hat kein KBS. Schreiben Sie die Ausdehnung als „West,Ost,Süd,Nord [EPSG:4326]“.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>OpenStreetMap file</source>
<translation>OpenStreetMap-Datei</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Extent, instead</source>
<translation>Ausdehnung, stattdessen</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>All files</source>
<translation>Alle Dateien</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>OpenStreetMap files</source>
<translation>OpenStreetMap-Dateien</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/named_places.py" />
<source>there is no place “{name}”. The file has: {places}.</source>
<translation>Es gibt keinen Ort „{name}“. Die Datei enthält: {places}.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/named_places.py" />
<source>“{name}” is taken to be {one}, and not {others}.</source>
<translation>„{name}“ wird als {one} verstanden, nicht als {others}.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/named_places.py" />
<source>The file has no outline of “{name}”, so a circle of {metres} m around its centre is used. To use another outline, give an AREA.</source>
<translation>Die Datei enthält keinen Umriss von „{name}“, daher wird ein Kreis von {metres} m um den Mittelpunkt verwendet. Einen anderen Umriss geben Sie unter AREA an.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/named_places.py" />
<source>the file has no named places. Leave PLACE empty, or give an AREA or EXTENT.</source>
<translation>Die Datei enthält keine benannten Orte. Lassen Sie PLACE leer, oder geben Sie AREA oder EXTENT an.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/named_places.py" />
<source>level {n}</source>
<translation>Ebene {n}</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/named_places.py" />
<source> and {n} more</source>
<translation> und {n} {n:weiterer|weitere}</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/survey.py" />
<source>“Estimate demand” can make homes from a population raster, census areas or a town's total instead.</source>
<translation>„Bedarf schätzen“ kann die Wohngebäude stattdessen aus einem Bevölkerungsraster, aus Zensusgebieten oder aus der Einwohnerzahl der Gemeinde ableiten.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/survey.py" />
<source>There is no street that a truck can use, and so no kerbside candidate.</source>
<translation>Es gibt keine Straße, die ein Lkw befahren kann, und daher keinen Kandidaten am Straßenrand.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/survey.py" />
<source>there are no buildings here.</source>
<translation>Hier gibt es keine Gebäude.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/survey.py" />
<source>there are no buildings in the area that was asked for.</source>
<translation>Im gewünschten Gebiet gibt es keine Gebäude.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/survey.py" />
<source>none of its {n} buildings is a home by its tags.</source>
<translation>Keines der {n} Gebäude ist nach seinen Tags ein Wohngebäude.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/survey.py" />
<source>Candidates that are left out, because no truck gets within {metres} m: {n}.</source>
<translation>Kandidaten, die ausgelassen werden, weil kein Fahrzeug bis auf {metres} m herankommt: {n}.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>OpenStreetMap has no containers here. If the town has some, give your own list as today's sites.</source>
<translation>OpenStreetMap kennt hier keine Behälter. Hat die Gemeinde welche, geben Sie Ihre eigene Liste als heutige Sammelstellen an.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>Candidates: {kinds}.</source>
<translation>Kandidaten: {kinds}.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>Data: {credit} (ODbL).</source>
<translation>Daten: {credit} (ODbL).</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>{n} {n:home has|homes have} {people} people, scaled from an estimate of {guess}.</source>
<translation>{n} Wohngebäude {n:hat|haben} {people} Einwohner; dafür wurde eine Schätzung von {guess} angepasst.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>{n} {n:home has|homes have} an estimated {people} people. Give TOTAL_PEOPLE to scale the estimate.</source>
<translation>{n} Wohngebäude {n:hat|haben} geschätzt {people} Einwohner. Geben Sie TOTAL_PEOPLE an, um die Schätzung anzupassen.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>Buildings left out: {why}.</source>
<translation>Ausgelassene Gebäude: {why}.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>{n} {n:container makes|containers make} {sites} {sites:site|sites}, in and near the area.</source>
<translation>{n} Behälter {n:bildet|bilden} {sites} {sites:Sammelstelle|Sammelstellen}, im Gebiet und in seiner Nähe.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>{n} of those sites {n:is a recycling centre|are recycling centres}.</source>
<translation>{n} dieser Sammelstellen {n:ist ein Wertstoffhof|sind Wertstoffhöfe}.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>A truck must reverse out from {n} of them.</source>
<translation>Bei {n} davon muss ein Fahrzeug rückwärts hinausfahren.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>There are {n} districts.</source>
<translation>Es gibt {n} {n:Bezirk|Bezirke}.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>The file has no districts here.</source>
<translation>Die Datei enthält hier keine Bezirke.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>People in each pixel, in its first band.</source>
<translation>Die Einwohner je Pixel, im ersten Kanal.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>Population raster, instead</source>
<translation>Bevölkerungsraster, stattdessen</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>POPULATION_RASTER cannot be opened. Check the path.</source>
<translation>POPULATION_RASTER lässt sich nicht öffnen. Prüfen Sie den Pfad.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>{raster}: it has no people here.</source>
<translation>{raster}: Das Raster enthält hier keine Einwohner.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>{raster}: it has too many inhabited pixels. Give a STUDY_AREA.</source>
<translation>{raster}: Das Raster hat zu viele bewohnte Pixel. Geben Sie STUDY_AREA an.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>none of its people live in the study area. Check that each has the right CRS.</source>
<translation>Keiner der Einwohner wohnt im Untersuchungsgebiet. Prüfen Sie, ob beide Layer das richtige KBS haben.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>only a raster file can give the population. Export it as a GeoTIFF first.</source>
<translation>Die Bevölkerung kann nur aus einer Rasterdatei gelesen werden. Exportieren Sie den Layer zuerst als GeoTIFF.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>Only one of the raster and the study area has a CRS. Both are assumed to have that CRS.</source>
<translation>Von Raster und Untersuchungsgebiet hat nur eines ein KBS. Dieses KBS wird für beide angenommen.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>this layer does not reach the study area. Check that each layer has the right CRS.</source>
<translation>Dieser Layer reicht nicht bis ins Untersuchungsgebiet. Prüfen Sie, ob jeder Layer das richtige KBS hat.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>more than {limit} of its pixels lie in the study area. Make it coarser first.</source>
<translation>Mehr als {limit} Pixel liegen im Untersuchungsgebiet. Vergröbern Sie das Raster zuerst.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>its pixels are colours or classes, not counts of people. Choose a population raster.</source>
<translation>Die Pixel sind Farben oder Klassen, keine Einwohnerzahlen. Wählen Sie ein Bevölkerungsraster.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>{n} {n:pixel is|pixels are} negative, and {n:counts|count} as 0.</source>
<translation>{n} Pixel {n:ist|sind} negativ und {n:zählt|zählen} als 0.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>its values make {density} people per km², an impossible density. Each pixel must hold a count of people, not a density or a code. Check that, and its no-data value.</source>
<translation>Die Werte ergeben {density} Einwohner pro km², eine unmögliche Dichte. Jedes Pixel muss eine Einwohnerzahl enthalten, keine Dichte und keinen Code. Prüfen Sie das und den Leerwert des Rasters.</translation>
</message>
<message>
<location filename="../../algorithms/town/sample_town.py" />
<source>Today's containers</source>
<translation>Heutige Behälter</translation>
</message>
<message>
<location filename="../../algorithms/town/sample_town.py" />
<source>Plots</source>
<translation>Grundstücke</translation>
</message>
<message>
<location filename="../../algorithms/town/sample_town.py" />
<source>Buildings</source>
<translation>Gebäude</translation>
</message>
<message>
<location filename="../../algorithms/town/sample_town.py" />
<source>River</source>
<translation>Fluss</translation>
</message>
<message>
<location filename="../../algorithms/town/sample_town.py" />
<source>Alderwick (sample town)</source>
<translation>Alderwick (Beispielstadt)</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Screen candidates</source>
<translation>Kandidaten prüfen</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Which plots meet the rules?</source>
<translation>Welche Grundstücke erfüllen die Regeln?</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Sorts plots into accepted and rejected ones. It checks their area, how near they are to a road, and how far they are from rivers, wells, homes or anything else. Each rejected plot is listed with all its reasons.</source>
<translation>Teilt Grundstücke in geeignete und ungeeignete ein. Geprüft werden ihre Fläche, ihre Nähe zu einer Straße und ihr Abstand zu Flüssen, Brunnen, Wohngebäuden oder anderen Objekten. Jedes ungeeignete Grundstück wird mit allen Gründen aufgeführt.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Distances are measured from the edge of the plot. The minimum area of 200 m² is that of the Indonesian standard.</source>
<translation>Abstände werden vom Rand des Grundstücks gemessen. Die Mindestfläche von 200 m² entspricht der indonesischen Norm.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>suitability,setback,buffer,plots,parcels,constraints</source>
<translation>Eignung,Mindestabstand,Puffer,Grundstücke,Flurstücke,Parzellen,Ausschlusskriterien</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>{n} of {all} lines are roads for trucks.</source>
<translation>{n} von {all} Linien sind Straßen für Lkw.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>within {metres} m of {layer}</source>
<translation>bis {metres} m von {layer} entfernt</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Polygons or points.</source>
<translation>Polygone oder Punkte.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Minimum area (m²)</source>
<translation>Mindestfläche (m²)</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>0 lets every plot pass.</source>
<translation>Bei 0 genügt jedes Grundstück.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Roads</source>
<translation>Straßen</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>A plot must lie near a road that a truck can use.</source>
<translation>Ein Grundstück muss nahe an einer Straße liegen, die ein Lkw befahren kann.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Greatest distance from a road (metres)</source>
<translation>Höchstabstand zu einer Straße (Meter)</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>A truck must be able to get to the plot.</source>
<translation>Ein Fahrzeug muss das Grundstück erreichen können.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Area (m²), instead of that of the shape</source>
<translation>Fläche (m²), anstelle der Fläche der Geometrie</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>For plots that are points.</source>
<translation>Für Grundstücke, die als Punkte vorliegen.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Accepted</source>
<translation>Geeignet</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>The plots that meet every rule.</source>
<translation>Die Grundstücke, die alle Regeln erfüllen.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Rejected</source>
<translation>Ungeeignet</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>The other plots, each with all its reasons.</source>
<translation>Die übrigen Grundstücke, jeweils mit allen Gründen.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Plots accepted</source>
<translation>Geeignete Grundstücke</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Plots rejected</source>
<translation>Ungeeignete Grundstücke</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>by their tags, none of its lines is a road for trucks. Choose another layer for ROADS.</source>
<translation>Nach den Tags ist keine der Linien eine Straße für Lkw. Wählen Sie für ROADS einen anderen Layer.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>these are no polygons, so MIN_AREA cannot be checked. Give their area in AREA.</source>
<translation>Dies sind keine Polygone, daher lässt sich MIN_AREA nicht prüfen. Geben Sie ihre Fläche unter AREA an.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Such as rivers, wells or homes.</source>
<translation>Zum Beispiel Flüsse, Brunnen oder Wohngebäude.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>At 0, a plot only must not touch these features.</source>
<translation>Bei 0 darf ein Grundstück diese Objekte nur nicht berühren.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>{n} of {all} plots {n:meets|meet} every rule.</source>
<translation>{n} von {all} Grundstücken {n:erfüllt|erfüllen} alle Regeln.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>more than {metres} m from a road</source>
<translation>mehr als {metres} m von einer Straße entfernt</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Keep away from ({n})</source>
<translation>Abstand halten zu ({n})</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>By at least (metres) ({n})</source>
<translation>Mindestabstand (Meter) ({n})</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>this layer lies nowhere near the plots. Check that each layer has the right CRS.</source>
<translation>Dieser Layer liegt weit von den Grundstücken entfernt. Prüfen Sie, ob jeder Layer das richtige KBS hat.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Reasons for rejection: {why}.</source>
<translation>Gründe für den Ausschluss: {why}.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>smaller than {least} m²</source>
<translation>kleiner als {least} m²</translation>
</message>
<message>
<location filename="../../algorithms/town/town_styles.py" />
<source>No home</source>
<translation>Kein Wohngebäude</translation>
</message>
<message>
<location filename="../../algorithms/town/town_styles.py" />
<source>Car park</source>
<translation>Parkplatz</translation>
</message>
<message>
<location filename="../../algorithms/town/town_styles.py" />
<source>Shop</source>
<translation>Geschäft</translation>
</message>
<message>
<location filename="../../algorithms/town/town_styles.py" />
<source>School</source>
<translation>Schule</translation>
</message>
<message>
<location filename="../../algorithms/town/town_styles.py" />
<source>Kerbside</source>
<translation>Straßenrand</translation>
</message>
<message>
<location filename="../../algorithms/town/town_styles.py" />
<source>Recycling centre</source>
<translation>Wertstoffhof</translation>
</message>
<message>
<location filename="../../algorithms/town/town_styles.py" />
<source>Kerbside, in a dead end</source>
<translation>Straßenrand, in einer Sackgasse</translation>
</message>
<message>
<location filename="../../algorithms/town/town_styles.py" />
<source>{low} to {high} people</source>
<translation>{low} bis {high} Einwohner</translation>
</message>
<message>
<location filename="../../algorithms/town/town_styles.py" />
<source>{low} people or more</source>
<translation>{low} Einwohner oder mehr</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_table.py" />
<source>from “{origin}” to “{target}”, at the cost in “{cost}”.</source>
<translation>Von „{origin}“ nach „{target}“, mit den Kosten in „{cost}“.</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_table.py" />
<source>“{name}” is negative in {features}. Leave the cost empty where there is no way.</source>
<translation>„{name}“ ist bei {features} negativ. Lassen Sie die Kosten leer, wo es keine Verbindung gibt.</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_table.py" />
<source>a matrix, from each row to each column.</source>
<translation>Eine Matrix, von jeder Zeile zu jeder Spalte.</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_table.py" />
<source>cost</source>
<translation>Kosten</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_table.py" />
<source>“{name}” is not a clear duration in {features}, such as “{value}”. Write hours, minutes and seconds throughout, as in 00:02:30, or plain numbers.</source>
<translation>„{name}“ ist bei {features} keine eindeutige Dauer, etwa „{value}“. Schreiben Sie durchgehend Stunden, Minuten und Sekunden wie in 00:02:30, oder reine Zahlen.</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_table.py" />
<source>the column for {parameter} was not recognised. Set {parameter} to one of: {fields}.</source>
<translation>Die Spalte für {parameter} wurde nicht erkannt. Setzen Sie {parameter} auf eines dieser Felder: {fields}.</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_table.py" />
<source>a matrix with a row for each site and a column for each home.</source>
<translation>Eine Matrix mit einer Zeile je Sammelstelle und einer Spalte je Wohngebäude.</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_table.py" />
<source>a matrix with a row for each home and a column for each site.</source>
<translation>Eine Matrix mit einer Zeile je Wohngebäude und einer Spalte je Sammelstelle.</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>{n} {n:hour|hours}</source>
<translation>{n} {n:Stunde|Stunden}</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>{n} {n:second|seconds}</source>
<translation>{n} {n:Sekunde|Sekunden}</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>{n} {n:mile|miles}</source>
<translation>{n} {n:Meile|Meilen}</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>{n} {n:foot|feet}</source>
<translation>{n} Fuß</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>metres</source>
<translation>Meter</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>kilometres</source>
<translation>Kilometer</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>seconds</source>
<translation>Sekunden</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>minutes</source>
<translation>Minuten</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>hours</source>
<translation>Stunden</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>miles</source>
<translation>Meilen</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>feet</source>
<translation>Fuß</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_levels.py" />
<source>END_LEVEL_FIELD needs LEVEL_FIELD too, for the level at which each line starts.</source>
<translation>END_LEVEL_FIELD braucht zusätzlich LEVEL_FIELD für die Ebene, auf der jede Linie beginnt.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_levels.py" />
<source>the levels of overpasses are read from “{fields}”.</source>
<translation>Die Ebenen der Überführungen werden aus „{fields}“ gelesen.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>“{field}” is not understood on {n} {n:line|lines}: {values}.</source>
<translation>„{field}“ wird bei {n} {n:Linie|Linien} nicht verstanden: {values}.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>Give them OpenStreetMap's road classes, such as residential or footway; or set {parameter} to 0, so that every line is used.</source>
<translation>Geben Sie ihnen Straßenklassen von OpenStreetMap, etwa residential oder footway, oder setzen Sie {parameter} auf 0, damit jede Linie verwendet wird.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>Name the field in DIRECTION_FIELD, and its values in VALUE_FORWARD, VALUE_BACKWARD and VALUE_BOTH.</source>
<translation>Nennen Sie das Feld unter DIRECTION_FIELD und seine Werte unter VALUE_FORWARD, VALUE_BACKWARD und VALUE_BOTH.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>people on foot do not follow the directions in “{field}”.</source>
<translation>Für Fußwege gelten die Richtungen in „{field}“ nicht.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>{n} turn {n:restriction applies|restrictions apply}.</source>
<translation>{n} {n:Abbiegebeschränkung gilt|Abbiegebeschränkungen gelten}.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>{n} {n:line is|lines are} one-way.</source>
<translation>{n} {n:Linie ist eine Einbahnstraße|Linien sind Einbahnstraßen}.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>“{field}” is empty, zero, negative or unreadable on {n} {n:line|lines}, which {n:takes|take} the default speed of {speed} km/h.</source>
<translation>„{field}“ ist bei {n} {n:Linie|Linien} leer, null, negativ oder unlesbar. Dort gilt die Vorgabegeschwindigkeit von {speed} km/h.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>every line is used as given, even {kinds}. Clear {parameter} to keep to the streets that may be used.</source>
<translation>Jede Linie wird unverändert verwendet, auch {kinds}. Leeren Sie {parameter}, damit nur die zulässigen Straßen verwendet werden.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>the road classes are read from “{field}”.</source>
<translation>Die Straßenklassen werden aus „{field}“ gelesen.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>by their tags, {n} of {all} lines are closed to this way of travelling.</source>
<translation>Nach den Tags {n:ist|sind} {n} von {all} Linien für diese Verkehrsart gesperrt.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>{n} {n:line is|lines are} open only where a trip starts or ends, as private roads are.</source>
<translation>{n} {n:Linie ist|Linien sind} wie Privatstraßen nur am Anfang oder Ende eines Weges nutzbar.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>the field “rule” names barriers or turn restrictions, but the field “other_tags” with their details is missing. Use the streets as they were imported. Or delete the field “rule” too, to drive without these rules.</source>
<translation>Das Feld „rule“ nennt Sperren oder Abbiegebeschränkungen, aber das Feld „other_tags“ mit den Einzelheiten fehlt. Verwenden Sie die Straßen so, wie sie importiert wurden. Oder löschen Sie auch das Feld „rule“, um ohne diese Regeln zu fahren.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>in “{field}”, yes, Y, 1 and F are read as forward, -1 and T as backward.</source>
<translation>In „{field}“ werden yes, Y, 1 und F als vorwärts gelesen, -1 und T als rückwärts.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>in “{field}”, F and T may mean false and true, or forward and backward. Name the field in DIRECTION_FIELD, and its values in VALUE_FORWARD, VALUE_BACKWARD and VALUE_BOTH.</source>
<translation>In „{field}“ können F und T falsch und wahr bedeuten oder vorwärts und rückwärts. Nennen Sie das Feld unter DIRECTION_FIELD und seine Werte unter VALUE_FORWARD, VALUE_BACKWARD und VALUE_BOTH.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>in “{field}”, N may mean “not one-way” or “no travel”. For the first, name the field in DIRECTION_FIELD, with N in VALUE_BOTH. For the second, filter those lines out.</source>
<translation>In „{field}“ kann N „keine Einbahnstraße“ oder „kein Verkehr“ bedeuten. Nennen Sie im ersten Fall das Feld unter DIRECTION_FIELD und N unter VALUE_BOTH. Filtern Sie im zweiten Fall diese Linien heraus.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>{n} {n:line that is|lines that are} no road, such as streams and railways</source>
<translation>{n} {n:Linie, die keine Straße ist|Linien, die keine Straßen sind} (etwa Bäche und Bahnstrecken)</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>{n} motorway {n:line|lines}</source>
<translation>{n} {n:Autobahnlinie|Autobahnlinien}</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>“{value}” is one-way</source>
<translation>„{value}“ heißt Einbahnstraße</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>All are two-way</source>
<translation>Überall beide Richtungen</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>no field holds OpenStreetMap's road classes, so every line counts as a street that may be used.</source>
<translation>Kein Feld enthält die Straßenklassen von OpenStreetMap, daher zählt jede Linie als nutzbare Straße.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>They are not used.</source>
<translation>Sie werden nicht verwendet.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>False and true</source>
<translation>Falsch und wahr</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>Forward and backward</source>
<translation>Vorwärts und rückwärts</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>N means not one-way</source>
<translation>N heißt keine Einbahnstraße</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>Those lines take the default direction.</source>
<translation>Für diese Linien gilt die Vorgaberichtung.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>Those lines count as streets.</source>
<translation>Diese Linien zählen als Straßen.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>Those lines are not used.</source>
<translation>Diese Linien werden nicht verwendet.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>With streets, trips follow the streets. Without streets, trips are straight lines. Lines join at their ends and at shared vertices.</source>
<translation>Mit Straßen folgen die Wege den Straßen. Ohne Straßen gilt die Luftlinie. Linien sind an ihren Enden und an gemeinsamen Stützpunkten verbunden.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>The truck keeps off streets with a lower limit.</source>
<translation>Das Fahrzeug meidet Straßen mit einem niedrigeren Grenzwert.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Way of travelling</source>
<translation>Verkehrsart</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Where the streets have OpenStreetMap tags, this decides which streets may be used, and their directions and speeds. If you leave this empty, people walk where the lines have road classes. Otherwise the streets are used as given.</source>
<translation>Haben die Straßen OpenStreetMap-Tags, bestimmt die Verkehrsart, welche Straßen nutzbar sind und welche Richtungen und Geschwindigkeiten gelten. Ohne Angabe wird zu Fuß gegangen, wenn die Linien Straßenklassen haben. Andernfalls werden die Straßen unverändert verwendet.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Default speed (km/h)</source>
<translation>Vorgabegeschwindigkeit (km/h)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>The speed on straight lines, on the way to the street, and on streets without a speed. Leave this empty to use 5 km/h on foot, 15 by bicycle and 30 by car.</source>
<translation>Die Geschwindigkeit in Luftlinie, auf dem Weg zur Straße und auf Straßen ohne Geschwindigkeitsangabe. Ohne Angabe gelten 5 km/h zu Fuß, 15 mit dem Fahrrad und 30 mit dem Auto.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Speed field (km/h)</source>
<translation>Geschwindigkeitsfeld (km/h)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Each street's speed. “30 mph” is understood.</source>
<translation>Die Geschwindigkeit auf jeder Straße. Auch „30 mph“ wird verstanden.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Direction field</source>
<translation>Richtungsfeld</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>This field marks one-way streets. If you give no values below, then yes, Y, 1 and F mean forward, and -1 and T mean backward.</source>
<translation>Dieses Feld kennzeichnet Einbahnstraßen. Wenn Sie unten keine Werte angeben, bedeuten yes, Y, 1 und F vorwärts, -1 und T rückwärts.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Value for forward direction</source>
<translation>Wert für vorwärts</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Travel is allowed only in the direction in which the line is drawn. Put a semicolon between several values.</source>
<translation>Verkehr ist nur in der Richtung erlaubt, in der die Linie gezeichnet ist. Trennen Sie mehrere Werte mit einem Semikolon.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Value for backward direction</source>
<translation>Wert für rückwärts</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Travel is allowed only against the direction of the line.</source>
<translation>Verkehr ist nur entgegen der Richtung der Linie erlaubt.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Value for both directions</source>
<translation>Wert für beide Richtungen</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Travel is allowed in both directions.</source>
<translation>Verkehr ist in beiden Richtungen erlaubt.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Default direction</source>
<translation>Vorgaberichtung</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>For streets whose direction is not given.</source>
<translation>Für Straßen, deren Richtung nicht angegeben ist.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Forward direction</source>
<translation>Vorwärts</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Backward direction</source>
<translation>Rückwärts</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Both directions</source>
<translation>Beide Richtungen</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Level field</source>
<translation>Ebenenfeld</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>This field keeps overpasses apart from the streets below. Leave this empty to have fields such as F_ZLEV, T_ZLEV, layer and bridge recognised.</source>
<translation>Dieses Feld trennt Überführungen von den Straßen darunter. Ohne Angabe werden Felder wie F_ZLEV, T_ZLEV, layer und bridge automatisch erkannt.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Level field of a line's end</source>
<translation>Ebenenfeld für das Linienende</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Use this if the level field gives only the level at the start of a line.</source>
<translation>Verwenden Sie dies, wenn das Ebenenfeld nur die Ebene am Anfang einer Linie angibt.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Lines that cross without a shared vertex</source>
<translation>Sich kreuzende Linien ohne gemeinsamen Stützpunkt</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>This applies to lines on the same level. If you leave this empty, such crossings are bridges, but the tool stops and asks if there are many.</source>
<translation>Dies gilt für Linien auf derselben Ebene. Ohne Angabe gelten solche Stellen als Brücken; gibt es viele, hält das Werkzeug aber an und fragt nach.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Are junctions</source>
<translation>Sind Kreuzungen</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Are bridges</source>
<translation>Sind Brücken</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Close street gaps of up to (metres)</source>
<translation>Straßenlücken schließen bis (Meter)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>A dead end that is this near to another line on its level is joined to that line.</source>
<translation>Ein loses Linienende, das so nah an einer anderen Linie derselben Ebene liegt, wird mit dieser verbunden.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Greatest distance from a street (metres)</source>
<translation>Höchstabstand zu einer Straße (Meter)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>A point that is farther from every usable street is marked as having no usable position.</source>
<translation>Ein Punkt, der weiter von jeder nutzbaren Straße entfernt liegt, gilt als Punkt ohne brauchbare Position.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Barriers</source>
<translation>Hindernisse</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Lines that cannot be crossed and areas that cannot be entered, when travel follows streets.</source>
<translation>Linien, die nicht überquert, und Flächen, die nicht betreten oder befahren werden können, wenn die Wege den Straßen folgen.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Banned turns</source>
<translation>Abbiegeverbote</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Lines that you draw from one street into another. No vehicle takes these turns.</source>
<translation>Linien, die Sie von einer Straße in eine andere zeichnen. Kein Fahrzeug biegt dort so ab.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Folder for street costs</source>
<translation>Ordner für berechnete Wegekosten</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Runs that name the same folder reuse each other's street costs.</source>
<translation>Läufe mit demselben Ordner verwenden die auf den Straßen berechneten Wegekosten gemeinsam.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Greatest distance from a truck's street (metres)</source>
<translation>Höchstabstand zu einer Lkw-Straße (Meter)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>A site is left out if its edge is farther than this from every street on which a truck can come and go. This applies where the streets have road classes. Set it to -1 to turn the check off.</source>
<translation>Ein Standort wird ausgelassen, wenn sein Rand mehr als diesen Abstand zu jeder Straße hat, auf der ein Fahrzeug an- und abfahren kann. Dies gilt, wenn die Straßen Straßenklassen haben. Mit -1 schalten Sie die Prüfung aus.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Streets as given</source>
<translation>Straßen unverändert</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Walk</source>
<translation>Zu Fuß</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Cycle</source>
<translation>Fahrrad</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Drive</source>
<translation>Auto</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Truck</source>
<translation>Lkw</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Truck's weight (tonnes)</source>
<translation>Fahrzeuggewicht (Tonnen)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Truck's height (metres)</source>
<translation>Fahrzeughöhe (Meter)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Truck's width (metres)</source>
<translation>Fahrzeugbreite (Meter)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Truck's length (metres)</source>
<translation>Fahrzeuglänge (Meter)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Truck's axle load (tonnes)</source>
<translation>Achslast des Fahrzeugs (Tonnen)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>TRUCK_REACH must be 0 or more, or -1 to turn it off.</source>
<translation>TRUCK_REACH muss mindestens 0 sein, oder -1 zum Ausschalten.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>{name} counts only where {profile} is “Truck”.</source>
<translation>{name} gilt nur, wenn {profile} auf „Lkw“ steht.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Choose “Truck”, or clear the figure.</source>
<translation>Wählen Sie „Lkw“, oder leeren Sie den Wert.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>Leave this empty to have the columns of Dropsite, QGIS, QNEAT3, ORS Tools and Valhalla recognised.</source>
<translation>Ohne Angabe werden die Spalten von Dropsite, QGIS, QNEAT3, ORS Tools und Valhalla automatisch erkannt.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>The unit of the table's costs. With “As in the table”, the unit comes from the name of the column, or else from its figures.</source>
<translation>Die Einheit der Kosten in der Tabelle. Bei „Wie in der Tabelle“ ergibt sich die Einheit aus dem Namen der Spalte, sonst aus ihren Zahlen.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>This applies to places that lie far apart. If you leave this empty, the tool stops and asks when it meets such a pair.</source>
<translation>Dies gilt für weit auseinanderliegende Orte. Ohne Angabe hält das Werkzeug an und fragt nach, wenn es auf ein solches Paar trifft.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>compared with the positions, its costs seem to be {unit}, and not {expected}. Name their unit in {parameter}.</source>
<translation>Gemessen an den Positionen scheinen die Kosten {unit} zu sein und nicht {expected}. Geben Sie ihre Einheit unter {parameter} an.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>As in the table</source>
<translation>Wie in der Tabelle</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>{table}: unit</source>
<translation>{table}: Einheit</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>Cost table: a cost of 0 means</source>
<translation>Kostentabelle: Kosten von 0 bedeuten</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>No travel</source>
<translation>Kein Weg nötig</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>No route</source>
<translation>Keine Verbindung</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>the table has {unit}, so the kilometres are only estimates, at {speed} km/h (DEFAULT_SPEED).</source>
<translation>Die Tabelle enthält {unit}, daher sind die Kilometer nur geschätzt, mit {speed} km/h (DEFAULT_SPEED).</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>{n} {n:pair costs|pairs cost} 0, though the layers put {n:its|their} ends up to {metres} m apart. If 0 means that there is no route, empty those cells, or set ZERO_COST to 1. If it is a true cost, set ZERO_COST to 0.</source>
<translation>Bei {n} {n:Paar|Paaren} sind die Kosten 0, obwohl Start und Ziel laut den Layern bis zu {metres} m auseinanderliegen. Bedeutet 0, dass es keine Verbindung gibt, leeren Sie diese Zellen, oder setzen Sie ZERO_COST auf 1. Sind es echte Kosten, setzen Sie ZERO_COST auf 0.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>its costs are durations, but {name} says {unit}. Set it to minutes.</source>
<translation>Die Kosten sind Zeitangaben, aber {name} steht auf {unit}. Stellen Sie Minuten ein.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>“{column}” is read as {stated}, as {parameter} says, though its name says {named}.</source>
<translation>„{column}“ wird gemäß {parameter} als {stated} gelesen, obwohl der Name auf {named} hinweist.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>its costs are times, but the reach is in metres. Set UNIT to minutes, and give the reach in minutes. Or give the speed at which the table was made in DEFAULT_SPEED.</source>
<translation>Die Kosten sind Zeiten, der Einzugsradius ist aber in Metern angegeben. Setzen Sie UNIT auf Minuten, und geben Sie den Einzugsradius in Minuten an. Oder geben Sie unter DEFAULT_SPEED die Geschwindigkeit an, mit der die Tabelle erstellt wurde.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>its {unit} are converted to {wanted} at {speed} km/h (DEFAULT_SPEED).</source>
<translation>Die {unit} werden mit {speed} km/h (DEFAULT_SPEED) in {wanted} umgerechnet.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>its costs are used as they are, and are assumed to be {unit}.</source>
<translation>Die Kosten werden unverändert verwendet und als {unit} verstanden.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>Truck's table</source>
<translation>Fahrzeugtabelle</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>Cost table</source>
<translation>Kostentabelle</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>from</source>
<translation>von</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>to</source>
<translation>nach</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>{table}: {column}</source>
<translation>{table}: {column}</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>its costs are assumed to be minutes.</source>
<translation>Die Kosten werden als Minuten verstanden.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>its {unit} are converted to {wanted}.</source>
<translation>Die {unit} werden in {wanted} umgerechnet.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>the unit of its costs is not known, so they are used as they are. Name the unit in {name}.</source>
<translation>Die Einheit der Kosten ist nicht bekannt, daher werden sie unverändert verwendet. Geben Sie die Einheit unter {name} an.</translation>
</message>
<message>
<location filename="../../bridge/child.py" />
<source>{program} cannot be started: {why}</source>
<translation>{program} lässt sich nicht starten: {why}</translation>
</message>
<message>
<location filename="../../bridge/cpp_runtime.py" />
<source>The solver needs Microsoft's Visual C++ Redistributable (x64), version {version} or later. Install that, and set the solver up again. Nothing was changed.</source>
<translation>Der Solver braucht Microsoft Visual C++ Redistributable (x64) in Version {version} oder neuer. Installieren Sie es, und richten Sie den Solver erneut ein. Es wurde nichts geändert.</translation>
</message>
<message>
<location filename="../../bridge/install.py" />
<source>Checking the solver…</source>
<translation>Solver wird geprüft…</translation>
</message>
<message>
<location filename="../../bridge/install.py" />
<source>Another QGIS is installing the solver. Wait until it has finished.</source>
<translation>Ein anderes QGIS installiert gerade den Solver. Warten Sie, bis es fertig ist.</translation>
</message>
<message>
<location filename="../../bridge/install.py" />
<source>Dropsite can download a private Python into your QGIS profile. Allow that with PRIVATE_PYTHON=true.</source>
<translation>Dropsite kann ein eigenes Python in Ihr QGIS-Profil herunterladen. Erlauben Sie das mit PRIVATE_PYTHON=true.</translation>
</message>
<message>
<location filename="../../bridge/install.py" />
<source>The solver cannot be put into {folder} ({why}).</source>
<translation>Der Solver lässt sich nicht in {folder} ablegen ({why}).</translation>
</message>
<message>
<location filename="../../bridge/install.py" />
<source>The test problem failed with it ({why}).</source>
<translation>Die Testaufgabe ist damit fehlgeschlagen ({why}).</translation>
</message>
<message>
<location filename="../../bridge/install.py" />
<source>Close other QGIS windows, and check that you may write there.</source>
<translation>Schließen Sie andere QGIS-Fenster, und prüfen Sie, ob Sie dort Schreibrechte haben.</translation>
</message>
<message>
<location filename="../../bridge/install.py" />
<source>The disk is full: free some space.</source>
<translation>Der Datenträger ist voll: Geben Sie Speicherplatz frei.</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>No Python on this computer can run the solver. {why} Nothing was changed.</source>
<translation>Kein Python auf diesem Computer kann den Solver ausführen. {why} Es wurde nichts geändert.</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>No packages that fit it were found ({why}).</source>
<translation>Es wurden keine dazu passenden Pakete gefunden ({why}).</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>Looking for another Python on this computer…</source>
<translation>Ein anderes Python auf diesem Computer wird gesucht…</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>Installing the solver (about 200 MB to download, 700 MB on disk)…</source>
<translation>Solver wird installiert (etwa 200 MB herunterzuladen, 700 MB auf dem Datenträger)…</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>QGIS's Python has no pip. Install that (on Debian and Ubuntu: “sudo apt install python3-pip”).</source>
<translation>Dem Python von QGIS fehlt pip. Installieren Sie es (unter Debian und Ubuntu: „sudo apt install python3-pip“).</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>{folder} lacks wheels that fit this computer. The manual's set-up page tells how to get them.</source>
<translation>In {folder} fehlen Wheel-Dateien, die zu diesem Computer passen. Wie Sie sie erhalten, steht im Handbuch auf der Seite zur Einrichtung.</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>The solver could not be downloaded. Check the internet connection and the proxy in QGIS's network options, or install from a folder of wheels (WHEELS). Nothing was changed.</source>
<translation>Der Solver konnte nicht heruntergeladen werden. Prüfen Sie die Internetverbindung und den Proxy in den Netzwerkoptionen von QGIS, oder installieren Sie aus einem Ordner mit Wheel-Dateien (WHEELS). Es wurde nichts geändert.</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>Fetching a private Python {version} (about 50 MB)…</source>
<translation>Ein eigenes Python {version} wird geladen (etwa 50 MB)…</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>The router, PyVRP, has no build for this Python. Only Collection routes needs it.</source>
<translation>Den Tourenplaner PyVRP gibt es nicht für dieses Python. Nur das Werkzeug „Tourenplanung“ braucht ihn.</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>{python} is not suitable. {why}</source>
<translation>{python} ist nicht geeignet. {why}</translation>
</message>
<message>
<location filename="../../bridge/interpreter.py" />
<source>{problem}: {cure}</source>
<translation>{problem}: {cure}</translation>
</message>
<message>
<location filename="../../bridge/interpreter.py" />
<source>click Plugins ▸ Dropsite ▸ Set up solver, or type “qgis_process run dropsite:setupengine”.</source>
<translation>Klicken Sie auf Erweiterungen ▸ Dropsite ▸ Solver einrichten, oder geben Sie „qgis_process run dropsite:setupengine“ ein.</translation>
</message>
<message>
<location filename="../../bridge/interpreter.py" />
<source>This version of Dropsite needs an update of the solver</source>
<translation>Für diese Version von Dropsite muss der Solver aktualisiert werden</translation>
</message>
<message>
<location filename="../../bridge/interpreter.py" />
<source>Collection routes needs the router, PyVRP, which the solver lacks. Click Plugins ▸ Dropsite ▸ Set up solver, or type “qgis_process run dropsite:setupengine -- WITH_PYVRP=true”.</source>
<translation>Die Tourenplanung braucht den Tourenplaner PyVRP, der dem Solver fehlt. Klicken Sie auf Erweiterungen ▸ Dropsite ▸ Solver einrichten, oder geben Sie „qgis_process run dropsite:setupengine -- WITH_PYVRP=true“ ein.</translation>
</message>
<message>
<location filename="../../bridge/interpreter.py" />
<source>{name} names {path}, which is not a program. Correct it, or clear it to use Dropsite's own solver.</source>
<translation>{name} nennt {path}, das ist aber kein Programm. Korrigieren Sie die Angabe, oder leeren Sie sie, um den eigenen Solver von Dropsite zu verwenden.</translation>
</message>
<message>
<location filename="../../bridge/interpreter.py" />
<source>The solver was installed for another version of Python, or for one that is gone</source>
<translation>Der Solver wurde für eine andere oder nicht mehr vorhandene Version von Python installiert</translation>
</message>
<message>
<location filename="../../bridge/interpreter.py" />
<source>The solver is not installed yet</source>
<translation>Der Solver ist noch nicht installiert</translation>
</message>
<message>
<location filename="../../bridge/interpreter.py" />
<source>The solver set-up</source>
<translation>Die Einrichtung des Solvers</translation>
</message>
<message>
<location filename="../../bridge/log.py" />
<source>Cancelled. Nothing was written.</source>
<translation>Abgebrochen. Es wurde nichts geschrieben.</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>The disk is full: free some space in {folder}.</source>
<translation>Der Datenträger ist voll: Geben Sie in {folder} Speicherplatz frei.</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>{stage}</source>
<translation>{stage}</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>The solver ended unexpectedly (exit code {code}). Nothing was written. If “Set up solver” finds no fault, please report this with the log.</source>
<translation>Der Solver wurde unerwartet beendet (Rückgabewert {code}). Es wurde nichts geschrieben. Wenn „Solver einrichten“ keinen Fehler findet, melden Sie dies bitte zusammen mit dem Protokoll.</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>The solver's working files cannot be written ({why}).</source>
<translation>Die Arbeitsdateien des Solvers lassen sich nicht schreiben ({why}).</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Check that you may write to {folder}.</source>
<translation>Prüfen Sie, ob Sie Schreibrechte für {folder} haben.</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>The solver could not use a file or a connection ({why}).</source>
<translation>Der Solver konnte eine Datei oder eine Verbindung nicht nutzen ({why}).</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Windows cannot load one of the solver's libraries ({why}).</source>
<translation>Windows kann eine Bibliothek des Solvers nicht laden ({why}).</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>macOS does not let this Python load the solver. To move to another, {cure}</source>
<translation>macOS lässt dieses Python den Solver nicht laden. So wechseln Sie zu einem anderen: {cure}</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>The solver's files are damaged ({why}): {cure}</source>
<translation>Die Dateien des Solvers sind beschädigt ({why}): {cure}</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>{python} lacks the solver's packages ({why}). Install them with “{python} -m pip install -r {file}”, or clear {name} and the solver set-up's own Python.</source>
<translation>In {python} fehlen die Pakete des Solvers ({why}). Installieren Sie sie mit „{python} -m pip install -r {file}“, oder leeren Sie {name} und das Python, das bei der Einrichtung des Solvers angegeben ist.</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>The solver was stopped, most likely for lack of memory. Nothing was written. Close other programs, or take a part of the town at a time.</source>
<translation>Der Solver wurde beendet, sehr wahrscheinlich wegen zu wenig Arbeitsspeicher. Es wurde nichts geschrieben. Schließen Sie andere Programme, oder planen Sie jeweils nur einen Teil der Gemeinde.</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Best routes so far: {objective} minutes of driving</source>
<translation>Bisher beste Touren: {objective} Minuten Fahrzeit</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Best plan so far: {objective}</source>
<translation>Bisher bester Plan: {objective}</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>To give it the C++ runtime that it needs, {cure}</source>
<translation>So erhält er die nötige C++-Laufzeitumgebung: {cure}</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Working out who can reach what…</source>
<translation>Erreichbarkeit wird berechnet…</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Working out the truck's ways…</source>
<translation>Fahrwege des Fahrzeugs werden berechnet…</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Searching for the best plan…</source>
<translation>Der beste Plan wird gesucht…</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Solving the scenarios…</source>
<translation>Szenarien werden berechnet…</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Placing candidates…</source>
<translation>Kandidaten werden platziert…</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Measuring…</source>
<translation>Messung läuft…</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Laying the grid…</source>
<translation>Gitter wird angelegt…</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Searching all rectangles…</source>
<translation>Alle Rechtecke werden durchsucht…</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Preparing the results…</source>
<translation>Ergebnisse werden aufbereitet…</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Nothing was written.</source>
<translation>Es wurde nichts geschrieben.</translation>
</message>
<message>
<location filename="../../dialogs/background.py" />
<source>No Python on this computer can run the solver. May Dropsite download a private Python (about 50 MB) into your QGIS profile? That needs no administrator rights, and changes nothing else.</source>
<translation>Kein Python auf diesem Computer kann den Solver ausführen. Darf Dropsite ein eigenes Python (etwa 50 MB) in Ihr QGIS-Profil herunterladen? Das erfordert keine Administratorrechte und ändert sonst nichts.</translation>
</message>
<message>
<location filename="../../dialogs/canvas/marks.py" />
<source>required</source>
<translation>vorgegeben</translation>
</message>
<message>
<location filename="../../dialogs/canvas/marks.py" />
<source>banned</source>
<translation>gesperrt</translation>
</message>
<message>
<location filename="../../dialogs/canvas/marks.py" />
<source>added</source>
<translation>hinzugefügt</translation>
</message>
<message>
<location filename="../../dialogs/canvas/marks.py" />
<source>new</source>
<translation>neu</translation>
</message>
<message>
<location filename="../../dialogs/canvas/marks.py" />
<source>dropped</source>
<translation>entfallen</translation>
</message>
<message>
<location filename="../../dialogs/canvas/plan_group.py" />
<source>Dropsite backdrop</source>
<translation>Dropsite-Hintergrund</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>This project's plans were stored by a newer Dropsite. Update the plugin to work on them.</source>
<translation>Die Pläne dieses Projekts wurden mit einem neueren Dropsite gespeichert. Aktualisieren Sie die Erweiterung, um sie zu bearbeiten.</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>No data yet? Open the sample town</source>
<translation>Keine Daten? Beispielstadt öffnen</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Start from an OpenStreetMap file…</source>
<translation>Mit OpenStreetMap-Datei beginnen…</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Kept as “{name}”. Rename and compare it under Scenarios.</source>
<translation>Als „{name}“ behalten. Unter „Szenarien“ können Sie ihn umbenennen und vergleichen.</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Question</source>
<translation>Frage</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Result</source>
<translation>Ergebnis</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Why here?</source>
<translation>Warum?</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Update the solver</source>
<translation>Solver aktualisieren</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Install the solver</source>
<translation>Solver installieren</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Solve again</source>
<translation>Neu rechnen</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>The solver is installed once, which takes about a minute.</source>
<translation>Der Solver wird einmalig installiert. Das dauert etwa eine Minute.</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>No plan with new sites is on the map. Find a plan first, or remove the tick.</source>
<translation>Auf der Karte ist kein Plan mit neuen Sammelstellen. Berechnen Sie zuerst einen Plan, oder entfernen Sie das Häkchen.</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>The plan that was on the map is kept as “{name}”.</source>
<translation>Der bisherige Plan auf der Karte wird als „{name}“ behalten.</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Select one site in the list first. Then press Containers.</source>
<translation>Wählen Sie zuerst eine Sammelstelle in der Liste. Klicken Sie dann auf „Behälter“.</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Find the plan</source>
<translation>Plan berechnen</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Show me</source>
<translation>Anzeigen</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Then press “Solve again”.</source>
<translation>Klicken Sie dann auf „Neu rechnen“.</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>The solver is ready.</source>
<translation>Der Solver ist bereit.</translation>
</message>
<message>
<location filename="../../dialogs/hand_over.py" />
<source>The command is copied, but these layers have no file of their own, or have unsaved edits: {layers}. Save the layers and the project, and press the button again.</source>
<translation>Der Befehl ist kopiert, aber diese Layer haben keine eigene Datei oder enthalten ungespeicherte Änderungen: {layers}. Speichern Sie die Layer und das Projekt, und klicken Sie erneut auf die Schaltfläche.</translation>
</message>
<message>
<location filename="../../dialogs/hand_over.py" />
<source>The command is on the clipboard. It writes to {folder}.</source>
<translation>Der Befehl ist in der Zwischenablage. Er schreibt nach {folder}.</translation>
</message>
<message>
<location filename="../../dialogs/hand_over.py" />
<source>Only plans of sites can be compared. These scenarios are left out: {names}.</source>
<translation>Nur Pläne mit Sammelstellen lassen sich vergleichen. Diese Szenarien werden ausgelassen: {names}.</translation>
</message>
<message>
<location filename="../../dialogs/hand_over.py" />
<source>No program opened the file. It is {path}.</source>
<translation>Kein Programm hat die Datei geöffnet. Sie liegt unter {path}.</translation>
</message>
<message>
<location filename="../../dialogs/hand_over.py" />
<source>The layers have changed since this plan was made. Solve it again first.</source>
<translation>Die Layer haben sich geändert, seit dieser Plan erstellt wurde. Rechnen Sie ihn zuerst neu.</translation>
</message>
<message>
<location filename="../../dialogs/hand_over.py" />
<source>The file cannot be written ({why}).</source>
<translation>Die Datei lässt sich nicht schreiben ({why}).</translation>
</message>
<message>
<location filename="../../dialogs/hand_over.py" />
<source>The file opens. It is saved as {path}</source>
<translation>Die Datei wird geöffnet. Sie ist gespeichert als {path}</translation>
</message>
<message>
<location filename="../../dialogs/hand_over.py" />
<source>The file opens. To keep it, save it from there. Or save the project, and press the button again.</source>
<translation>Die Datei wird geöffnet. Um sie zu behalten, speichern Sie sie von dort aus. Oder speichern Sie das Projekt, und klicken Sie erneut auf die Schaltfläche.</translation>
</message>
<message>
<location filename="../../dialogs/menu.py" />
<source>Plan collection points</source>
<translation>Sammelstellen planen</translation>
</message>
<message>
<location filename="../../dialogs/menu.py" />
<source>Start from an OpenStreetMap file</source>
<translation>Mit OpenStreetMap-Datei beginnen</translation>
</message>
<message>
<location filename="../../dialogs/menu.py" />
<source>Open the sample town</source>
<translation>Beispielstadt öffnen</translation>
</message>
<message>
<location filename="../../dialogs/menu.py" />
<source>Edit a copy of an example model</source>
<translation>Kopie eines Beispielmodells bearbeiten</translation>
</message>
<message>
<location filename="../../dialogs/menu.py" />
<source>Set up solver…</source>
<translation>Solver einrichten…</translation>
</message>
<message>
<location filename="../../dialogs/menu.py" />
<source>“{name}” is now under Models in the toolbox. Right-click it to edit it.</source>
<translation>„{name}“ steht jetzt in den Verarbeitungswerkzeugen unter „Modelle“. Zum Bearbeiten klicken Sie mit der rechten Maustaste darauf.</translation>
</message>
<message>
<location filename="../../dialogs/migrations.py" />
<source>regions in need</source>
<translation>Gebiete mit Bedarf</translation>
</message>
<message>
<location filename="../../dialogs/migrations.py" />
<source>new sites</source>
<translation>neue Sammelstellen</translation>
</message>
<message>
<location filename="../../dialogs/migrations.py" />
<source>served</source>
<translation>versorgt</translation>
</message>
<message>
<location filename="../../dialogs/migrations.py" />
<source>their average trip</source>
<translation>ihr mittlerer Weg</translation>
</message>
<message>
<location filename="../../dialogs/papers.py" />
<source>lists</source>
<translation>Listen</translation>
</message>
<message>
<location filename="../../dialogs/question/checks.py" />
<source>This layer's data cannot be opened.</source>
<translation>Die Daten dieses Layers lassen sich nicht öffnen.</translation>
</message>
<message>
<location filename="../../dialogs/question/checks.py" />
<source>This layer has no features. Check its filter.</source>
<translation>Dieser Layer hat keine Objekte. Prüfen Sie seinen Filter.</translation>
</message>
<message>
<location filename="../../dialogs/question/checks.py" />
<source>This layer lies far from {demand}. Check its CRS.</source>
<translation>Dieser Layer liegt weit von {demand} entfernt. Prüfen Sie sein KBS.</translation>
</message>
<message>
<location filename="../../dialogs/question/checks.py" />
<source>This is not a field, a number or an expression.</source>
<translation>Das ist kein Feld, keine Zahl und kein Ausdruck.</translation>
</message>
<message>
<location filename="../../dialogs/question/checks.py" />
<source>“{field}” holds something other than numbers.</source>
<translation>„{field}“ enthält nicht nur Zahlen.</translation>
</message>
<message>
<location filename="../../dialogs/question/checks.py" />
<source>“{field}” has negative values.</source>
<translation>„{field}“ enthält negative Werte.</translation>
</message>
<message>
<location filename="../../dialogs/question/checks.py" />
<source>{layer} has no field “{field}”.</source>
<translation>{layer} hat kein Feld „{field}“.</translation>
</message>
<message>
<location filename="../../dialogs/question/checks.py" />
<source>Type one number for each year, with commas between and no thousands separator.</source>
<translation>Geben Sie je Jahr eine Zahl ein, durch Kommas getrennt und ohne Tausendertrennzeichen.</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Work out the amounts from a log of weighings or sensor readings</source>
<translation>Die Mengen aus einem Protokoll von Wägungen oder Sensorwerten berechnen</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Choose the homes</source>
<translation>Wohngebäude wählen</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>each home counts as 1</source>
<translation>jedes Gebäude zählt 1</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>the same as the people</source>
<translation>wie die Einwohner</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>No list of candidates</source>
<translation>Keine Kandidatenliste</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>field or number</source>
<translation>Feld oder Zahl</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>None</source>
<translation>Ohne</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>any</source>
<translation>beliebig</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>not known</source>
<translation>unbekannt</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Around the homes</source>
<translation>Um die Wohngebäude</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Straight lines</source>
<translation>Luftlinie</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>the same for all</source>
<translation>für alle gleich</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>12 m²</source>
<translation>12 m²</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>such as 3, 3, 2</source>
<translation>etwa 3, 3, 2</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>no limit</source>
<translation>unbegrenzt</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>coverage</source>
<translation>Versorgung</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>short round</source>
<translation>kurze Runde</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>such as 80 %</source>
<translation>etwa 80 %</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Clear these settings</source>
<translation>Diese Angaben leeren</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Propose candidates</source>
<translation>Kandidaten vorschlagen</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>From a log of readings…</source>
<translation>Aus Messprotokoll…</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>More settings…</source>
<translation>Mehr Einstellungen…</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>All other settings of this tool</source>
<translation>Alle übrigen Einstellungen dieses Werkzeugs</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Take the sites of the plan on the map</source>
<translation>Standorte des Plans auf der Karte nehmen</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>All new sites of that plan are built, and no others</source>
<translation>Alle neuen Sammelstellen dieses Plans werden gebaut, und keine anderen</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Choose the town's boundary, or the homes.</source>
<translation>Wählen Sie die Gemeindegrenze oder die Wohngebäude.</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Type a number of sites for each year, or give the money below.</source>
<translation>Geben Sie je Jahr eine Anzahl Sammelstellen ein oder unten das Budget.</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Makes a new layer of places that suit the homes</source>
<translation>Erstellt einen neuen Layer mit Standorten, die zu den Wohngebäuden passen</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Also set: {settings}</source>
<translation>Außerdem eingestellt: {settings}</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Choose a layer.</source>
<translation>Wählen Sie einen Layer.</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Choose a field, or type a number.</source>
<translation>Wählen Sie ein Feld, oder geben Sie eine Zahl ein.</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>The depot layer needs just one feature.</source>
<translation>Der Layer des Betriebshofs braucht genau ein Objekt.</translation>
</message>
<message>
<location filename="../../dialogs/question/questions.py" />
<source>reach the most people</source>
<translation>die meisten erreichen</translation>
</message>
<message>
<location filename="../../dialogs/question/questions.py" />
<source>reach everyone</source>
<translation>alle erreichen</translation>
</message>
<message>
<location filename="../../dialogs/question/questions.py" />
<source>serve the most when sites fill up</source>
<translation>wenn der Platz knapp ist</translation>
</message>
<message>
<location filename="../../dialogs/question/questions.py" />
<source>make the walk short</source>
<translation>den Fußweg kurz halten</translation>
</message>
<message>
<location filename="../../dialogs/question/questions.py" />
<source>keep the truck's round short</source>
<translation>wenig fahren</translation>
</message>
<message>
<location filename="../../dialogs/question/questions.py" />
<source>year by year</source>
<translation>Jahr für Jahr</translation>
</message>
<message>
<location filename="../../dialogs/question/questions.py" />
<source>what to buy, at what cost</source>
<translation>Beschaffung und Kosten</translation>
</message>
<message>
<location filename="../../dialogs/question/questions.py" />
<source>find the gaps</source>
<translation>Lücken finden</translation>
</message>
<message>
<location filename="../../dialogs/question/questions.py" />
<source>check today's sites</source>
<translation>den Bestand prüfen</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>Add a row</source>
<translation>Neue Zeile</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>Remove the row</source>
<translation>Zeile löschen</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>From a table</source>
<translation>Aus Tabelle</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>Typical figures</source>
<translation>Richtwerte</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>The table starts with typical figures. Replace them with the figures of your town.</source>
<translation>Die Tabelle enthält zunächst Richtwerte. Ersetzen Sie sie durch die Werte Ihrer Gemeinde.</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>A file…</source>
<translation>Eine Datei…</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>Tables</source>
<translation>Tabellen</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>With the columns: {names}</source>
<translation>Mit den Spalten: {names}</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>{n} typical: edit…</source>
<translation>{n} typische: ändern…</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>{n} of your own: edit…</source>
<translation>{n} eigene: ändern…</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>Finish</source>
<translation>Beenden</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>End the search, and keep the best plan so far</source>
<translation>Die Suche beenden und den bisher besten Plan behalten</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>Cancel</source>
<translation>Abbrechen</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>End the run with no result</source>
<translation>Den Lauf ohne Ergebnis beenden</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>Run again with this setting. {words}</source>
<translation>Mit dieser Einstellung erneut ausführen. {words}</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>Another run is under way. Try again when it has ended, or cancel it.</source>
<translation>Ein anderer Lauf ist noch im Gang. Versuchen Sie es danach erneut, oder brechen Sie ihn ab.</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>Starting…</source>
<translation>Wird gestartet…</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>Best so far: {figure}.</source>
<translation>Bisher am besten: {figure}.</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>Best so far: {figure} (gap {gap}).</source>
<translation>Bisher am besten: {figure} (Lücke {gap}).</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>Stopping, with the best plan so far…</source>
<translation>Wird mit dem bisher besten Plan beendet…</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>The result cannot be put into the project ({why}).</source>
<translation>Das Ergebnis lässt sich nicht in das Projekt übernehmen ({why}).</translation>
</message>
<message>
<location filename="../../dialogs/settings.py" />
<source>These settings become part of the plan, together with those in the panel.</source>
<translation>Diese Einstellungen werden zusammen mit denen im Bedienfeld Teil des Plans.</translation>
</message>
<message>
<location filename="../../dialogs/settings.py" />
<source>More settings: {tool}</source>
<translation>Mehr Einstellungen: {tool}</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Dropsite's solver is downloaded once, into your QGIS profile. It needs no administrator rights.</source>
<translation>Der Solver von Dropsite wird einmalig in Ihr QGIS-Profil heruntergeladen. Administratorrechte sind nicht nötig.</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Without internet access</source>
<translation>Ohne Internetzugang</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Folder of wheels</source>
<translation>Ordner mit Wheel-Dateien</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Or a Python that has the packages</source>
<translation>Oder ein Python mit den Paketen</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Check this computer</source>
<translation>Diesen Computer prüfen</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Plan the sample town, and write each kind of output</source>
<translation>Die Beispielstadt planen und jede Art von Ausgabe schreiben</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Copy diagnosis</source>
<translation>Diagnose kopieren</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>For a bug report. It holds no personal paths.</source>
<translation>Für einen Fehlerbericht. Sie enthält keine persönlichen Pfade.</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>The solver is set up.</source>
<translation>Der Solver ist eingerichtet.</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>The solver is not installed yet.</source>
<translation>Der Solver ist noch nicht installiert.</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Set up Dropsite's solver</source>
<translation>Solver von Dropsite einrichten</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Progress is shown here.</source>
<translation>Hier wird der Fortschritt angezeigt.</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Check the solver</source>
<translation>Solver prüfen</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Install</source>
<translation>Installieren</translation>
</message>
<message>
<location filename="../../dialogs/siting/container_editor.py" />
<source>{type}
{litres} litres</source>
<translation>{type}
{litres} Liter</translation>
</message>
<message>
<location filename="../../dialogs/siting/container_editor.py" />
<source>Price and check</source>
<translation>Rechnen und prüfen</translation>
</message>
<message>
<location filename="../../dialogs/siting/container_editor.py" />
<source>The numbers include today's containers. All other sites stay as they are.</source>
<translation>Die Zahlen schließen die heutigen Behälter ein. Alle anderen Sammelstellen bleiben unverändert.</translation>
</message>
<message>
<location filename="../../dialogs/siting/container_editor.py" />
<source>Containers at this site</source>
<translation>Behälter an dieser Sammelstelle</translation>
</message>
<message>
<location filename="../../dialogs/siting/curve.py" />
<source>Yearly cost (click a point to see it)</source>
<translation>Jahreskosten (Punkt anklicken zum Anzeigen)</translation>
</message>
<message>
<location filename="../../dialogs/siting/curve.py" />
<source>New sites (click a point to see it)</source>
<translation>Neue Sammelstellen (Punkt anklicken)</translation>
</message>
<message>
<location filename="../../dialogs/siting/curve.py" />
<source>Served (%)</source>
<translation>Versorgt (%)</translation>
</message>
<message>
<location filename="../../dialogs/siting/curve.py" />
<source>{n} a year serves {share:%}</source>
<translation>{n} pro Jahr versorgen {share:%}</translation>
</message>
<message>
<location filename="../../dialogs/siting/curve.py" />
<source>{n} {n:site serves|sites serve} {share:%}</source>
<translation>{n} {n:Sammelstelle versorgt|Sammelstellen versorgen} {share:%}</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>With the tick, a what-if changes only what it must. Without the tick, it gives a fresh plan.</source>
<translation>Mit Häkchen ändert eine Variante nur das Nötige. Ohne Häkchen führt sie zu einer Neuplanung.</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Required: {required}. Banned: {banned}. Added: {added}.</source>
<translation>Vorgegeben: {required}. Gesperrt: {banned}. Neu: {added}.</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>There {n:is|are} {n} more under Details.</source>
<translation>Unter „Details“ {n:steht|stehen} {n} {n:weiterer Hinweis|weitere Hinweise}.</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Every site and every home, as a spreadsheet. It is not for publication.</source>
<translation>Alle Sammelstellen und alle Wohngebäude als Tabellendokument. Es ist nicht zur Veröffentlichung bestimmt.</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>The plan in full</source>
<translation>Der vollständige Plan</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Undo all</source>
<translation>Alles zurück</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>The plan on one page</source>
<translation>Der Plan auf einer Seite</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>A sheet for each site, to check it on the spot</source>
<translation>Ein Blatt je Sammelstelle zur Prüfung vor Ort</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>The report to edit in Word or LibreOffice</source>
<translation>Der Bericht zum Bearbeiten in Word oder LibreOffice</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>A web page on which residents look up their address</source>
<translation>Eine Webseite, auf der Einwohner ihre Adresse suchen</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>A list of addresses for letters</source>
<translation>Eine Adressliste für Anschreiben</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Command</source>
<translation>Befehl</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Keep</source>
<translation>Behalten</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Keep the other sites</source>
<translation>Übrige beibehalten</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Containers…</source>
<translation>Behälter…</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Trucks, sheets…</source>
<translation>Fahrzeuge, Blätter…</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Trucks…</source>
<translation>Fahrzeuge…</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Details, with {n} {n:warning|warnings}…</source>
<translation>Details, mit {n} {n:Warnung|Warnungen}…</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Details…</source>
<translation>Details…</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Warning: {words}</source>
<translation>Warnung: {words}</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Routes for {stream}</source>
<translation>Touren für {stream}</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>No routes: the sites and homes</source>
<translation>Ohne Touren: Standorte und Gebäude</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Require</source>
<translation>Vorgeben</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Ban</source>
<translation>Sperren</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Add</source>
<translation>Hinzufügen</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Take back all what-ifs, and the marks on the map</source>
<translation>Alle Varianten und die Markierungen auf der Karte zurücknehmen</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Open the report in your browser</source>
<translation>Den Bericht im Browser öffnen</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Print layouts, a report to edit, and papers for residents</source>
<translation>Drucklayouts, ein Bericht zum Bearbeiten und Unterlagen für Einwohner</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Copy a command that makes this plan again without the QGIS window</source>
<translation>Einen Befehl kopieren, der diesen Plan ohne das QGIS-Fenster erneut erstellt</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Keep this plan as a scenario</source>
<translation>Diesen Plan als Szenario behalten</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Change the containers at the site that is selected</source>
<translation>Die Behälter an der gewählten Sammelstelle ändern</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>On the map: {stream}</source>
<translation>Auf der Karte: {stream}</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Sites: every stream</source>
<translation>Sammelstellen: alle Fraktionen</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>By hand: {n}.</source>
<translation>Von Hand: {n}.</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>What if? Choose a button, then click the map.</source>
<translation>Variante: Knopf wählen, in die Karte klicken.</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Click a candidate on the map. The plan must then open it.</source>
<translation>Klicken Sie in der Karte auf einen Kandidaten. Der Plan muss dort dann eine Sammelstelle einrichten.</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Click a refused site on the map, or select its row first.</source>
<translation>Klicken Sie in der Karte auf einen abgelehnten Standort, oder wählen Sie zuerst seine Zeile.</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Click anywhere on the map. The plan then opens a site there.</source>
<translation>Klicken Sie auf eine beliebige Stelle der Karte. Der Plan richtet dort dann eine Sammelstelle ein.</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Lists</source>
<translation>Listen</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>all days</source>
<translation>alle Tage</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Rename</source>
<translation>Umbenennen</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Delete</source>
<translation>Löschen</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Coverage curve</source>
<translation>Versorgungskurve</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Compare in a report</source>
<translation>Im Bericht vergleichen</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Name for the plan on the map</source>
<translation>Name für den Plan auf der Karte</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Delete the scenario that is on the map</source>
<translation>Das Szenario löschen, das auf der Karte ist</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Shows what each further site achieves</source>
<translation>Zeigt, was jede weitere Sammelstelle bringt</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>The ticked scenarios, side by side</source>
<translation>Die angehakten Szenarien nebeneinander</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Click a scenario to see it on the map.</source>
<translation>Klicken Sie auf ein Szenario, um es auf der Karte zu sehen.</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Kept plans are compared here, and saved with the project.</source>
<translation>Behaltene Pläne werden hier verglichen und mit dem Projekt gespeichert.</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Compare</source>
<translation>Vergleichen</translation>
</message>
<message>
<location filename="../../dialogs/siting/site_list.py" />
<source>The people whom this site newly serves, after the sites with lower numbers are built</source>
<translation>Die Personen, die diese Sammelstelle neu versorgt, nachdem die Sammelstellen mit kleinerer Nummer gebaut sind</translation>
</message>
<message>
<location filename="../../dialogs/siting/site_list.py" />
<source>The people who use this site when all sites are built</source>
<translation>Die Personen, die diese Sammelstelle nutzen, wenn alle Sammelstellen gebaut sind</translation>
</message>
<message>
<location filename="../../dialogs/siting/site_list.py" />
<source>Living there</source>
<translation>Einwohner</translation>
</message>
<message>
<location filename="../../dialogs/siting/site_list.py" />
<source>today:</source>
<translation>heute:</translation>
</message>
<message>
<location filename="../../dialogs/siting/what_if_tool.py" />
<source>{n} {n:what-if is|what-ifs are} dropped, because the {n:plot was|plots were} deleted.</source>
<translation>{n} {n:Variante entfällt|Varianten entfallen}, weil {n:der Standort gelöscht wurde|die Standorte gelöscht wurden}.</translation>
</message>
<message>
<location filename="../../dialogs/siting/what_if_tool.py" />
<source>That is one of today's sites, so it stays. To let some of them move, set “Sites to close”.</source>
<translation>Das ist eine der heutigen Sammelstellen, daher bleibt sie. Damit einige davon verlegt werden dürfen, stellen Sie „Schließungen“ ein.</translation>
</message>
<message>
<location filename="../../dialogs/siting/what_if_tool.py" />
<source>There is no candidate there. Zoom in, or choose “Add”.</source>
<translation>Dort ist kein Kandidat. Vergrößern Sie die Karte, oder wählen Sie „Hinzufügen“.</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>No single swap was found that includes this candidate. Require it to see the best plan that has it.</source>
<translation>Es wurde kein einzelner Tausch mit diesem Kandidaten gefunden. Geben Sie ihn vor, um den besten Plan mit ihm zu sehen.</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>as good for the aim, but {who} fewer served</source>
<translation>für das Ziel gleich gut, aber {who} weniger versorgt</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>better</source>
<translation>besser</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>Require this candidate, and solve again</source>
<translation>Diesen Kandidaten vorgeben und neu rechnen</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>Click a site on the map</source>
<translation>Sammelstelle in der Karte anklicken</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>You will see who depends on the site, and the next best candidates. Click a candidate that was not chosen to see what requiring it would cost.</source>
<translation>Sie sehen dann, wer auf die Sammelstelle angewiesen ist, und die nächstbesten Kandidaten. Klicken Sie auf einen nicht gewählten Kandidaten, um zu sehen, was es kosten würde, ihn vorzugeben.</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>It serves {who}.</source>
<translation>Sie versorgt {who}.</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>Added to the plan</source>
<translation>Zusätzlich im Plan</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>{how}: {loss}. Requiring this candidate costs no more than that, because other sites may then move too.</source>
<translation>{how}: {loss}. Diesen Kandidaten vorzugeben kostet höchstens so viel, weil dann auch andere Sammelstellen verlegt werden dürfen.</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>Candidate {id} was not chosen</source>
<translation>Kandidat {id} wurde nicht gewählt</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>Require it</source>
<translation>Vorgeben</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>Use this candidate instead</source>
<translation>Diesen Kandidaten nehmen</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>The next best candidates, if all other sites stay:</source>
<translation>Die nächstbesten Kandidaten, wenn alle anderen Sammelstellen bleiben:</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>{n} m away</source>
<translation>{n} m entfernt</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>, or {n} for each person whom the site serves</source>
<translation>, also {n} je Person, die die Sammelstelle versorgt</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>this candidate</source>
<translation>dieser Kandidat</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>In place of {site}</source>
<translation>Anstelle von {site}</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>For {who}, this is the only site in reach. Their homes are marked in pink.</source>
<translation>Für {who} ist dies die einzige Sammelstelle in Reichweite. Die Wohngebäude sind rosa markiert.</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>All of them have another site in reach.</source>
<translation>Alle dort Versorgten haben eine weitere Sammelstelle in Reichweite.</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>To see the plan without this site, ban it on the tab “Result”.</source>
<translation>Um den Plan ohne diese Sammelstelle zu sehen, sperren Sie sie im Reiter „Ergebnis“.</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>would go</source>
<translation>würde entfallen</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>It was required.</source>
<translation>Diese Sammelstelle wurde vorgegeben.</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>It is one of today's sites.</source>
<translation>Diese Sammelstelle besteht schon heute.</translation>
</message>
<message>
<location filename="../../dialogs/store.py" />
<source>Plan {n}</source>
<translation>Plan {n}</translation>
</message>
<message>
<location filename="../../dialogs/store.py" />
<source>{what}</source>
<translation>{what}</translation>
</message>
<message>
<location filename="../../dialogs/tool_dialog.py" />
<source>More outputs</source>
<translation>Weitere Ausgaben</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>Imports the homes, the streets, today's containers and candidate sites from one .osm or .pbf file. Geofabrik and BBBike offer such files for free. If your file holds a whole region, name your town.</source>
<translation>Importiert die Wohngebäude, die Straßen, die heutigen Behälter und mögliche Standorte aus einer .osm- oder .pbf-Datei. Geofabrik und BBBike bieten solche Dateien kostenlos an. Enthält Ihre Datei eine ganze Region, nennen Sie Ihre Gemeinde.</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>Choose a layer</source>
<translation>Layer wählen</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>Import</source>
<translation>Importieren</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>File</source>
<translation>Datei</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>Not known: estimate it</source>
<translation>Unbekannt: schätzen</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>The whole file</source>
<translation>Die ganze Datei</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>A place in it</source>
<translation>Ein Ort darin</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>Within polygons</source>
<translation>In Polygonen</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>What the map shows</source>
<translation>Der Kartenausschnitt</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>Proposed candidates</source>
<translation>Vorgeschlagene Kandidaten</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>The sample town cannot be saved ({why}).</source>
<translation>Die Beispielstadt lässt sich nicht speichern ({why}).</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>such as your town's name</source>
<translation>etwa der Name Ihrer Gemeinde</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Click on the map</source>
<translation>In die Karte klicken</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>{n} {n:point|points} on the map</source>
<translation>{n} {n:Punkt|Punkte} auf der Karte</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>One type, as below: use a table…</source>
<translation>Ein Typ wie unten: Tabelle…</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Give the depot and the size of the truck. To get a cost, give both prices.</source>
<translation>Geben Sie den Betriebshof und die Größe des Fahrzeugs an. Für die Kosten sind beide Preise nötig.</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>The fields below fill only the empty cells of the table.</source>
<translation>Die Felder unten füllen nur leere Zellen der Tabelle.</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Save GPX</source>
<translation>GPX speichern</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Waste of each {one}</source>
<translation>Abfall je {one}</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>The routes' report, the drivers' sheets and GPX are under Trucks.</source>
<translation>Den Tourenbericht, die Tourenblätter und GPX finden Sie unter „Fahrzeuge“.</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Trucks for this plan</source>
<translation>Fahrzeuge für diesen Plan</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>At the depot</source>
<translation>Auf dem Betriebshof</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Emptied every</source>
<translation>Leerung alle</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>A truck carries</source>
<translation>Nutzlast</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>A truck holds</source>
<translation>Ladevolumen</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Break</source>
<translation>Pause</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>No emptying before</source>
<translation>Keine Leerung vor</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>At a stop</source>
<translation>Je Haltepunkt</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Cost of an hour, with the crew</source>
<translation>Kosten je Stunde, mit Besatzung</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Search for</source>
<translation>Suchdauer</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Save GPX…</source>
<translation>GPX speichern…</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>routes</source>
<translation>Touren</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Find the routes</source>
<translation>Touren planen</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Add the router (2 MB) and find the routes</source>
<translation>Tourenplaner laden (2 MB) und Touren planen</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>it could not be made with the routes; see the warnings under Details</source>
<translation>die Datei konnte nicht zusammen mit den Touren erstellt werden; siehe die Warnungen unter „Details“</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>The routes are saved as {path}.</source>
<translation>Die Touren sind gespeichert als {path}.</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>“{name}” keeps its earlier routes.</source>
<translation>„{name}“ behält seine bisherigen Touren.</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>The waste is assumed to be {n} kg a year each, as is typical of glass.</source>
<translation>Als Abfallmenge werden jeweils {n} kg pro Jahr angenommen, wie es für Glas typisch ist.</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Because of the rest days, there is at most one emptying on each working day.</source>
<translation>Wegen der Ruhetage gibt es höchstens eine Leerung je Arbeitstag.</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source> kg a year</source>
<translation> kg pro Jahr</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source> days</source>
<translation> Tage</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>None; or such as Sat Sun</source>
<translation>Keine; oder etwa Sa So</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Not known</source>
<translation>Unbekannt</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source> m³ of loose waste</source>
<translation> m³ loser Abfall</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source> hours</source>
<translation> Stunden</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source> minutes</source>
<translation> Minuten</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Any time; or such as 07:00, or glass 08:00</source>
<translation>Jederzeit; oder etwa 07:00 oder Glas 08:00</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source> seconds</source>
<translation> Sekunden</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>The routes cannot be saved ({why}).</source>
<translation>Die Touren lassen sich nicht speichern ({why}).</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>As few as possible</source>
<translation>Möglichst wenige</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Click the place on the map.</source>
<translation>Klicken Sie auf die Stelle in der Karte.</translation>
</message>
<message>
<location filename="../../engine/containers.py" />
<source>Stream “{name}” needs an amount, and a density, a reach and days above 0.</source>
<translation>Die Fraktion „{name}“ braucht eine Menge; Dichte, Einzugsradius und Tage müssen über 0 liegen.</translation>
</message>
<message>
<location filename="../../engine/containers.py" />
<source>“farthest” of stream “{name}” must be its reach or more.</source>
<translation>„farthest“ der Fraktion „{name}“ muss mindestens so groß sein wie ihr Einzugsradius.</translation>
</message>
<message>
<location filename="../../engine/containers.py" />
<source>The share of stream “{name}” is a fraction from 0 to 1.</source>
<translation>Der Anteil der Fraktion „{name}“ ist eine Zahl von 0 bis 1.</translation>
</message>
<message>
<location filename="../../engine/containers.py" />
<source>Type “{name}” needs litres and years above 0, and no figure below 0.</source>
<translation>Beim Typ „{name}“ müssen Liter und Jahre über 0 liegen, und kein Wert darf unter 0 liegen.</translation>
</message>
<message>
<location filename="../../engine/floors.py" />
<source>The minimums need one figure for all districts, or one figure and one name for each.</source>
<translation>Die Mindestvorgaben brauchen einen Wert für alle Bezirke oder je Bezirk einen Wert und einen Namen.</translation>
</message>
<message>
<location filename="../../engine/floors.py" />
<source>DISTRICT_SHARE is a fraction from 0 to 1. Write 80 % as 0.8.</source>
<translation>DISTRICT_SHARE ist ein Anteil von 0 bis 1. Schreiben Sie 80 % als 0.8.</translation>
</message>
<message>
<location filename="../../engine/floors.py" />
<source>DISTRICT_SITES must be a number of 0 or more.</source>
<translation>DISTRICT_SITES muss eine Zahl von mindestens 0 sein.</translation>
</message>
<message>
<location filename="../../engine/jobs/cache.py" />
<source>The travel costs of {n} {n:site are|sites are} reused.</source>
<translation>Die Wegekosten von {n} {n:Standort|Standorten} werden wiederverwendet.</translation>
</message>
<message>
<location filename="../../engine/jobs/calibration.py" />
<source>MEASURED has only {kg} kg of {stream} a year at {site}, where {assumed} kg would be usual. If the figure is in tonnes, write it in kg. Otherwise remove the row.</source>
<translation>MEASURED hat bei {site} nur {kg} kg {stream} im Jahr, üblich wären {assumed} kg. Wenn Tonnen gemeint sind, schreiben Sie den Wert in kg. Entfernen Sie andernfalls die Zeile.</translation>
</message>
<message>
<location filename="../../engine/jobs/calibration.py" />
<source>At {sites}, less {stream} was measured than the other producers alone are said to bring. The measured amount counts.</source>
<translation>Bei {sites} wurde weniger {stream} gemessen, als allein die weiteren Abfallerzeuger bringen sollen. Es gilt die gemessene Menge.</translation>
</message>
<message>
<location filename="../../engine/jobs/candidates.py" />
<source>{layer}: no feature has a usable position. Check the layer's geometry and its CRS.</source>
<translation>{layer}: Kein Objekt hat eine brauchbare Position. Prüfen Sie die Geometrie und das KBS des Layers.</translation>
</message>
<message>
<location filename="../../engine/jobs/candidates.py" />
<source>No street passes within RADIUS of the homes. Check the CRS of the layers, or raise RADIUS.</source>
<translation>Innerhalb von RADIUS um die Wohngebäude verläuft keine Straße. Prüfen Sie das KBS der Layer, oder erhöhen Sie RADIUS.</translation>
</message>
<message>
<location filename="../../engine/jobs/cluster.py" />
<source>The scenarios run on {n} Dask {n:worker|workers}.</source>
<translation>Die Szenarien laufen auf {n} {n:Dask-Worker|Dask-Workern}.</translation>
</message>
<message>
<location filename="../../engine/jobs/cluster.py" />
<source>The solver runs on Python {own}, but the Dask cluster has another: {others}. Start the cluster with Python {own}, or name a Python like its own in DROPSITE_PYTHON.</source>
<translation>Der Solver läuft mit Python {own}, der Dask-Cluster aber mit einem anderen: {others}. Starten Sie den Cluster mit Python {own}, oder nennen Sie in DROPSITE_PYTHON ein Python wie das des Clusters.</translation>
</message>
<message>
<location filename="../../engine/jobs/cluster.py" />
<source>The Dask scheduler has no workers. Start some, or clear DASK_SCHEDULER.</source>
<translation>Der Dask-Scheduler hat keine Worker. Starten Sie welche, oder leeren Sie DASK_SCHEDULER.</translation>
</message>
<message>
<location filename="../../engine/jobs/cluster.py" />
<source>These machines of the Dask cluster lack dropsite-engine {version}: {names}. Install it there with pip.</source>
<translation>Auf diesen Rechnern des Dask-Clusters fehlt dropsite-engine {version}: {names}. Installieren Sie es dort mit pip.</translation>
</message>
<message>
<location filename="../../engine/jobs/cluster.py" />
<source>A Dask scheduler is named, but Dask is not installed. Run “Set up solver” with “Also install Dask”.</source>
<translation>Ein Dask-Scheduler ist angegeben, aber Dask ist nicht installiert. Führen Sie „Solver einrichten“ mit „Auch Dask installieren“ aus.</translation>
</message>
<message>
<location filename="../../engine/jobs/cluster.py" />
<source>No Dask scheduler answers at {address} ({why}). Check DASK_SCHEDULER, or clear it to work on this computer.</source>
<translation>Unter {address} antwortet kein Dask-Scheduler ({why}). Prüfen Sie DASK_SCHEDULER, oder leeren Sie die Angabe, um auf diesem Computer zu rechnen.</translation>
</message>
<message>
<location filename="../../engine/jobs/cluster.py" />
<source>It failed on the cluster: {why}</source>
<translation>Die Berechnung auf dem Cluster ist fehlgeschlagen: {why}</translation>
</message>
<message>
<location filename="../../engine/jobs/cluster.py" />
<source>The cluster has no workers left, so {n} {n:scenario was|scenarios were} not run.</source>
<translation>Der Cluster hat keine Worker mehr, daher {n:wurde|wurden} {n} {n:Szenario|Szenarien} nicht berechnet.</translation>
</message>
<message>
<location filename="../../engine/jobs/containers.py" />
<source>The curve has no point for {budget}. {why}</source>
<translation>Die Kurve hat keinen Punkt für {budget}. {why}</translation>
</message>
<message>
<location filename="../../engine/jobs/regions.py" />
<source>{layer}: {inside} of its {total} people live in the study area's cells.</source>
<translation>{layer}: {inside} der {total} Einwohner wohnen in den Zellen des Untersuchungsgebiets.</translation>
</message>
<message>
<location filename="../../engine/jobs/regions.py" />
<source>{layer}: {n} {n:point lies|points lie} outside the study area, or {n:has|have} no position.</source>
<translation>{layer}: {n} {n:Punkt liegt|Punkte liegen} außerhalb des Untersuchungsgebiets oder {n:hat|haben} keine Position.</translation>
</message>
<message>
<location filename="../../engine/jobs/regions.py" />
<source>{layer}: none of its population lies in the study area. Check that each layer has the right CRS.</source>
<translation>{layer}: Keiner der Einwohner wohnt im Untersuchungsgebiet. Prüfen Sie, ob jeder Layer das richtige KBS hat.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>There are {n} stops, and {most} can be routed at once. Filter STOPS to one district or STREAM at a time.</source>
<translation>Es gibt {n} Haltepunkte, aber nur {most} lassen sich auf einmal planen. Filtern Sie STOPS auf jeweils einen Bezirk, oder wählen Sie unter STREAM jeweils eine Fraktion.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>One of today's routes has no way from a stop to the next. Complete the cost table or the streets.</source>
<translation>Auf einer der heutigen Touren gibt es keine Verbindung von einem Haltepunkt zum nächsten. Vervollständigen Sie die Kostentabelle oder die Straßen.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>The depot has no usable position, or no street that the truck may use is near it. Check its CRS, or raise MAX_SNAP.</source>
<translation>Der Betriebshof hat keine brauchbare Position, oder in seiner Nähe liegt keine Straße, die das Fahrzeug befahren darf. Prüfen Sie sein KBS, oder erhöhen Sie MAX_SNAP.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>No unloading site has a way from the depot and back. Complete the cost table.</source>
<translation>Zu keiner Entladestelle gibt es vom Betriebshof einen Hin- und Rückweg. Vervollständigen Sie die Kostentabelle.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>No unloading site has a way from the depot and back. Move them or the depot to a street that the truck may use, or raise MAX_SNAP. If the streets end before the unloading sites, import them with a wider TRUCK_MARGIN.</source>
<translation>Zu keiner Entladestelle gibt es vom Betriebshof einen Hin- und Rückweg. Verschieben Sie die Entladestellen oder den Betriebshof an eine Straße, die das Fahrzeug befahren darf, oder erhöhen Sie MAX_SNAP. Enden die Straßen vor den Entladestellen, importieren Sie sie mit einem größeren Wert für TRUCK_MARGIN.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>No truck gets to the unloading site in row {tips} of TIPS and back, and {n} {n:stop has|stops have} no other. Move it to a street that the truck may use. If the streets end before it, import them with a wider TRUCK_MARGIN.</source>
<translation>Kein Fahrzeug kommt zur Entladestelle in Zeile {tips} von TIPS und zurück, und {n} {n:Haltepunkt hat|Haltepunkte haben} keine andere. Verschieben Sie sie an eine Straße, die das Fahrzeug benutzen darf. Wenn die Straßen vorher enden, importieren Sie sie mit größerem TRUCK_MARGIN.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>No truck gets to unloading site {tips} and back, so it is not used.</source>
<translation>Kein Fahrzeug kommt zur Entladestelle {tips} und zurück, daher wird sie nicht verwendet.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>No stop has a way from the depot and back. Move DEPOT onto a street that the truck may use, check the truck's weight, height and width, or complete the cost table.</source>
<translation>Zu keinem Haltepunkt gibt es vom Betriebshof einen Hin- und Rückweg. Verschieben Sie DEPOT an eine Straße, die das Fahrzeug befahren darf, prüfen Sie Gewicht, Höhe und Breite des Fahrzeugs, oder vervollständigen Sie die Kostentabelle.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>Most stops are cut off from the depot. Check that it lies on a street that the truck may use, and the truck's weight, height and width; or that the cost table has the way there and back.</source>
<translation>Die meisten Haltepunkte sind vom Betriebshof abgeschnitten. Prüfen Sie, ob er an einer Straße liegt, die das Fahrzeug befahren darf, und prüfen Sie Gewicht, Höhe und Breite des Fahrzeugs. Oder prüfen Sie, ob die Kostentabelle den Hin- und Rückweg enthält.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>DEPOT and {name} lie nowhere near each other: the nearest is {km} km away. Check that x and y, or longitude and latitude, are not swapped, and that each has the right CRS.</source>
<translation>DEPOT und {name} liegen weit auseinander: Der nächste Punkt ist {km} km entfernt. Prüfen Sie, ob x und y oder Längen- und Breitengrad vertauscht sind und ob beide das richtige KBS haben.</translation>
</message>
<message>
<location filename="../../engine/jobs/study.py" />
<source>{layer}: REQUIRED picks sites that have no usable position (ids {ids}). Correct them, or change REQUIRED.</source>
<translation>{layer}: REQUIRED trifft auf Standorte ohne brauchbare Position zu (IDs {ids}). Korrigieren Sie diese, oder ändern Sie REQUIRED.</translation>
</message>
<message>
<location filename="../../engine/jobs/study.py" />
<source>Sites without a usable position serve nobody: ids {ids}.</source>
<translation>Sammelstellen ohne brauchbare Position versorgen niemanden: IDs {ids}.</translation>
</message>
<message>
<location filename="../../engine/jobs/travelling.py" />
<source>{demand} and {sites} lie nowhere near each other: their closest points are {km} km apart. Check that each layer has the right CRS, and that x and y are not swapped.</source>
<translation>{demand} und {sites} liegen weit auseinander: Ihre nächsten Punkte sind {km} km voneinander entfernt. Prüfen Sie, ob jeder Layer das richtige KBS hat und ob x und y vertauscht sind.</translation>
</message>
<message>
<location filename="../../engine/jobs/travelling.py" />
<source>{layer} and {streets} lie nowhere near each other: no point is within {metres} m of a street. Check that each layer has the right CRS, or raise MAX_SNAP.</source>
<translation>{layer} und {streets} liegen weit auseinander: Kein Punkt liegt innerhalb von {metres} m an einer Straße. Prüfen Sie, ob jeder Layer das richtige KBS hat, oder erhöhen Sie MAX_SNAP.</translation>
</message>
<message>
<location filename="../../engine/jobs/travelling.py" />
<source>{layer}: {n} {n:point has|points have} no way to a usable street of {streets} within {metres} m, and {n:is|are} left out. Raise MAX_SNAP, or add the missing streets.</source>
<translation>{layer}: {n} {n:Punkt hat|Punkte haben} innerhalb von {metres} m keinen Zugang zu einer nutzbaren Straße aus {streets} und {n:wird|werden} ausgelassen. Erhöhen Sie MAX_SNAP, oder ergänzen Sie die fehlenden Straßen.</translation>
</message>
<message>
<location filename="../../engine/jobs/truck.py" />
<source>A tour can choose among at most {limit} sites, and there are {n}. Use fewer candidates.</source>
<translation>Für eine Runde kann aus höchstens {limit} Standorten gewählt werden, es sind aber {n}. Verwenden Sie weniger Kandidaten.</translation>
</message>
<message>
<location filename="../../engine/jobs/truck.py" />
<source>The truck cannot drive to and from {n} of today's sites ({n:id|ids} {ids}). {n:That site stays|These sites stay} open, but not on the round. Check the streets there, and the truck's way of travelling (TRUCK_PROFILE).</source>
<translation>Bei {n} der heutigen Sammelstellen kann das Fahrzeug nicht an- und abfahren ({n:ID|IDs} {ids}). Diese {n:Sammelstelle bleibt|Sammelstellen bleiben} bestehen, {n:liegt|liegen} aber nicht auf der Runde. Prüfen Sie die Straßen dort und die Verkehrsart des Fahrzeugs (TRUCK_PROFILE).</translation>
</message>
<message>
<location filename="../../engine/jobs/truck.py" />
<source>The truck's streets:</source>
<translation>Die Straßen des Fahrzeugs:</translation>
</message>
<message>
<location filename="../../engine/jobs/typical_shares.py" />
<source>No plan was found that gives every stream its typical share of {usual:%}. This plan has lower targets: {shares}. More candidates, more SPACE or a longer reach would serve more people.</source>
<translation>Es wurde kein Plan gefunden, der für jede Fraktion den typischen Anteil von {usual:%} erreicht. Dieser Plan hat niedrigere Ziele: {shares}. Mit mehr Kandidaten, einem größeren Wert für SPACE oder einem größeren Einzugsradius würden mehr Personen versorgt.</translation>
</message>
<message>
<location filename="../../engine/jobs/typical_shares.py" />
<source>{stream} {share:%}</source>
<translation>{stream} {share:%}</translation>
</message>
<message>
<location filename="../../engine/jobs/typical_shares.py" />
<source>To keep the changes small, the earlier targets were lowered to: {shares}.</source>
<translation>Damit die Änderungen klein bleiben, wurden die bisherigen Ziele gesenkt auf: {shares}.</translation>
</message>
<message>
<location filename="../../engine/messages.py" />
<source>{subject}: {what}</source>
<translation>{subject}: {what}</translation>
</message>
<message>
<location filename="../../engine/messages.py" />
<source>{first} {second}</source>
<translation>{first} {second}</translation>
</message>
<message>
<location filename="../../engine/messages.py" />
<source>The time ran out before any plan that keeps all the rules was found. Raise TIME_LIMIT, or ease the tightest rule.</source>
<translation>Die Zeit lief ab, bevor ein Plan gefunden wurde, der alle Regeln einhält. Erhöhen Sie TIME_LIMIT, oder lockern Sie die strengste Regel.</translation>
</message>
<message>
<location filename="../../engine/messages.py" />
<source>{others} or {last}</source>
<translation>{others} oder {last}</translation>
</message>
<message>
<location filename="../../engine/models/capacitated_coverage.py" />
<source>INNER_RADII must be more than 0, and less than RADIUS ({radius}).</source>
<translation>Die Werte unter INNER_RADII müssen größer als 0 und kleiner als RADIUS ({radius}) sein.</translation>
</message>
<message>
<location filename="../../engine/models/capacitated_coverage.py" />
<source>With NEAREST, no plan with {count} {count:site|sites} was found in which no site overflows. A plan with {n} sites serves everyone in reach. Raise COUNT to {n}, raise CAPACITY, or switch NEAREST off.</source>
<translation>Mit NEAREST wurde kein Plan mit {count} {count:Sammelstelle|Sammelstellen} gefunden, in dem keine überfüllt ist. Ein Plan mit {n} Sammelstellen versorgt alle in Reichweite. Erhöhen Sie COUNT auf {n}, erhöhen Sie CAPACITY, oder schalten Sie NEAREST aus.</translation>
</message>
<message>
<location filename="../../engine/models/collection_routes.py" />
<source>VISITS must be whole numbers up to the {n} working days.</source>
<translation>VISITS muss ganze Zahlen bis zur Zahl der Arbeitstage ({n}) enthalten.</translation>
</message>
<message>
<location filename="../../engine/models/collection_routes.py" />
<source>The driving times must be a square table of 0 or more, for the stops, the depots and the unloading sites.</source>
<translation>Die Fahrzeiten müssen eine quadratische Tabelle mit Werten ab 0 für die Haltepunkte, die Betriebshöfe und die Entladestellen sein.</translation>
</message>
<message>
<location filename="../../engine/models/collection_routes.py" />
<source>The stops make {n} loads, and {most} can be routed at once. Check the loads' units.</source>
<translation>Die Haltepunkte ergeben {n} Ladungen, aber nur {most} lassen sich auf einmal planen. Prüfen Sie die Einheiten der Mengen.</translation>
</message>
<message>
<location filename="../../engine/models/collection_routes.py" />
<source>Routes need PyVRP, and Python 3.11 or later. Install it with “pip install 'pyvrp&gt;=0.14,&lt;0.15'”.</source>
<translation>Für Touren sind PyVRP und Python 3.11 oder neuer nötig. Installieren Sie PyVRP mit „pip install 'pyvrp&gt;=0.14,&lt;0.15'“.</translation>
</message>
<message>
<location filename="../../engine/models/container_plan.py" />
<source>The waste needs a row for each stream, with a figure of 0 or more for each home.</source>
<translation>Der Abfall braucht eine Zeile je Fraktion, mit einem Wert ab 0 für jedes Wohngebäude.</translation>
</message>
<message>
<location filename="../../engine/models/container_plan.py" />
<source>MAX_FILL is a fraction: more than 0, and 1 at most. Write 80 % as 0.8.</source>
<translation>MAX_FILL ist ein Anteil: größer als 0 und höchstens 1. Schreiben Sie 80 % als 0.8.</translation>
</message>
<message>
<location filename="../../engine/models/container_plan.py" />
<source>BUDGET must be 0 or more.</source>
<translation>BUDGET muss mindestens 0 sein.</translation>
</message>
<message>
<location filename="../../engine/models/container_plan.py" />
<source>The target for {stream} is {target:%}, but the sites can reach only {share:%}. The plan uses that lower target.</source>
<translation>Das Ziel für {stream} sind {target:%}, die Standorte können aber nur {share:%} erreichen. Der Plan verwendet dieses niedrigere Ziel.</translation>
</message>
<message>
<location filename="../../engine/models/covering_tour.py" />
<source>BETA and ALPHA must lie between 0 (coverage only) and 1 (length counts most).</source>
<translation>BETA und ALPHA müssen zwischen 0 (nur die Versorgung zählt) und 1 (die Länge zählt am meisten) liegen.</translation>
</message>
<message>
<location filename="../../engine/models/covering_tour.py" />
<source>legs needs a row and a column for each site, and for the depot if any, with no negative length.</source>
<translation>legs braucht eine Zeile und eine Spalte für jede Sammelstelle und gegebenenfalls für den Betriebshof, ohne negative Längen.</translation>
</message>
<message>
<location filename="../../engine/models/covering_tour.py" />
<source>The truck cannot drive to and from these stops, which must be on the round: {ids}. Check the streets there and the truck's profile, or leave them out of EXISTING, REQUIRED or DEPOT.</source>
<translation>Bei diesen Haltepunkten, die auf der Runde liegen müssen, kann das Fahrzeug nicht an- und abfahren: {ids}. Prüfen Sie die Straßen dort und die Verkehrsart des Fahrzeugs, oder nehmen Sie die Haltepunkte aus EXISTING, REQUIRED oder DEPOT heraus.</translation>
</message>
<message>
<location filename="../../engine/models/covering_tour.py" />
<source>COUNT is {count}, but only {n} {n:candidate is|candidates are} there for the truck to reach and leave. Lower COUNT, or add candidates.</source>
<translation>COUNT ist {count}, aber das Fahrzeug kann nur bei {n} Kandidaten an- und abfahren. Verringern Sie COUNT, oder ergänzen Sie Kandidaten.</translation>
</message>
<message>
<location filename="../../engine/models/covering_tour.py" />
<source>A round needs a stop: set COUNT to 1 or more.</source>
<translation>Eine Runde braucht einen Haltepunkt: Setzen Sie COUNT auf mindestens 1.</translation>
</message>
<message>
<location filename="../../engine/models/covering_tour.py" />
<source>No round of {n} stops can be driven with the legs in the truck's cost table. Add the missing pairs.</source>
<translation>Mit den Teilstrecken in der Kostentabelle des Fahrzeugs lässt sich keine Runde mit {n} Haltepunkten fahren. Ergänzen Sie die fehlenden Paare.</translation>
</message>
<message>
<location filename="../../engine/models/fewest_sites.py" />
<source>TARGET_SHARE is a fraction: more than 0, and 1 at most. Write 90 % as 0.9.</source>
<translation>TARGET_SHARE ist ein Anteil: größer als 0 und höchstens 1. Schreiben Sie 90 % als 0.9.</translation>
</message>
<message>
<location filename="../../engine/models/fewest_sites.py" />
<source>The target (TARGET_SHARE) is {target:%}, but the sites can reach only {reachable:%}. The plan uses that lower target.</source>
<translation>Das Ziel (TARGET_SHARE) sind {target:%}, die Standorte können aber nur {reachable:%} erreichen. Der Plan verwendet dieses niedrigere Ziel.</translation>
</message>
<message>
<location filename="../../engine/models/fewest_sites.py" />
<source>{n} {n:home has|homes have} fewer than {redundancy} sites in reach, and can get only those sites.</source>
<translation>{n} Wohngebäude {n:hat|haben} weniger als {redundancy} Standorte in Reichweite und {n:kann|können} nur diese erhalten.</translation>
</message>
<message>
<location filename="../../engine/models/fewest_sites.py" />
<source>{n} {n:home has|homes have} a weight of 0. No site is opened for {n:it|them}.</source>
<translation>{n} Wohngebäude {n:hat|haben} die Gewichtung 0. Dafür wird keine Sammelstelle eingerichtet.</translation>
</message>
<message>
<location filename="../../engine/models/filling.py" />
<source>{n} of today's sites {n:overflows|overflow} already, and may get no fuller: {places}.</source>
<translation>{n} der heutigen Sammelstellen {n:ist|sind} schon überfüllt und {n:darf|dürfen} nicht voller werden: {places}.</translation>
</message>
<message>
<location filename="../../engine/models/filling.py" />
<source>In this plan, {n} of them still {n:overflows|overflow}: {places}. Add capacity there.</source>
<translation>In diesem Plan {n:ist|sind} {n} davon weiterhin überfüllt: {places}. Erhöhen Sie dort die Kapazität.</translation>
</message>
<message>
<location filename="../../engine/models/filling.py" />
<source>{site} ({load} / {capacity})</source>
<translation>{site} ({load} / {capacity})</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>The yearly cost is above the budget.</source>
<translation>Die Jahreskosten liegen über dem Budget.</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>The containers need more space than there is</source>
<translation>Die Behälter brauchen mehr Stellfläche, als vorhanden ist</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>A new site does not take every stream</source>
<translation>Eine neue Sammelstelle nimmt nicht alle Fraktionen an</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>A required site has no container</source>
<translation>Eine vorgegebene Sammelstelle hat keinen Behälter</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>More of today's sites close than MAY_CLOSE allows</source>
<translation>Es werden mehr heutige Sammelstellen geschlossen, als MAY_CLOSE zulässt</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>Sites lie closer than MIN_SPACING</source>
<translation>Sammelstellen liegen näher beieinander, als MIN_SPACING zulässt</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>These districts are below their minimum: {names}.</source>
<translation>Diese Bezirke liegen unter ihrer Mindestvorgabe: {names}.</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>The containers for {stream} get too full at {n} {n:site|sites}: {sites}. The limit is {most:%}, and they reach {fill:%}.</source>
<translation>Die Behälter für {stream} werden an {n} {n:Sammelstelle|Sammelstellen} zu voll: {sites}. Die Grenze liegt bei {most:%}, sie erreichen aber {fill:%}.</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>Only {share:%} have {stream} within reach. The target is {target:%}.</source>
<translation>Nur {share:%} haben einen Behälter für {stream} in Reichweite. Das Ziel sind {target:%}.</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>{fault}: {sites}.</source>
<translation>{fault}: {sites}.</translation>
</message>
<message>
<location filename="../../engine/models/limits.py" />
<source>No sites within COUNT, BUDGET and MIN_SPACING put everyone within reach. Loosen these limits, raise RADIUS, or do not ask that everyone is reached.</source>
<translation>Im Rahmen von COUNT, BUDGET und MIN_SPACING gibt es keine Standorte, mit denen alle eine Sammelstelle in Reichweite haben. Lockern Sie diese Grenzen, erhöhen Sie RADIUS, oder verlangen Sie nicht, dass alle erreicht werden.</translation>
</message>
<message>
<location filename="../../engine/models/limits.py" />
<source>MIN_SPACING and RADIUS conflict. Sites that keep their distance cannot reach as many people as you ask for. The best sites that were found reach {share:%}. Lower MIN_SPACING, raise RADIUS, or run “Fewest sites” with a TARGET_SHARE of {fraction}.</source>
<translation>MIN_SPACING und RADIUS widersprechen sich. Sammelstellen, die den Abstand einhalten, können nicht so viele Personen erreichen wie verlangt. Die besten gefundenen Standorte erreichen {share:%}. Verringern Sie MIN_SPACING, erhöhen Sie RADIUS, oder führen Sie „Wenigste Sammelstellen“ mit dem Wert {fraction} für TARGET_SHARE aus.</translation>
</message>
<message>
<location filename="../../engine/models/limits.py" />
<source>This model takes no minimums for districts. Leave them out, or choose a covering model.</source>
<translation>Dieses Modell kennt keine Mindestvorgaben für Bezirke. Lassen Sie sie weg, oder wählen Sie ein Versorgungsmodell.</translation>
</message>
<message>
<location filename="../../engine/models/limits.py" />
<source>Only {n} of the {count} new sites allowed {n:opens|open}. No other site was found that adds something, keeps the rules, and holds the load of everyone who would be nearest to it. Raise CAPACITY, or lower RADIUS. “Fewest sites” with NEAREST says how many sites are needed to share all the load.</source>
<translation>Von den {count} zulässigen neuen Sammelstellen {n:wird|werden} nur {n} eingerichtet. Es wurde keine weitere gefunden, die etwas bringt, die Regeln einhält und die Menge aller fasst, denen sie am nächsten läge. Erhöhen Sie CAPACITY, oder verringern Sie RADIUS. „Wenigste Sammelstellen“ mit NEAREST nennt, wie viele Sammelstellen für die gesamte Menge nötig sind.</translation>
</message>
<message>
<location filename="../../engine/models/limits.py" />
<source>COUNT and RADIUS conflict. {count} new {count:site|sites} cannot put everyone within reach, but {n} can. Raise COUNT to {n}, raise RADIUS, or do not ask that everyone is reached.</source>
<translation>COUNT und RADIUS widersprechen sich. Mit {count} neuen {count:Sammelstelle|Sammelstellen} lassen sich nicht alle erreichen, wohl aber mit {n}. Erhöhen Sie COUNT auf {n}, erhöhen Sie RADIUS, oder verlangen Sie nicht, dass alle erreicht werden.</translation>
</message>
<message>
<location filename="../../engine/models/limits.py" />
<source>MIN_SPACING and REDUNDANCY conflict. Sites that keep their distance cannot give each home {redundancy} sites in reach. Lower one of these settings, or raise RADIUS.</source>
<translation>MIN_SPACING und REDUNDANCY widersprechen sich. Wenn die Sammelstellen den Abstand einhalten, kann nicht jedes Wohngebäude {redundancy} davon in Reichweite haben. Verringern Sie eine dieser Einstellungen, oder erhöhen Sie RADIUS.</translation>
</message>
<message>
<location filename="../../engine/models/limits.py" />
<source>Only {n} of the {count} new sites allowed {n:opens|open}. Another site would add nothing.</source>
<translation>Von den {count} zulässigen neuen Sammelstellen {n:wird|werden} nur {n} eingerichtet. Eine weitere brächte nichts.</translation>
</message>
<message>
<location filename="../../engine/models/limits.py" />
<source>Only {n} of the {count} new sites allowed {n:opens|open}. Another site would add nothing, or would break BUDGET or MIN_SPACING.</source>
<translation>Von den {count} zulässigen neuen Sammelstellen {n:wird|werden} nur {n} eingerichtet. Eine weitere brächte nichts oder verstieße gegen BUDGET oder MIN_SPACING.</translation>
</message>
<message>
<location filename="../../engine/models/limits.py" />
<source>BUDGET and RADIUS conflict. Putting everyone within reach costs {cost}. Raise BUDGET to that amount, raise RADIUS, or do not ask that everyone is reached.</source>
<translation>BUDGET und RADIUS widersprechen sich. Alle zu erreichen kostet {cost}. Erhöhen Sie BUDGET auf diesen Betrag, erhöhen Sie RADIUS, oder verlangen Sie nicht, dass alle erreicht werden.</translation>
</message>
<message>
<location filename="../../engine/models/rollout.py" />
<source>The sites that must be built cost {cost}. The yearly budgets, {money} in all, cannot pay for them in time. Raise BUDGETS or COUNTS, or add years.</source>
<translation>Die Sammelstellen, die gebaut werden müssen, kosten {cost}. Aus den Jahresbudgets von insgesamt {money} lassen sie sich nicht rechtzeitig bezahlen. Erhöhen Sie BUDGETS oder COUNTS, oder ergänzen Sie Jahre.</translation>
</message>
<message>
<location filename="../../engine/models/rollout.py" />
<source>Give the new sites of each year (COUNTS), the money of each year (BUDGETS), or both, such as “2, 2, 3”, for 1 to {most} years.</source>
<translation>Geben Sie für 1 bis {most} Jahre die neuen Sammelstellen jedes Jahres (COUNTS), das Budget jedes Jahres (BUDGETS) oder beides an, etwa „2, 2, 3“.</translation>
</message>
<message>
<location filename="../../engine/models/rollout.py" />
<source>COUNTS has {counts} {counts:figure|figures} and BUDGETS {budgets}. Give one for each year in both.</source>
<translation>COUNTS hat {counts} {counts:Wert|Werte}, BUDGETS aber {budgets}. Geben Sie bei beiden einen Wert je Jahr an.</translation>
</message>
<message>
<location filename="../../engine/models/rollout.py" />
<source>Each figure in BUDGETS must be 0 or more.</source>
<translation>Jeder Wert unter BUDGETS muss mindestens 0 sein.</translation>
</message>
<message>
<location filename="../../engine/models/rollout.py" />
<source>{n} {n:site|sites} must be built, but the years have room for only {room}. Raise COUNTS, or add years.</source>
<translation>{n} {n:Sammelstelle muss|Sammelstellen müssen} gebaut werden, die Jahre lassen aber nur {room} zu. Erhöhen Sie COUNTS, oder ergänzen Sie Jahre.</translation>
</message>
<message>
<location filename="../../engine/models/rounding.py" />
<source>The numbers in LOAD and CAPACITY, or in the site costs and BUDGET, are too far apart in size to tell what fits. Replace the largest ones with realistic figures.</source>
<translation>Die Zahlen unter LOAD und CAPACITY oder bei den Standortkosten und unter BUDGET liegen in der Größenordnung zu weit auseinander, um zu erkennen, was passt. Ersetzen Sie die größten durch realistische Werte.</translation>
</message>
<message>
<location filename="../../engine/models/shortest_travel.py" />
<source>MINIMISE must be one of: {options}.</source>
<translation>MINIMISE muss einer dieser Werte sein: {options}.</translation>
</message>
<message>
<location filename="../../engine/models/stranded.py" />
<source>The truck cannot reach and leave {n} {n:candidate|candidates}, which {n:is|are} left out: {ids}.</source>
<translation>Bei {n} Kandidaten kann das Fahrzeug nicht an- und abfahren, daher {n:wird er|werden sie} ausgelassen: {ids}.</translation>
</message>
<message>
<location filename="../../engine/models/underserved_regions.py" />
<source>RADIUS is {cells} cells, and must be from 1 to {most}. Set CELL_SIZE to about a seventh of RADIUS.</source>
<translation>RADIUS entspricht {cells} Zellen, zulässig sind 1 bis {most}. Setzen Sie CELL_SIZE auf etwa ein Siebtel von RADIUS.</translation>
</message>
<message>
<location filename="../../engine/models/underserved_regions.py" />
<source>INDICATOR must be one of: {options}.</source>
<translation>INDICATOR muss einer dieser Werte sein: {options}.</translation>
</message>
<message>
<location filename="../../engine/models/underserved_regions.py" />
<source>The {name} ranking needs a population. Give DEMAND or POPULATION_RASTER.</source>
<translation>Für die Rangfolge nach {name} wird die Bevölkerung gebraucht. Geben Sie DEMAND oder POPULATION_RASTER an.</translation>
</message>
<message>
<location filename="../../engine/models/underserved_regions.py" />
<source>No region that is RADIUS across fits inside the study area. Lower RADIUS, or choose a larger area.</source>
<translation>In das Untersuchungsgebiet passt kein Gebiet, das so breit ist wie RADIUS. Verringern Sie RADIUS, oder wählen Sie ein größeres Untersuchungsgebiet.</translation>
</message>
<message>
<location filename="../../engine/models/underserved_regions.py" />
<source>people needs a number of 0 or more for each cell.</source>
<translation>people braucht für jede Zelle eine Zahl von mindestens 0.</translation>
</message>
<message>
<location filename="../../engine/models/use.py" />
<source>DECAY must be one of: {decays}.</source>
<translation>DECAY muss einer dieser Werte sein: {decays}.</translation>
</message>
<message>
<location filename="../../engine/models/use.py" />
<source>DECAY needs a RADIUS.</source>
<translation>DECAY braucht einen Wert für RADIUS.</translation>
</message>
<message>
<location filename="../../engine/models/use.py" />
<source>HALF_USE_AT must be more than 0.</source>
<translation>HALF_USE_AT muss größer als 0 sein.</translation>
</message>
<message>
<location filename="../../engine/models/use.py" />
<source>AVAILABILITY is a chance: more than 0, and 1 at most. Write 80 % as 0.8.</source>
<translation>AVAILABILITY ist eine Wahrscheinlichkeit: größer als 0 und höchstens 1. Schreiben Sie 80 % als 0.8.</translation>
</message>
<message>
<location filename="../../engine/prepare/candidates.py" />
<source>A spacing of {metres} m gives more than {limit} candidates. Raise SPACING.</source>
<translation>Ein Abstand von {metres} m ergibt mehr als {limit} Kandidaten. Erhöhen Sie SPACING.</translation>
</message>
<message>
<location filename="../../engine/prepare/dates.py" />
<source>Some dates have the day first, and others the month. Write them all in one way.</source>
<translation>Bei manchen Datumsangaben steht der Tag vorn, bei anderen der Monat. Schreiben Sie alle einheitlich.</translation>
</message>
<message>
<location filename="../../engine/prepare/dates.py" />
<source>In “{date}”, it is not clear which part is the day and which the month. Set DATE_ORDER.</source>
<translation>In „{date}“ ist unklar, welcher Teil der Tag und welcher der Monat ist. Geben Sie DATE_ORDER an.</translation>
</message>
<message>
<location filename="../../engine/prepare/spread.py" />
<source>Spreading along the streets would take more than {limit} points. Raise SPREAD.</source>
<translation>Für die Verteilung entlang der Straßen wären mehr als {limit} Punkte nötig. Erhöhen Sie SPREAD.</translation>
</message>
<message>
<location filename="../../engine/prepare/spread.py" />
<source>Spreading the areas would take {cells} cells, and the limit is {limit}. Raise SPREAD, or leave out the largest areas.</source>
<translation>Für die Verteilung über die Flächen wären {cells} Zellen nötig, die Obergrenze ist {limit}. Erhöhen Sie SPREAD, oder lassen Sie die größten Flächen aus.</translation>
</message>
<message>
<location filename="../../engine/problem.py" />
<source>{name} must be a whole number of {least} or more.</source>
<translation>{name} muss eine ganze Zahl von mindestens {least} sein.</translation>
</message>
<message>
<location filename="../../engine/problem.py" />
<source>{name} needs one number, or {size} of them.</source>
<translation>{name} braucht eine Zahl oder {size} Zahlen.</translation>
</message>
<message>
<location filename="../../engine/problem.py" />
<source>{name} must be a number of 0 or more, and is not at {bad}.</source>
<translation>{name} muss eine Zahl von mindestens 0 sein; bei {bad} ist das nicht der Fall.</translation>
</message>
<message>
<location filename="../../engine/problem.py" />
<source>DEMAND_RADIUS needs a figure above 0, or NaN, for each home.</source>
<translation>DEMAND_RADIUS braucht für jedes Wohngebäude einen Wert über 0 oder NaN.</translation>
</message>
<message>
<location filename="../../engine/problem.py" />
<source>{name} needs site indices below {size}, or a mask of that length.</source>
<translation>{name} braucht Standortindizes unter {size} oder eine Maske dieser Länge.</translation>
</message>
<message>
<location filename="../../engine/problem.py" />
<source>RADIUS must be more than 0.</source>
<translation>RADIUS muss größer als 0 sein.</translation>
</message>
<message>
<location filename="../../engine/problem.py" />
<source>A plan needs at least one home and one site.</source>
<translation>Ein Plan braucht mindestens ein Wohngebäude und einen Standort.</translation>
</message>
<message>
<location filename="../../engine/problem.py" />
<source>The minimums need a district, or -1, for each home and for each site.</source>
<translation>Die Mindestvorgaben brauchen für jedes Wohngebäude und jeden Standort einen Bezirk oder -1.</translation>
</message>
<message>
<location filename="../../engine/regions/grid.py" />
<source>CELL_SIZE must be more than 0.</source>
<translation>CELL_SIZE muss größer als 0 sein.</translation>
</message>
<message>
<location filename="../../engine/regions/grid.py" />
<source>The study area encloses no ground. Check its geometry and its CRS.</source>
<translation>Das Untersuchungsgebiet umschließt keine Fläche. Prüfen Sie seine Geometrie und sein KBS.</translation>
</message>
<message>
<location filename="../../engine/regions/grid.py" />
<source>The grid would have {cells} cells, and the limit is {limit}. Set CELL_SIZE to {fitting} m or more, or choose a smaller study area.</source>
<translation>Das Gitter hätte {cells} Zellen, die Obergrenze ist {limit}. Setzen Sie CELL_SIZE auf mindestens {fitting} m, oder wählen Sie ein kleineres Untersuchungsgebiet.</translation>
</message>
<message>
<location filename="../../engine/routes.py" />
<source>TRUCKS must be more than 0.</source>
<translation>TRUCKS muss größer als 0 sein.</translation>
</message>
<message>
<location filename="../../engine/routes.py" />
<source>BREAK must be 0 or more, and shorter than SHIFT. Both are in minutes.</source>
<translation>BREAK muss mindestens 0 und kürzer als SHIFT sein. Beide werden in Minuten angegeben.</translation>
</message>
<message>
<location filename="../../engine/routes.py" />
<source>UNLOAD_TIME must be 0 minutes or more.</source>
<translation>UNLOAD_TIME muss mindestens 0 Minuten betragen.</translation>
</message>
<message>
<location filename="../../engine/routes.py" />
<source>DAYS must be a whole number from 1 to {most}.</source>
<translation>DAYS muss eine ganze Zahl von 1 bis {most} sein.</translation>
</message>
<message>
<location filename="../../engine/routes.py" />
<source>REST_DAYS has {strays}, but the cycle has the days 1 to {days}. Correct that, or raise DAYS.</source>
<translation>REST_DAYS enthält {strays}, der Zyklus hat aber die Tage 1 bis {days}. Korrigieren Sie das, oder erhöhen Sie DAYS.</translation>
</message>
<message>
<location filename="../../engine/routes.py" />
<source>REST_DAYS leaves no working day. Take one out, or raise DAYS.</source>
<translation>REST_DAYS lässt keinen Arbeitstag übrig. Streichen Sie einen Ruhetag, oder erhöhen Sie DAYS.</translation>
</message>
<message>
<location filename="../../engine/routes.py" />
<source>{name} must be more than 0.</source>
<translation>{name} muss größer als 0 sein.</translation>
</message>
<message>
<location filename="../../engine/routes.py" />
<source>{name} must be 0 or more.</source>
<translation>{name} muss mindestens 0 sein.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/missing_room.py" />
<source>To serve everyone who finds no room, the sites need {load} more capacity in all. These sites need the most, with the capacity to add in brackets: {places}.</source>
<translation>Um alle zu versorgen, für die kein Platz bleibt, brauchen die Sammelstellen insgesamt {load} mehr Kapazität. Diese Sammelstellen brauchen am meisten (in Klammern die fehlende Kapazität): {places}.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/missing_room.py" />
<source>{n} more {n:home brings|homes bring} too much for any one site (ids {ids}).</source>
<translation>In {n} weiteren {n:Wohngebäude|Wohngebäuden} fällt mehr an, als eine einzelne Sammelstelle fasst (IDs {ids}).</translation>
</message>
<message>
<location filename="../../engine/search/capacity/missing_room.py" />
<source>Home {id} brings a load of {load}, which is too much for any one site. Split it, or add {first_lacks} to the capacity of site {first}, or {second_lacks} to that of site {second}.</source>
<translation>Im Wohngebäude {id} fällt eine Menge von {load} an, zu viel für jede einzelne Sammelstelle. Teilen Sie es auf, oder erhöhen Sie die Kapazität der Sammelstelle {first} um {first_lacks} oder die der Sammelstelle {second} um {second_lacks}.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/missing_room.py" />
<source>Home {id} brings a load of {load}, which is too much for any one site. Split it, or add {first_lacks} to the capacity of site {first}.</source>
<translation>Im Wohngebäude {id} fällt eine Menge von {load} an, zu viel für jede einzelne Sammelstelle. Teilen Sie es auf, oder erhöhen Sie die Kapazität der Sammelstelle {first} um {first_lacks}.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/missing_room.py" />
<source>Home {id} brings a load of {load}, which is too much for any one site. Split it, or raise CAPACITY.</source>
<translation>Im Wohngebäude {id} fällt eine Menge von {load} an, zu viel für jede einzelne Sammelstelle. Teilen Sie es auf, oder erhöhen Sie CAPACITY.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/shortage.py" />
<source>CAPACITY is just too small. The load of {total} would fit only if homes were split between sites. Raise CAPACITY a little, or split the largest homes.</source>
<translation>CAPACITY ist knapp zu klein. Die Menge von {total} würde nur passen, wenn Wohngebäude auf mehrere Sammelstellen aufgeteilt würden. Erhöhen Sie CAPACITY ein wenig, oder teilen Sie die größten Wohngebäude auf.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/shortage.py" />
<source>LOAD and CAPACITY conflict. {n} {n:home brings|homes bring} more than any site in reach can hold (ids {ids}; up to {load}). Each home must bring its whole load to one site. Raise CAPACITY, or split these homes.</source>
<translation>LOAD und CAPACITY widersprechen sich. In {n} {n:Wohngebäude|Wohngebäuden} fällt mehr an, als irgendeine Sammelstelle in Reichweite fasst (IDs {ids}; bis zu {load}). Jedes Wohngebäude muss seine ganze Menge zu einer einzigen Sammelstelle bringen. Erhöhen Sie CAPACITY, oder teilen Sie diese Wohngebäude auf.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/shortage.py" />
<source>CAPACITY is too small. Even with every site open, a load of {short} out of {total} finds no room in reach. Most of it is around the sites {ids}. Raise CAPACITY or RADIUS, or add candidates there. “Capacitated coverage” serves as many as fit.</source>
<translation>CAPACITY ist zu klein. Selbst wenn alle Sammelstellen in Betrieb sind, findet eine Menge von {short} der insgesamt {total} keinen Platz in Reichweite. Das meiste davon fällt rund um die Sammelstellen {ids} an. Erhöhen Sie CAPACITY oder RADIUS, oder ergänzen Sie dort Kandidaten. „Versorgung mit Kapazitäten“ versorgt so viele, wie Platz finden.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/shortage.py" />
<source>COUNT and CAPACITY conflict. Each home brings its whole load to one site, so the allowed sites hold at most {most}, but the load is {total}. Raise COUNT to {least} or more, or raise CAPACITY.</source>
<translation>COUNT und CAPACITY widersprechen sich. Jedes Wohngebäude bringt seine ganze Menge zu einer einzigen Sammelstelle, daher fassen die zulässigen Sammelstellen höchstens {most}; die Menge beträgt aber {total}. Erhöhen Sie COUNT auf mindestens {least}, oder erhöhen Sie CAPACITY.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/shortage.py" />
<source>CAPACITY and TARGET_SHARE conflict. Even with every site open, at most {share:%} find room. Raise CAPACITY or RADIUS, or lower TARGET_SHARE. “Capacitated coverage” shows how many fit.</source>
<translation>CAPACITY und TARGET_SHARE widersprechen sich. Selbst wenn alle Sammelstellen in Betrieb sind, finden höchstens {share:%} Platz. Erhöhen Sie CAPACITY oder RADIUS, oder verringern Sie TARGET_SHARE. „Versorgung mit Kapazitäten“ zeigt, wie viele Platz finden.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/shortage.py" />
<source>COUNT, CAPACITY and MIN_SPACING conflict. So few sites, at that distance from each other, cannot hold all the load in reach. Raise COUNT, CAPACITY or RADIUS, or lower MIN_SPACING.</source>
<translation>COUNT, CAPACITY und MIN_SPACING widersprechen sich. So wenige Sammelstellen können bei diesem Abstand nicht die ganze Menge in Reichweite fassen. Erhöhen Sie COUNT, CAPACITY oder RADIUS, oder verringern Sie MIN_SPACING.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/shortage.py" />
<source>CAPACITY and MIN_SPACING conflict. No sites that keep their distance can hold all the load in reach. Lower MIN_SPACING, or raise CAPACITY, RADIUS or the number of sites.</source>
<translation>CAPACITY und MIN_SPACING widersprechen sich. Sammelstellen, die den Abstand einhalten, können nicht die ganze Menge in Reichweite fassen. Verringern Sie MIN_SPACING, oder erhöhen Sie CAPACITY, RADIUS oder die Zahl der Sammelstellen.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/shortage.py" />
<source>CAPACITY and TARGET_SHARE conflict. Even with every site open, that share finds no room. Raise CAPACITY or RADIUS, or lower TARGET_SHARE. “Capacitated coverage” shows how many fit.</source>
<translation>CAPACITY und TARGET_SHARE widersprechen sich. Selbst wenn alle Sammelstellen in Betrieb sind, findet dieser Anteil keinen Platz. Erhöhen Sie CAPACITY oder RADIUS, oder verringern Sie TARGET_SHARE. „Versorgung mit Kapazitäten“ zeigt, wie viele Platz finden.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/shortage.py" />
<source>COUNT and CAPACITY conflict. So few sites cannot hold all the load, if each home brings its whole load to one site in reach. Raise COUNT, CAPACITY or RADIUS. “Fewest sites” says how many sites are needed.</source>
<translation>COUNT und CAPACITY widersprechen sich. So wenige Sammelstellen können nicht die ganze Menge fassen, wenn jedes Wohngebäude seine Menge zu einer einzigen Sammelstelle in Reichweite bringt. Erhöhen Sie COUNT, CAPACITY oder RADIUS. „Wenigste Sammelstellen“ nennt, wie viele Sammelstellen nötig sind.</translation>
</message>
<message>
<location filename="../../engine/search/clock.py" />
<source>TIME_LIMIT must be 0 seconds or more.</source>
<translation>TIME_LIMIT muss mindestens 0 Sekunden betragen.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>Near {n} {n:home|homes} (ids {ids}), no candidate site has room for the {stream} of everyone who would use it. Other homes may have no candidate in reach. In all, at most {share:%} can have this stream. Raise SPACE, add candidates there, allow fewer days between emptyings, or lower the target share.</source>
<translation>In der Nähe von {n} {n:Wohngebäude|Wohngebäuden} (IDs {ids}) hat kein möglicher Standort genug Platz für die Fraktion {stream} aller, die ihn nutzen würden. Anderen Wohngebäuden kann ein möglicher Standort in Reichweite ganz fehlen. Insgesamt können höchstens {share:%} mit dieser Fraktion versorgt werden. Erhöhen Sie SPACE, ergänzen Sie dort Kandidaten, lassen Sie weniger Tage zwischen den Leerungen zu, oder verringern Sie den Zielanteil.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>No plan meets the target shares under all the rules. The required sites, or the sites that keep MIN_SPACING, have too little SPACE for the people nearest to them. Lower MIN_SPACING, the target shares or the districts' minimums. Or raise SPACE, or change REQUIRED.</source>
<translation>Kein Plan erreicht die Zielanteile unter allen Regeln. An den vorgegebenen Sammelstellen oder an denen, die MIN_SPACING einhalten, reicht SPACE nicht für die Einwohner, denen sie am nächsten liegen. Verringern Sie MIN_SPACING, die Zielanteile oder die Mindestvorgaben der Bezirke. Oder erhöhen Sie SPACE, oder ändern Sie REQUIRED.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>In the time allowed, no plan was found that ends all of today's overflow. These containers may stay as full as they are.</source>
<translation>In der verfügbaren Zeit wurde kein Plan gefunden, der jede heutige Überfüllung beseitigt. Diese Behälter dürfen so voll bleiben, wie sie sind.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>A plan needs one type of container or more, and one stream or more, each with its own name.</source>
<translation>Ein Plan braucht mindestens einen Behältertyp und mindestens eine Fraktion, jeweils mit eigenem Namen.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>A plan can have at most {n} streams. Join some streams, or plan them separately.</source>
<translation>Ein Plan kann höchstens {n} Fraktionen haben. Fassen Sie Fraktionen zusammen, oder planen Sie sie getrennt.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>Each of today's containers needs an existing site, a stream, a type and litres above 0.</source>
<translation>Jeder heutige Behälter braucht eine bestehende Sammelstelle, eine Fraktion, einen Typ und mehr als 0 Liter.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>TOGETHER is not possible. The smallest containers of all streams need {area} m², and no site has more than {space} m². Raise SPACE, or let sites take only some streams.</source>
<translation>TOGETHER ist nicht möglich. Die kleinsten Behälter aller Fraktionen brauchen {area} m², und kein Standort hat mehr als {space} m². Erhöhen Sie SPACE, oder lassen Sie Sammelstellen mit nur einigen Fraktionen zu.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>No container of the type “{type}” is bought. It needs {area} m², and no site has more than {space} m². Raise SPACE to allow it.</source>
<translation>Vom Typ „{type}“ wird kein Behälter gekauft. Er braucht {area} m², und kein Standort hat mehr als {space} m². Erhöhen Sie SPACE, um ihn zu ermöglichen.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>The required {n:site|sites} {ids} cannot hold the waste of those who live nearest. Raise SPACE, allow fewer days between emptyings, or change REQUIRED.</source>
<translation>Die {n:vorgegebene Sammelstelle|vorgegebenen Sammelstellen} {ids} {n:kann|können} den Abfall derer nicht fassen, die am nächsten wohnen. Erhöhen Sie SPACE, lassen Sie weniger Tage zwischen den Leerungen zu, oder ändern Sie REQUIRED.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>No site in reach can hold the {stream} of {n} {n:home|homes} (ids {ids}). The largest of them brings {litres} litres, even with the most frequent emptying. Other homes may have no candidate in reach. In all, at most {share:%} can have this stream. Raise SPACE, add a larger type, empty more often, lower the target share, or filter out buildings that have their own bins.</source>
<translation>Keine Sammelstelle in Reichweite fasst die Fraktion {stream} aus {n} {n:Wohngebäude|Wohngebäuden} (IDs {ids}). Im größten davon fallen selbst bei der häufigsten Leerung {litres} Liter an. Anderen Wohngebäuden kann ein möglicher Standort in Reichweite ganz fehlen. Insgesamt können höchstens {share:%} mit dieser Fraktion versorgt werden. Erhöhen Sie SPACE, ergänzen Sie einen größeren Typ, lassen Sie öfter leeren, verringern Sie den Zielanteil, oder filtern Sie Gebäude mit eigenen Behältern heraus.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>The minimum distance (MIN_SPACING) rules out every site for {stream} near {n} {n:home|homes} (ids {ids}). Other homes may have no candidate in reach. In all, at most {share:%} can have this stream. Lower MIN_SPACING, or the target share.</source>
<translation>Der Mindestabstand (MIN_SPACING) schließt in der Nähe von {n} {n:Wohngebäude|Wohngebäuden} (IDs {ids}) jeden Standort für {stream} aus. Anderen Wohngebäuden kann ein möglicher Standort in Reichweite ganz fehlen. Insgesamt können höchstens {share:%} mit dieser Fraktion versorgt werden. Verringern Sie MIN_SPACING oder den Zielanteil.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>Today's containers alone cost at least {least} a year, and BUDGET is {budget}. The budget is for the whole system. Raise it, or let some sites close (MAY_CLOSE).</source>
<translation>Allein die heutigen Behälter kosten mindestens {least} pro Jahr, und BUDGET beträgt {budget}. Das Budget gilt für das gesamte System. Erhöhen Sie es, oder lassen Sie die Schließung einiger Sammelstellen zu (MAY_CLOSE).</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>No plan keeps today's containers, the required sites and the districts' minimums within BUDGET, SPACE and MIN_SPACING. Raise BUDGET or SPACE, lower MIN_SPACING, or loosen the other rules.</source>
<translation>Kein Plan bringt die heutigen Behälter, die vorgegebenen Sammelstellen und die Mindestvorgaben der Bezirke mit BUDGET, SPACE und MIN_SPACING in Einklang. Erhöhen Sie BUDGET oder SPACE, verringern Sie MIN_SPACING, oder lockern Sie die übrigen Regeln.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>No plan within the rules ends all of today's overflow. This plan ends it wherever a site has room for that. The other sites get as many containers as fit.</source>
<translation>Kein Plan im Rahmen der Regeln beseitigt jede heutige Überfüllung. Dieser Plan beseitigt sie überall, wo eine Sammelstelle genug Platz dafür hat. Die übrigen Sammelstellen erhalten so viele Behälter, wie Platz finden.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>In the time allowed, no plan was found that ends all of today's overflow. This plan ends it wherever a site has room for that. The other sites get as many containers as fit.</source>
<translation>In der verfügbaren Zeit wurde kein Plan gefunden, der jede heutige Überfüllung beseitigt. Dieser Plan beseitigt sie überall, wo eine Sammelstelle genug Platz dafür hat. Die übrigen Sammelstellen erhalten so viele Behälter, wie Platz finden.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>No plan within the rules ends all of today's overflow. These containers may stay as full as they are.</source>
<translation>Kein Plan im Rahmen der Regeln beseitigt jede heutige Überfüllung. Diese Behälter dürfen so voll bleiben, wie sie sind.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>Type “{type}” is for “{stream}”, which is not a stream. The streams are: {names}.</source>
<translation>Der Typ „{type}“ ist für „{stream}“ bestimmt, das ist aber keine Fraktion. Die Fraktionen sind: {names}.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>No type takes “{stream}”. Name it in a type's streams, or leave it out.</source>
<translation>Kein Typ nimmt „{stream}“ auf. Tragen Sie die Fraktion bei einem Typ ein, oder lassen Sie sie weg.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>No type for “{stream}” fits anywhere: the smallest, “{type}”, needs {area} m², and no site has more than {space} m². Raise SPACE, or add a smaller type.</source>
<translation>Kein Typ für „{stream}“ findet irgendwo Platz: Der kleinste, „{type}“, braucht {area} m², und kein Standort hat mehr als {space} m². Erhöhen Sie SPACE, oder ergänzen Sie einen kleineren Typ.</translation>
</message>
<message>
<location filename="../../engine/search/containers/kits.py" />
<source>A site could hold “{stream}” in thousands of ways, because type “{type}” is so small. Check its litres and area_m2, lower SPACE, or leave that type out.</source>
<translation>Eine Sammelstelle könnte „{stream}“ auf Tausende Arten aufnehmen, weil der Typ „{type}“ so klein ist. Prüfen Sie seine Werte in litres und area_m2, verringern Sie SPACE, oder lassen Sie diesen Typ weg.</translation>
</message>
<message>
<location filename="../../engine/search/floors/conflicts.py" />
<source>The districts' minimums cannot all be met under the other rules. Lower the minimums, or loosen the other rules.</source>
<translation>Unter den übrigen Regeln lassen sich nicht alle Mindestvorgaben der Bezirke erfüllen. Senken Sie die Mindestvorgaben, oder lockern Sie die übrigen Regeln.</translation>
</message>
<message>
<location filename="../../engine/search/floors/conflicts.py" />
<source>The districts' minimums cannot all be met together. The closest plan that was found misses {n} of them: {districts}. Lower the minimums, or loosen the limits on the sites, such as COUNT.</source>
<translation>Die Mindestvorgaben der Bezirke lassen sich nicht alle zugleich erfüllen. Der gefundene Plan, der ihnen am nächsten kommt, verfehlt {n} davon: {districts}. Senken Sie die Mindestvorgaben, oder lockern Sie die Grenzen für die Sammelstellen, etwa COUNT.</translation>
</message>
<message>
<location filename="../../engine/search/floors/conflicts.py" />
<source>DISTRICT_SHARE cannot be met in {n} {n:district|districts}, even if every candidate opens. The most that {n:it|each} can get: {districts}. Lower {n:its|their} minimum, raise RADIUS, or add candidates there.</source>
<translation>DISTRICT_SHARE lässt sich in {n} {n:Bezirk|Bezirken} nicht erfüllen, selbst wenn alle Kandidaten eingerichtet werden. Höchstens erreichbar: {districts}. Senken Sie {n:seine|ihre} Mindestvorgabe, erhöhen Sie RADIUS, oder ergänzen Sie dort Kandidaten.</translation>
</message>
<message>
<location filename="../../engine/search/floors/conflicts.py" />
<source>DISTRICT_SITES cannot be met in {n} {n:district|districts}, where too few sites may open. The most that {n:it|each} can get: {districts}. Lower {n:its|their} minimum, or add candidates there.</source>
<translation>DISTRICT_SITES lässt sich in {n} {n:Bezirk|Bezirken} nicht erfüllen, weil dort zu wenige Sammelstellen eingerichtet werden dürfen. Höchstens erreichbar: {districts}. Senken Sie {n:seine|ihre} Mindestvorgabe, oder ergänzen Sie dort Kandidaten.</translation>
</message>
<message>
<location filename="../../engine/search/floors/conflicts.py" />
<source>{parameter} cannot be met in {district}. Its minimum is {floor}, and under the other rules it can get at most {most}. Lower that minimum, or loosen the limits on the sites, such as COUNT.</source>
<translation>{parameter} lässt sich im Bezirk {district} nicht erfüllen. Seine Mindestvorgabe beträgt {floor}, und unter den übrigen Regeln erreicht er höchstens {most}. Senken Sie diese Mindestvorgabe, oder lockern Sie die Grenzen für die Sammelstellen, etwa COUNT.</translation>
</message>
<message>
<location filename="../../engine/search/floors/conflicts.py" />
<source>The districts' minimums cannot all be met together. If the others are met, {district} can get at most {most}, but {parameter} asks for {floor}. Lower the minimums, or loosen the limits on the sites, such as COUNT.</source>
<translation>Die Mindestvorgaben der Bezirke lassen sich nicht alle zugleich erfüllen. Sind die übrigen erfüllt, erreicht der Bezirk {district} höchstens {most}, aber {parameter} verlangt {floor}. Senken Sie die Mindestvorgaben, oder lockern Sie die Grenzen für die Sammelstellen, etwa COUNT.</translation>
</message>
<message>
<location filename="../../engine/search/nearest/conflicts.py" />
<source>NEAREST and MIN_SPACING conflict. If the sites keep their distance and everyone uses the nearest site, one site overflows. Lower MIN_SPACING, raise CAPACITY, or switch NEAREST off.</source>
<translation>NEAREST und MIN_SPACING widersprechen sich. Wenn die Sammelstellen den Abstand einhalten und alle die nächste nutzen, ist eine Sammelstelle überfüllt. Verringern Sie MIN_SPACING, erhöhen Sie CAPACITY, oder schalten Sie NEAREST aus.</translation>
</message>
<message>
<location filename="../../engine/search/nearest/conflicts.py" />
<source>NEAREST and CAPACITY conflict. Even with every site open, {n} {n:site is|sites are} the nearest for more load than {n:it holds|they hold}, and no plan works without {n:it|them}: {places}. Raise CAPACITY there to the load in brackets, add candidates close by, split the largest homes, or switch NEAREST off.</source>
<translation>NEAREST und CAPACITY widersprechen sich. Selbst wenn alle Sammelstellen in Betrieb sind, {n:ist|sind} {n} davon für eine größere Menge {n:die nächste|die nächsten}, als sie {n:fasst|fassen}, und kein Plan kommt ohne sie aus: {places}. Erhöhen Sie dort CAPACITY auf die Menge in Klammern, ergänzen Sie Kandidaten in der Nähe, teilen Sie die größten Wohngebäude auf, oder schalten Sie NEAREST aus.</translation>
</message>
<message>
<location filename="../../engine/search/nearest/conflicts.py" />
<source>COUNT and CAPACITY conflict. Each home brings its whole load to one site, so the sites that COUNT and BUDGET allow hold at most {most}, but the load is {total}. Raise COUNT, BUDGET or CAPACITY. “Fewest sites” with NEAREST says how many sites are needed.</source>
<translation>COUNT und CAPACITY widersprechen sich. Jedes Wohngebäude bringt seine ganze Menge zu einer einzigen Sammelstelle, daher fassen die nach COUNT und BUDGET zulässigen Sammelstellen höchstens {most}; die Menge beträgt aber {total}. Erhöhen Sie COUNT, BUDGET oder CAPACITY. „Wenigste Sammelstellen“ mit NEAREST nennt, wie viele Sammelstellen nötig sind.</translation>
</message>
<message>
<location filename="../../engine/search/nearest/conflicts.py" />
<source>NEAREST and CAPACITY conflict. With so few sites, one of them always overflows if everyone uses the nearest site. Raise COUNT, BUDGET or CAPACITY, lower MIN_SPACING if it is set, or switch NEAREST off.</source>
<translation>NEAREST und CAPACITY widersprechen sich. Bei so wenigen Sammelstellen ist immer eine überfüllt, wenn alle die nächste nutzen. Erhöhen Sie COUNT, BUDGET oder CAPACITY, verringern Sie gegebenenfalls MIN_SPACING, oder schalten Sie NEAREST aus.</translation>
</message>
<message>
<location filename="../../engine/search/rules.py" />
<source>MIN_SPACING cannot be kept. The sites {ids} must all be open, and lie too close together. Lower MIN_SPACING, or change REQUIRED.</source>
<translation>MIN_SPACING lässt sich nicht einhalten. Die Sammelstellen {ids} müssen alle in Betrieb sein und liegen zu nah beieinander. Verringern Sie MIN_SPACING, oder ändern Sie REQUIRED.</translation>
</message>
<message>
<location filename="../../engine/search/rules.py" />
<source>MIN_SPACING cannot be kept. Required sites lie too close to {n} of today's sites (ids {ids}), and MAY_CLOSE is {may}. Lower MIN_SPACING, raise MAY_CLOSE to {n}, or change REQUIRED.</source>
<translation>MIN_SPACING lässt sich nicht einhalten. Vorgegebene Sammelstellen liegen zu nah an {n} der heutigen Sammelstellen (IDs {ids}), und MAY_CLOSE ist {may}. Verringern Sie MIN_SPACING, erhöhen Sie MAY_CLOSE auf {n}, oder ändern Sie REQUIRED.</translation>
</message>
<message>
<location filename="../../engine/search/rules.py" />
<source>Not so many sites of START_PLAN can stay. Raise MAY_CHANGE.</source>
<translation>So viele Sammelstellen aus START_PLAN können nicht bleiben. Erhöhen Sie MAY_CHANGE.</translation>
</message>
<message>
<location filename="../../engine/search/rules.py" />
<source>REQUIRED picks {n} {n:site|sites}, but COUNT is {count}. Raise COUNT to {least}, or require fewer sites.</source>
<translation>REQUIRED trifft auf {n} {n:Standort|Standorte} zu, aber COUNT ist {count}. Erhöhen Sie COUNT auf {least}, oder geben Sie weniger Standorte vor.</translation>
</message>
<message>
<location filename="../../engine/search/rules.py" />
<source>The required sites cost {cost}, but BUDGET is {budget}. Raise BUDGET, or require fewer sites.</source>
<translation>Die vorgegebenen Sammelstellen kosten {cost}, aber BUDGET beträgt {budget}. Erhöhen Sie BUDGET, oder geben Sie weniger Standorte vor.</translation>
</message>
<message>
<location filename="../../engine/travel/base.py" />
<source>DEFAULT_SPEED must be more than 0 km/h.</source>
<translation>DEFAULT_SPEED muss größer als 0 km/h sein.</translation>
</message>
<message>
<location filename="../../engine/travel/costs.py" />
<source>More than {limit} pairs of a home and a site are within reach. Set a smaller RADIUS, use fewer candidates, or merge the homes into blocks.</source>
<translation>Mehr als {limit} Paare aus Wohngebäude und Standort liegen in Reichweite. Verringern Sie RADIUS, verwenden Sie weniger Kandidaten, oder fassen Sie die Wohngebäude zu Baublöcken zusammen.</translation>
</message>
<message>
<location filename="../../engine/travel/costs.py" />
<source>demand, site and cost must be arrays of one length.</source>
<translation>demand, site und cost müssen Arrays gleicher Länge sein.</translation>
</message>
<message>
<location filename="../../engine/travel/costs.py" />
<source>A pair names a home or a site that does not exist. Count both from 0.</source>
<translation>Ein Paar nennt ein unbekanntes Wohngebäude oder einen unbekannten Standort. Zählen Sie beide ab 0.</translation>
</message>
<message>
<location filename="../../engine/travel/costs.py" />
<source>Some travel costs are negative. Use NaN for a pair that is out of reach.</source>
<translation>Einige Wegekosten sind negativ. Verwenden Sie NaN für ein Paar außer Reichweite.</translation>
</message>
<message>
<location filename="../../engine/travel/costs.py" />
<source>The matrix needs a row for each home and a column for each site.</source>
<translation>Die Matrix braucht eine Zeile je Wohngebäude und eine Spalte je Standort.</translation>
</message>
<message>
<location filename="../../engine/travel/drawing.py" />
<source>The street layer has no line that can be travelled. Check its geometry, and PROFILE.</source>
<translation>Der Straßenlayer hat keine nutzbare Linie. Prüfen Sie seine Geometrie und PROFILE.</translation>
</message>
<message>
<location filename="../../engine/travel/driving.py" />
<source>{n} {n:stop lies|stops lie} on the wrong side of a one-way street for the truck (SIDE). Move {n:it|them} across the street.</source>
<translation>{n} {n:Haltepunkt liegt|Haltepunkte liegen} in einer Einbahnstraße auf der für das Fahrzeug falschen Seite (SIDE). Verschieben Sie {n:ihn|sie} auf die andere Straßenseite.</translation>
</message>
<message>
<location filename="../../engine/travel/ground.py" />
<source>Coordinates need two columns: x and y, or longitude and latitude.</source>
<translation>Koordinaten brauchen zwei Spalten: x und y oder Längengrad und Breitengrad.</translation>
</message>
<message>
<location filename="../../engine/travel/ground.py" />
<source>The CRS cannot be read ({why}). Reproject the layer.</source>
<translation>Das KBS lässt sich nicht lesen ({why}). Reprojizieren Sie den Layer.</translation>
</message>
<message>
<location filename="../../engine/travel/health.py" />
<source>In about {n} places, lines of the streets (NETWORK) cross without a shared vertex. Set CROSSINGS to 0 if those are junctions, or to 1 if they are bridges.</source>
<translation>An etwa {n} Stellen kreuzen sich Linien der Straßen (NETWORK) ohne gemeinsamen Stützpunkt. Setzen Sie CROSSINGS auf 0, wenn das Kreuzungen sind, oder auf 1, wenn es Brücken sind.</translation>
</message>
<message>
<location filename="../../engine/travel/health.py" />
<source>The streets (NETWORK) fall into pieces, because in {n} places a line ends just short of another, as at {places}. Set TOLERANCE to {metres} m to close those gaps, or to 0.1 m if they are real.</source>
<translation>Die Straßen (NETWORK) zerfallen in Teile, weil an {n} Stellen eine Linie kurz vor einer anderen endet, etwa bei {places}. Setzen Sie TOLERANCE auf {metres} m, um diese Lücken zu schließen, oder auf 0.1 m, wenn sie wirklich bestehen.</translation>
</message>
<message>
<location filename="../../engine/travel/health.py" />
<source>Streets: {km} km in {pieces} connected {pieces:piece|pieces}. The largest holds {share:%} of the length.</source>
<translation>Straßen: {km} km in {pieces} zusammenhängenden {pieces:Teil|Teilen}. Der größte umfasst {share:%} der Länge.</translation>
</message>
<message>
<location filename="../../engine/travel/health.py" />
<source>The streets fall into large separate parts, with no travel between them. If they are not islands, add the missing streets, or raise TOLERANCE.</source>
<translation>Die Straßen zerfallen in große getrennte Teile ohne Verbindung untereinander. Wenn das keine Inseln sind, ergänzen Sie die fehlenden Straßen, oder erhöhen Sie TOLERANCE.</translation>
</message>
<message>
<location filename="../../engine/travel/health.py" />
<source>{n} of the pieces {n:is a tiny loose fragment|are tiny loose fragments}.</source>
<translation>{n} der Teile {n:ist ein winziges loses Bruchstück|sind winzige lose Bruchstücke}.</translation>
</message>
<message>
<location filename="../../engine/travel/health.py" />
<source>In {n} {n:place|places} a street ends within {near} m of another street without joining it, so trips take a detour. The narrowest gaps are: {places}. If these are only gaps in the drawing, and not walls or slopes, set TOLERANCE to {metres} m to close them all.</source>
<translation>An {n} {n:Stelle|Stellen} endet eine Straße höchstens {near} m vor einer anderen, ohne mit ihr verbunden zu sein, sodass Umwege entstehen. Die schmalsten Lücken sind: {places}. Sind das nur Lücken in der Zeichnung und keine Mauern oder Böschungen, setzen Sie TOLERANCE auf {metres} m, um alle zu schließen.</translation>
</message>
<message>
<location filename="../../engine/travel/health.py" />
<source>One-way rules leave only {share:%} of the main network with a way there and back. Check DIRECTION_FIELD, its values and DEFAULT_DIRECTION.</source>
<translation>Wegen der Einbahnregelungen haben nur {share:%} des Hauptnetzes einen Hin- und Rückweg. Prüfen Sie DIRECTION_FIELD, die Werte darin und DEFAULT_DIRECTION.</translation>
</message>
<message>
<location filename="../../engine/travel/network.py" />
<source>MAX_SNAP must be 0 metres or more.</source>
<translation>MAX_SNAP muss mindestens 0 Meter betragen.</translation>
</message>
<message>
<location filename="../../engine/travel/snapping.py" />
<source>{n} {n:point has|points have} only a tunnel, bridge or motorway within MAX_SNAP.</source>
<translation>{n} {n:Punkt hat|Punkte haben} innerhalb von MAX_SNAP nur einen Tunnel, eine Brücke oder eine Autobahn.</translation>
</message>
<message>
<location filename="../../engine/travel/snapping.py" />
<source>A motorway, railway or river cuts {n} {n:point|points} off from all streets nearby.</source>
<translation>Eine Autobahn, eine Bahnstrecke oder ein Fluss schneidet {n} {n:Punkt|Punkte} von allen Straßen in der Nähe ab.</translation>
</message>
<message>
<location filename="../../engine/travel/street_map.py" />
<source>The barriers cover every street. Check the BARRIERS layer.</source>
<translation>Die Hindernisse überdecken alle Straßen. Prüfen Sie den Layer BARRIERS.</translation>
</message>
<message>
<location filename="../../engine/travel/street_map.py" />
<source>TOLERANCE closed {n} {n:gap|gaps}.</source>
<translation>Durch TOLERANCE {n:wurde|wurden} {n} {n:Lücke|Lücken} geschlossen.</translation>
</message>
<message>
<location filename="../../engine/travel/street_map.py" />
<source>Barriers block {n} street {n:segment|segments}.</source>
<translation>Hindernisse sperren {n} {n:Straßenabschnitt|Straßenabschnitte}.</translation>
</message>
<message>
<location filename="../../engine/travel/streets.py" />
<source>TOLERANCE must be 0 metres or more.</source>
<translation>TOLERANCE muss mindestens 0 Meter betragen.</translation>
</message>
<message>
<location filename="../../engine/travel/turn_bans.py" />
<source>NO_TURNS: {n} {n:line does|lines do} not lead from one street into another (in the layer's order: {rows}). Draw each from a point on a street, over the junction, to a point on the next street.</source>
<translation>NO_TURNS: {n} {n:Linie führt|Linien führen} nicht von einer Straße in eine andere (in der Reihenfolge des Layers: {rows}). Zeichnen Sie jede von einem Punkt auf einer Straße über die Kreuzung zu einem Punkt auf der nächsten Straße.</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>glass</source>
<translation>Glas</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>paper</source>
<translation>Papier</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>packaging</source>
<translation>Verpackungen</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>organics</source>
<translation>Bioabfall</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>residual</source>
<translation>Restabfall</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>plastic</source>
<translation>Kunststoff</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>cans</source>
<translation>Dosen</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>clothes</source>
<translation>Altkleider</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>side-loaded</source>
<translation>Seitenladerbehälter</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>wheeled</source>
<translation>Rollbehälter</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>underground</source>
<translation>Unterflurbehälter</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>rear loader</source>
<translation>Hecklader</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>crane truck</source>
<translation>Kranfahrzeug</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>d MMMM yyyy</source>
<translation>d. MMMM yyyy</translation>
</message>
<message>
<location filename="../../layers/formulas.py" />
<source>“{name}” is negative in {features}. Correct them or filter them out.</source>
<translation>„{name}“ ist bei {features} negativ. Korrigieren Sie die Werte, oder filtern Sie die Objekte heraus.</translation>
</message>
<message>
<location filename="../../layers/formulas.py" />
<source>“{name}” is above the limit of {most} in {features}. Correct them.</source>
<translation>„{name}“ liegt bei {features} über der Obergrenze von {most}. Korrigieren Sie die Werte.</translation>
</message>
<message>
<location filename="../../layers/formulas.py" />
<source>{parameter} is neither true nor false in {features}. Write a condition, such as "kind" = 'school'.</source>
<translation>{parameter} ist bei {features} weder wahr noch falsch. Schreiben Sie eine Bedingung, etwa "kind" = 'school'.</translation>
</message>
<message>
<location filename="../../layers/formulas.py" />
<source>{parameter} “{text}” is no field, number or working expression ({why}). The fields are: {fields}.</source>
<translation>{parameter} „{text}“ ist kein Feld, keine Zahl und kein gültiger Ausdruck ({why}). Die Felder sind: {fields}.</translation>
</message>
<message>
<location filename="../../layers/formulas.py" />
<source>“{name}” is empty in {features}, and counts as {blank} there.</source>
<translation>„{name}“ ist bei {features} leer und zählt dort als {blank}.</translation>
</message>
<message>
<location filename="../../layers/formulas.py" />
<source>{parameter} “{text}” picks no feature. Check the spelling and the letter case, or clear it.</source>
<translation>{parameter} „{text}“ trifft auf kein Objekt zu. Prüfen Sie die Schreibweise, auch Groß- und Kleinbuchstaben, oder leeren Sie die Angabe.</translation>
</message>
<message>
<location filename="../../layers/formulas.py" />
<source>{parameter} is “{text}”. Type a number from 0 to {most}, with a decimal point and no thousands separator.</source>
<translation>{parameter} ist „{text}“. Geben Sie eine Zahl von 0 bis {most} ein, mit Dezimalpunkt und ohne Tausendertrennzeichen.</translation>
</message>
<message>
<location filename="../../layers/formulas.py" />
<source>“{name}” is empty in {features}. Fill them in. If empty means 0, set {parameter} to {filled}.</source>
<translation>„{name}“ ist bei {features} leer. Tragen Sie die Werte ein. Wenn leer 0 bedeutet, setzen Sie {parameter} auf {filled}.</translation>
</message>
<message>
<location filename="../../layers/formulas.py" />
<source>Empty means 0</source>
<translation>Leer bedeutet 0</translation>
</message>
<message>
<location filename="../../layers/ids.py" />
<source>the id field “{field}” is empty in {features}. Fill them in, or leave {parameter} empty.</source>
<translation>Das ID-Feld „{field}“ ist bei {features} leer. Tragen Sie die Werte ein, oder lassen Sie {parameter} leer.</translation>
</message>
<message>
<location filename="../../layers/ids.py" />
<source>the id field “{field}” has duplicate values ({values}). Choose a field that is unique, or leave {parameter} empty to use the feature ids.</source>
<translation>Das ID-Feld „{field}“ enthält doppelte Werte ({values}). Wählen Sie ein eindeutiges Feld, oder lassen Sie {parameter} leer, um die Objekt-IDs zu verwenden.</translation>
</message>
<message>
<location filename="../../layers/ids.py" />
<source>If such rows are one site, raise MERGE_WITHIN to join them.</source>
<translation>Bilden solche Zeilen eine Sammelstelle, erhöhen Sie MERGE_WITHIN, um sie zusammenzufassen.</translation>
</message>
<message>
<location filename="../../layers/input_layer.py" />
<source>{n} {n:feature|features} ({n:id|ids} {ids})</source>
<translation>{n} {n:Objekt|Objekten} ({n:ID|IDs} {ids})</translation>
</message>
<message>
<location filename="../../layers/input_layer.py" />
<source>this layer has more than {n} rows, which is the limit. Filter it, or split it.</source>
<translation>Dieser Layer überschreitet die Obergrenze von {n} Zeilen. Filtern Sie ihn, oder teilen Sie ihn auf.</translation>
</message>
<message>
<location filename="../../layers/input_layer.py" />
<source>there is no field “{name}” for {parameter}. Choose one of: {fields}.</source>
<translation>Es gibt kein Feld „{name}“ für {parameter}. Wählen Sie eines dieser Felder: {fields}.</translation>
</message>
<message>
<location filename="../../layers/number_columns.py" />
<source>“{name}” is not a number in {features}, such as “{value}”. Correct them or filter them out.</source>
<translation>„{name}“ ist bei {features} keine Zahl, etwa „{value}“. Korrigieren Sie die Werte, oder filtern Sie die Objekte heraus.</translation>
</message>
<message>
<location filename="../../layers/number_columns.py" />
<source>“{name}” is ambiguous in {features}: “{value}” may have decimals or thousands. Say which sign is the decimal one in DECIMAL_SIGN, or write the numbers without a thousands separator.</source>
<translation>„{name}“ ist bei {features} mehrdeutig: „{value}“ kann Nachkommastellen oder Tausender meinen. Geben Sie unter DECIMAL_SIGN das Dezimaltrennzeichen an, oder schreiben Sie die Zahlen ohne Tausendertrennzeichen.</translation>
</message>
<message>
<location filename="../../layers/number_columns.py" />
<source>in “{name}”, “{text}” is read as {value}.</source>
<translation>In „{name}“ wird „{text}“ als {value} gelesen.</translation>
</message>
<message>
<location filename="../../layers/number_columns.py" />
<source>“{text}” is {value}</source>
<translation>„{text}“ ist {value}</translation>
</message>
<message>
<location filename="../../layers/parameter_text.py" />
<source>{parameter}: “{figure}” may or may not have a thousands separator. Write the figures without one, and with a comma and a space between them: 1500, 2500.</source>
<translation>{parameter}: Bei „{figure}“ ist unklar, ob ein Tausendertrennzeichen enthalten ist. Schreiben Sie die Zahlen ohne dieses Zeichen, getrennt durch Komma und Leerzeichen: 1500, 2500.</translation>
</message>
<message>
<location filename="../../layers/parameter_text.py" />
<source>{parameter}: “{text}” is not a list of yearly figures. Write one for each year, up to {most} and with no thousands separator: 2, 2, 3 or 5x20000.</source>
<translation>{parameter}: „{text}“ ist keine Liste von Jahreswerten. Schreiben Sie einen Wert je Jahr, bis zu {most} und ohne Tausendertrennzeichen: 2, 2, 3 oder 5x20000.</translation>
</message>
<message>
<location filename="../../layers/parameter_text.py" />
<source>{parameter}: “{item}” is no number or range. Write, for example: 1, 2, 5 or 1-8 or 200-600 step 100.</source>
<translation>{parameter}: „{item}“ ist keine Zahl und kein Bereich. Schreiben Sie zum Beispiel: 1, 2, 5 oder 1-8 oder 200-600 step 100.</translation>
</message>
<message>
<location filename="../../layers/parameter_text.py" />
<source>{parameter} lists more than {limit} values. Use a larger step.</source>
<translation>{parameter} enthält mehr als {limit} Werte. Verwenden Sie eine größere Schrittweite.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>Set {parameter}_CRS to the CRS that they are in.</source>
<translation>Setzen Sie {parameter}_CRS auf das KBS, in dem die Koordinaten vorliegen.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>points</source>
<translation>Punkte</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>lines</source>
<translation>Linien</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>polygons</source>
<translation>Polygone</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>this table has no geometry, and no columns that were recognised as positions. Name them in {parameter}_POSITION, or use a layer of points or polygons. The fields are: {fields}.</source>
<translation>Diese Tabelle hat keine Geometrie und keine Spalten, die als Positionen erkannt wurden. Nennen Sie die Spalten unter {parameter}_POSITION, oder verwenden Sie einen Punkt- oder Polygonlayer. Die Felder sind: {fields}.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>there is no usable position in {features}. Such features are left out.</source>
<translation>Bei {features} fehlt eine brauchbare Position. Solche Objekte werden ausgelassen.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>there are no usable {kinds} here. Choose another layer, or check its CRS.</source>
<translation>Hier gibt es keine brauchbaren {kinds}. Wählen Sie einen anderen Layer, oder prüfen Sie sein KBS.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>there is no usable geometry in {features}. Such features are left out.</source>
<translation>Bei {features} fehlt eine brauchbare Geometrie. Solche Objekte werden ausgelassen.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>its CRS is in degrees, but its coordinates are not. {cure}</source>
<translation>Das KBS ist in Grad angegeben, die Koordinaten aber nicht. {cure}</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>there is no CRS, and the coordinates look like degrees. {cure} For GPS it is EPSG:4326.</source>
<translation>Es gibt kein KBS, und die Koordinaten sehen nach Grad aus. {cure} Für GPS ist es EPSG:4326.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>there is no CRS, so the coordinates cannot be matched with the other layers. {cure}</source>
<translation>Es gibt kein KBS, daher lassen sich die Koordinaten nicht mit den anderen Layern abgleichen. {cure}</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>there is no CRS, so the coordinates are assumed to be in {crs}.</source>
<translation>Es gibt kein KBS, daher wird für die Koordinaten {crs} angenommen.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>there is no CRS, so the coordinates are assumed to be metres.</source>
<translation>Es gibt kein KBS, daher werden die Koordinaten als Meter verstanden.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>the position is far from all the rest in {features}.</source>
<translation>Bei {features} liegt die Position weit von allen übrigen entfernt.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>a CRS of its own</source>
<translation>ein eigenes KBS</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>the latitudes are beyond 90°, so x and y seem swapped. Run “Swap X and Y coordinates” on it first.</source>
<translation>Die Breitengrade liegen über 90°, daher scheinen x und y vertauscht zu sein. Wenden Sie zuerst „X- und Y-Koordinaten vertauschen“ auf den Layer an.</translation>
</message>
<message>
<location filename="../../layers/tables/locating.py" />
<source>positions are read from {columns}.</source>
<translation>Die Positionen werden aus {columns} gelesen.</translation>
</message>
<message>
<location filename="../../layers/tables/locating.py" />
<source>the positions in {columns} have no CRS that puts them near {other}. Set {parameter}_CRS to theirs.</source>
<translation>Für die Positionen in {columns} ist kein KBS bekannt, mit dem sie nahe bei {other} lägen. Setzen Sie {parameter}_CRS auf ihr KBS.</translation>
</message>
<message>
<location filename="../../layers/tables/locating.py" />
<source>it is not clear whether the {x} or the {y} comes first in “{column}”. Set {name} to “{one}” or to “{other}”.</source>
<translation>Es ist unklar, ob in „{column}“ der {x} oder der {y} vorn steht. Setzen Sie {name} auf „{one}“ oder auf „{other}“.</translation>
</message>
<message>
<location filename="../../layers/tables/locating.py" />
<source>a geometry has collections more than {n} deep, which is the limit. Remove that row.</source>
<translation>In einer Geometrie sind Sammlungen tiefer als die zulässigen {n} Ebenen verschachtelt. Entfernen Sie diese Zeile.</translation>
</message>
<message>
<location filename="../../layers/tables/locating.py" />
<source>longitude</source>
<translation>Längengrad</translation>
</message>
<message>
<location filename="../../layers/tables/locating.py" />
<source>easting</source>
<translation>Rechtswert</translation>
</message>
<message>
<location filename="../../layers/tables/locating.py" />
<source>latitude</source>
<translation>Breitengrad</translation>
</message>
<message>
<location filename="../../layers/tables/locating.py" />
<source>northing</source>
<translation>Hochwert</translation>
</message>
<message>
<location filename="../../layers/tables/position_columns.py" />
<source>there are no positions in “{wanted}”. Set {parameter} to two columns, for x and for y, or to one that holds both.</source>
<translation>In „{wanted}“ stehen keine Positionen. Setzen Sie {parameter} auf zwei Spalten für x und y oder auf eine, die beides enthält.</translation>
</message>
<message>
<location filename="../../layers/tables/position_columns.py" />
<source>“{name}” mixes several CRS (EPSG {codes}). Bring all rows into one.</source>
<translation>„{name}“ mischt mehrere KBS (EPSG {codes}). Bringen Sie alle Zeilen in dasselbe KBS.</translation>
</message>
<message>
<location filename="../../layers/tables/table_file.py" />
<source>{file} holds {size} MB when it is unpacked, and the limit for such a file is {most} MB. Remove the rows and columns that are not needed, or save it as a GeoPackage.</source>
<translation>{file} ist entpackt {size} MB groß, die Obergrenze für eine solche Datei ist {most} MB. Entfernen Sie nicht benötigte Zeilen und Spalten, oder speichern Sie die Datei als GeoPackage.</translation>
</message>
<message>
<location filename="../../layers/tables/table_file.py" />
<source>these lines are not data, and are not used: “{text}”.</source>
<translation>Diese Zeilen sind keine Daten und werden nicht verwendet: „{text}“.</translation>
</message>
<message>
<location filename="../../layers/tables/table_file.py" />
<source>some letters are garbled. Choose the file's encoding in the layer's properties, or give it by its path.</source>
<translation>Einige Buchstaben sind verstümmelt. Wählen Sie die Kodierung der Datei in den Layereigenschaften, oder geben Sie die Datei über ihren Pfad an.</translation>
</message>
<message>
<location filename="../../layers/tables/table_file.py" />
<source>{file} is read as {encoding}. If its letters look wrong, set ENCODING.</source>
<translation>{file} wird als {encoding} gelesen. Sehen die Buchstaben falsch aus, geben Sie ENCODING an.</translation>
</message>
<message>
<location filename="../../layers/tables/table_file.py" />
<source>row {row} of the file has more cells than the header, or a quote that never closes. Put quotes around cells that contain the separator.</source>
<translation>Zeile {row} der Datei hat mehr Zellen als die Kopfzeile oder ein nicht geschlossenes Anführungszeichen. Setzen Sie Zellen, die das Trennzeichen enthalten, in Anführungszeichen.</translation>
</message>
<message>
<location filename="../../layers/tables/table_file.py" />
<source>the file cannot be read ({why}).</source>
<translation>Die Datei lässt sich nicht lesen ({why}).</translation>
</message>
<message>
<location filename="../../layers/tables/table_file.py" />
<source>{file} has no such sheet, or is no spreadsheet.</source>
<translation>{file} hat kein solches Tabellenblatt oder ist kein Tabellendokument.</translation>
</message>
<message>
<location filename="../../layers/tables/table_file.py" />
<source>{file}: reading the first sheet, “{sheet}”.</source>
<translation>{file}: Das erste Tabellenblatt „{sheet}“ wird gelesen.</translation>
</message>
<message>
<location filename="../../layers/ticks.py" />
<source>{fields} {n:holds|hold} “{words}”, which may mean yes or no. Set YES_WORDS to the word for yes, or correct the table: yes, X or 1; or no, 0 or nothing.</source>
<translation>{fields} {n:enthält|enthalten} „{words}“, was Ja oder Nein bedeuten kann. Setzen Sie YES_WORDS auf das Wort für Ja, oder korrigieren Sie die Tabelle: ja, X oder 1 für Ja; nein, 0 oder nichts für Nein.</translation>
</message>
<message>
<location filename="../../layers/ticks.py" />
<source>the ticks say neither yes nor no in {features}. That counts as no.</source>
<translation>Bei {features} bedeuten die Markierungen weder Ja noch Nein. Das zählt als Nein.</translation>
</message>
<message>
<location filename="../../layers/ticks.py" />
<source>“{word}” means yes</source>
<translation>„{word}“ bedeutet Ja</translation>
</message>
<message>
<location filename="../../layers/ticks.py" />
<source>“{word}” means no</source>
<translation>„{word}“ bedeutet Nein</translation>
</message>
<message>
<location filename="../../layers/writing/output_formats.py" />
<source>{name} has more than the {n} rows that a sheet holds. Choose a CSV file.</source>
<translation>{name} hat mehr als die {n} Zeilen, die ein Tabellenblatt fasst. Wählen Sie eine CSV-Datei.</translation>
</message>
<message>
<location filename="../../layers/writing/output_formats.py" />
<source>{parameter}: this format cuts long texts short (in {fields}). A GeoPackage keeps them whole.</source>
<translation>{parameter}: Dieses Format kürzt lange Texte (in {fields}). In einem GeoPackage bleiben sie vollständig.</translation>
</message>
<message>
<location filename="../../layers/writing/output_path.py" />
<source>{parameter}: write a table as “plan.gpkg|layername=sites”, with a name of your own.</source>
<translation>{parameter}: Schreiben Sie eine Tabelle als „plan.gpkg|layername=sites“, mit einem Namen Ihrer Wahl.</translation>
</message>
<message>
<location filename="../../layers/writing/output_path.py" />
<source>{parameter}: only a GeoPackage takes “|layername=”, and {file} would be replaced whole. Choose a file of its own.</source>
<translation>{parameter}: „|layername=“ ist nur bei einem GeoPackage möglich, und {file} würde ganz ersetzt. Wählen Sie eine eigene Datei.</translation>
</message>
<message>
<location filename="../../layers/writing/output_path.py" />
<source>{parameter} would delete the other layers or sheets of {file}. Choose another file.</source>
<translation>{parameter} würde die anderen Layer oder Tabellenblätter von {file} löschen. Wählen Sie eine andere Datei.</translation>
</message>
<message>
<location filename="../../layers/writing/output_path.py" />
<source>{parameter} cannot be written: {path} is read-only, or not the right kind of place. Choose another.</source>
<translation>{parameter} lässt sich nicht schreiben: {path} ist schreibgeschützt oder kein geeigneter Speicherort. Wählen Sie einen anderen.</translation>
</message>
<message>
<location filename="../../layers/writing/output_path.py" />
<source>{parameter} cannot be written: {path} is locked by another program. Close it there, or choose another file.</source>
<translation>{parameter} lässt sich nicht schreiben: {path} ist von einem anderen Programm gesperrt. Schließen Sie die Datei dort, oder wählen Sie eine andere.</translation>
</message>
<message>
<location filename="../../layers/writing/output_path.py" />
<source>{parameter} cannot be written: {path} is open. Remove its layers from the project, close it in other programs, or choose another file.</source>
<translation>{parameter} lässt sich nicht schreiben: {path} ist geöffnet. Entfernen Sie die Layer der Datei aus dem Projekt, schließen Sie sie in anderen Programmen, oder wählen Sie eine andere Datei.</translation>
</message>
<message>
<location filename="../../layers/writing/output_path.py" />
<source>{output} would overwrite {path}, which belongs to the input {parameter}. Choose another file; or in a GeoPackage, another table after “|layername=”.</source>
<translation>{output} würde {path} überschreiben; diese Datei gehört zur Eingabe {parameter}. Wählen Sie eine andere Datei oder in einem GeoPackage eine andere Tabelle nach „|layername=“.</translation>
</message>
<message>
<location filename="../../layers/writing/output_path.py" />
<source>{one} and {other} would overwrite each other. Give each its own file.</source>
<translation>{one} und {other} würden sich gegenseitig überschreiben. Geben Sie jeder Ausgabe eine eigene Datei.</translation>
</message>
<message>
<location filename="../../layers/writing/output_writer.py" />
<source>The disk is full: free some space, or choose another place.</source>
<translation>Der Datenträger ist voll: Geben Sie Speicherplatz frei, oder wählen Sie einen anderen Speicherort.</translation>
</message>
<message>
<location filename="../../layers/writing/output_writer.py" />
<source>it cannot be created</source>
<translation>die Datei lässt sich nicht anlegen</translation>
</message>
<message>
<location filename="../../layers/writing/output_writer.py" />
<source>Close the file in other programs, or choose another place.</source>
<translation>Schließen Sie die Datei in anderen Programmen, oder wählen Sie einen anderen Speicherort.</translation>
</message>
<message>
<location filename="../../layers/writing/output_writer.py" />
<source>Choose another place, or another format such as GeoPackage.</source>
<translation>Wählen Sie einen anderen Speicherort oder ein anderes Format, etwa GeoPackage.</translation>
</message>
<message>
<location filename="../../layers/writing/output_writer.py" />
<source>{name} could not be written to {place} ({why}).</source>
<translation>{name} konnte nicht nach {place} geschrieben werden ({why}).</translation>
</message>
<message>
<location filename="../../layers/writing/output_writer.py" />
<source>Some earlier files could not be put back, and lie in {folder}.</source>
<translation>Einige frühere Dateien konnten nicht wiederhergestellt werden und liegen in {folder}.</translation>
</message>
<message>
<location filename="../../layers/writing/output_writer.py" />
<source>The earlier files are as they were.</source>
<translation>Die früheren Dateien sind unverändert.</translation>
</message>
<message>
<location filename="../../layers/writing/output_writer.py" />
<source>it came out incomplete</source>
<translation>die Ausgabe ist unvollständig</translation>
</message>
<message>
<location filename="../../layers/writing/second_styles.py" />
<source>its style could not be stored</source>
<translation>der Stil konnte nicht gespeichert werden</translation>
</message>
<message>
<location filename="../../reports/counted.py" />
<source>units of “{weight}”</source>
<translation>Einheiten von „{weight}“</translation>
</message>
<message>
<location filename="../../reports/counted.py" />
<source>homes</source>
<translation>Wohngebäude</translation>
</message>
<message>
<location filename="../../reports/counted.py" />
<source>households</source>
<translation>Haushalte</translation>
</message>
<message>
<location filename="../../reports/counted.py" />
<source>residents</source>
<translation>Einwohner</translation>
</message>
<message>
<location filename="../../reports/counted.py" />
<source>{who} in {n} {n:home|homes}</source>
<translation>{who} in {n} {n:Wohngebäude|Wohngebäuden}</translation>
</message>
<message>
<location filename="../../reports/counted.py" />
<source>household</source>
<translation>Haushalt</translation>
</message>
<message>
<location filename="../../reports/counted.py" />
<source>resident</source>
<translation>Einwohner</translation>
</message>
<message>
<location filename="../../reports/html_file.py" />
<source>Made on {date} with Dropsite {version}.</source>
<translation>Erstellt am {date} mit Dropsite {version}.</translation>
</message>
<message>
<location filename="../../reports/html_file.py" />
<source>Figures are rounded, so sums can differ slightly.</source>
<translation>Die Zahlen sind gerundet, Summen können daher leicht abweichen.</translation>
</message>
<message>
<location filename="../../reports/html_file.py" />
<source>Proposed decision</source>
<translation>Beschlussvorschlag</translation>
</message>
<message>
<location filename="../../reports/html_file.py" />
<source>More follows after the map.</source>
<translation>Weiteres folgt nach der Karte.</translation>
</message>
<message>
<location filename="../../reports/html_file.py" />
<source>What these figures are based on</source>
<translation>Worauf diese Zahlen beruhen</translation>
</message>
<message>
<location filename="../../reports/page.py" />
<source>Only the first {n} of {all} are listed here. The layers and the spreadsheet have the full list.</source>
<translation>Hier sind nur die ersten {n} von {all} aufgeführt. Die vollständige Liste steht in den Layern und im Tabellendokument.</translation>
</message>
<message>
<location filename="../../reports/page.py" />
<source>© OpenStreetMap contributors</source>
<translation>© OpenStreetMap-Mitwirkende</translation>
</message>
<message>
<location filename="../../reports/page.py" />
<source>Data: {credits}.</source>
<translation>Daten: {credits}.</translation>
</message>
<message>
<location filename="../../reports/page.py" />
<source>{amount} units</source>
<translation>{amount} Einheiten</translation>
</message>
<message>
<location filename="../../reports/page.py" />
<source>{currency} {amount}</source>
<translation>{amount} {currency}</translation>
</message>
<message>
<location filename="../../reports/page.py" />
<source>Appendix: settings and data</source>
<translation>Anhang: Einstellungen und Daten</translation>
</message>
<message>
<location filename="../../reports/workbook.py" />
<source>Latitude</source>
<translation>Breitengrad</translation>
</message>
<message>
<location filename="../../reports/workbook.py" />
<source>Longitude</source>
<translation>Längengrad</translation>
</message>
</context>
</TS>
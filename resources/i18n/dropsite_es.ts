<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
<name>Dropsite</name>
<message>
<location filename="../../algorithms/containers/container_facts.py" />
<source>{least} to {most}</source>
<translation>entre {least} y {most}</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_facts.py" />
<source>every stream</source>
<translation>todas las fracciones</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Container plan</source>
<translation>Plan de contenedores</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Which containers, for which waste, where, and at what cost?</source>
<translation>¿Qué contenedores, para qué residuos, dónde y a qué coste?</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Chooses the sites for each waste stream, the containers at each site, and how often they are emptied. It finds the lowest yearly cost at which each stream serves its target share of the people. With a budget, it gives every stream to as many people as possible.</source>
<translation>Elige los puntos de recogida de cada fracción, los contenedores de cada punto y la frecuencia de vaciado. Busca el menor coste anual con el que cada fracción alcanza su objetivo de cobertura. Si hay un presupuesto, ofrece todas las fracciones al mayor número posible de personas.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Everyone brings their waste to the nearest site that takes the stream, also from beyond the reach. The containers are sized for that. Today's containers stay, and are used first. If some of them overflow today, the result lists the cheapest remedy for each.</source>
<translation>Cada persona lleva sus residuos al punto más cercano que admite la fracción, aunque quede fuera del alcance. Los contenedores se dimensionan para ello. Los contenedores actuales se mantienen y son los primeros que se usan. Si alguno se desborda hoy, el resultado indica la solución más barata para cada caso.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>The waste streams and the container types are two small tables. Without your own tables, typical figures are used.</source>
<translation>Las fracciones y los tipos de contenedor se definen en dos tablas pequeñas. Si no aporta sus propias tablas, se usan valores de referencia.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>bins,containers,streams,fractions,emptying,cost,budget,purchase,waste,recycling</source>
<translation>cubos,contenedores,fracciones,vaciado,coste,costo,presupuesto,compra,residuos,basura,reciclaje</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>The number of people in each home: a field, a number or an expression. You can leave this empty only if Dropsite has estimated the people.</source>
<translation>El número de personas de cada inmueble: un campo, un número o una expresión. Solo puede dejarlo en blanco si Dropsite ha estimado la población.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>People can then bring all their waste in one trip.</source>
<translation>Así se pueden llevar todos los residuos en un solo trayecto.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>The most that all containers and their emptying may cost in a year, including today's containers. With a budget, the target shares of the streams are not used.</source>
<translation>Lo máximo que pueden costar al año todos los contenedores y su vaciado, incluidos los contenedores actuales. Si hay un presupuesto, no se usan los objetivos de cobertura de las fracciones.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>How full a container may be at an average emptying. The rest of its room is kept for busy days.</source>
<translation>Hasta qué nivel puede estar lleno un contenedor en un vaciado medio. El resto de su capacidad se reserva para los días de más residuos.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Closing a site saves the upkeep and the emptying of its containers.</source>
<translation>Al cerrar un punto se ahorran el mantenimiento y el vaciado de sus contenedores.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>The budgets for the curve of cost against coverage. Each budget gets the whole time limit. Leave this empty to compare seven budgets around the plan's cost.</source>
<translation>Los presupuestos de la curva de coste y cobertura. Cada presupuesto dispone de todo el límite de tiempo. Déjelo en blanco para comparar siete presupuestos próximos al coste del plan.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>One row for each site, stream and container type, with how full the containers get.</source>
<translation>Una fila por punto, fracción y tipo de contenedor, con el nivel de llenado que alcanzan los contenedores.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Every home, with its nearest site for each stream.</source>
<translation>Todos los inmuebles, con su punto más cercano para cada fracción.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>The containers to buy. You can save this as an .xlsx file.</source>
<translation>Los contenedores que hay que comprar. Puede guardarlo como archivo .xlsx.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>The containers that overflow today, each with its cheapest remedy.</source>
<translation>Los contenedores que se desbordan hoy, cada uno con su solución más barata.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>One further plan for each of several budgets.</source>
<translation>Un plan adicional por cada uno de varios presupuestos.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Each new site takes every stream</source>
<translation>Todas las fracciones en cada punto</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Yearly budget</source>
<translation>Presupuesto anual</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Greatest fill (0.8 is 80 %)</source>
<translation>Llenado máximo (0.8 es el 80 %)</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Budgets to compare, such as 200000-600000 step 100000</source>
<translation>Presupuestos que comparar, como 200000-600000 step 100000</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Sites</source>
<translation>Puntos</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>The open sites, with their streams and costs.</source>
<translation>Los puntos abiertos, con sus fracciones y sus costes.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Containers</source>
<translation>Contenedores</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Assignments</source>
<translation>Asignaciones</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Purchase order</source>
<translation>Pedido de compra</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Overflowing today</source>
<translation>Desbordamientos actuales</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Sites to close</source>
<translation>Puntos que cerrar</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Today's sites that the plan closes.</source>
<translation>Los puntos actuales que el plan cierra.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Cost against coverage</source>
<translation>Coste y cobertura</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Yearly cost of the whole system, with any disposal fees and sales</source>
<translation>Coste anual de todo el sistema, con las tasas de tratamiento y las ventas, si las hay</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Yearly cost of today's containers, with any disposal fees and sales</source>
<translation>Coste anual de los contenedores actuales, con las tasas de tratamiento y las ventas, si las hay</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Tonnes collected in a year</source>
<translation>Toneladas recogidas al año</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Tonnes that today's containers collect in a year</source>
<translation>Toneladas que recogen al año los contenedores actuales</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Tonnes a year that are too far from every container</source>
<translation>Toneladas al año que quedan demasiado lejos de cualquier contenedor</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Price of the new containers</source>
<translation>Precio de los contenedores nuevos</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>New containers</source>
<translation>Contenedores nuevos</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Cases in which a stream overflows at a site today</source>
<translation>Casos en los que una fracción se desborda hoy en un punto</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Number of rules that the containers set by hand break</source>
<translation>Número de reglas que incumplen los contenedores fijados a mano</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>What the districts' minimums cost, in the unit of the optimised figure</source>
<translation>Coste de los mínimos de los distritos, en la unidad del valor optimizado</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>{n} served</source>
<translation>{n} con servicio</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>{n} a year</source>
<translation>{n} al año</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>The chart shows how many of the {who} have a container for each stream within reach.</source>
<translation>El gráfico muestra qué parte del total de {who} tiene a su alcance un contenedor de cada fracción.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Each emptying of a container has a fixed price. The trucks' routes give a more exact cost.</source>
<translation>Cada vaciado de un contenedor tiene un precio fijo. Las rutas de los camiones dan un coste más exacto.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>The tonnes are for one year. Containers that are not listed stay as they are.</source>
<translation>Las toneladas corresponden a un año. Los contenedores que no figuran quedan como están.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>{People} with every stream (%)</source>
<translation>{People} con todas las fracciones (%)</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Each point is the best plan found for one budget.</source>
<translation>Cada punto del gráfico es el mejor plan encontrado para un presupuesto.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>The fullest containers come first. The last three columns show what each remedy would add to the yearly cost. A dash means that the remedy is not enough. New sites can also help, by taking some of the waste.</source>
<translation>Los contenedores más llenos figuran primero. Las tres últimas columnas muestran cuánto añadiría cada solución al coste anual. Un guion indica que la solución no basta. Los puntos nuevos también pueden ayudar, porque reciben parte de los residuos.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>What does not fit</source>
<translation>Lo que no cabe</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Stream</source>
<translation>Fracción</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Within</source>
<translation>Alcance</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Today</source>
<translation>Hoy</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>With this plan</source>
<translation>Con este plan</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>New ones</source>
<translation>Nuevos</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Yearly cost</source>
<translation>Coste anual</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Coverage by stream</source>
<translation>Cobertura por fracción</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>New containers, written off over their life</source>
<translation>Contenedores nuevos, amortizados a lo largo de su vida útil</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Upkeep</source>
<translation>Mantenimiento</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Emptying</source>
<translation>Vaciado</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Rent and other costs of the new sites</source>
<translation>Alquiler y otros costes de los puntos nuevos</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>In all</source>
<translation>Total</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Cost in a year</source>
<translation>Coste anual</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Basis of today's figure</source>
<translation>Origen de la cifra actual</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>The cost of treating the waste after collection is not included.</source>
<translation>No se incluye el coste de tratar los residuos después de la recogida.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>What it costs</source>
<translation>Cuánto cuesta</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Tonnes a year</source>
<translation>Toneladas al año</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Collected today</source>
<translation>Recogidas hoy</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Collected with this plan</source>
<translation>Recogidas con este plan</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Not collected</source>
<translation>Sin recoger</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Longest trip assumed</source>
<translation>Distancia máxima desde la que se lleva (supuesto)</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>measured</source>
<translation>medido</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>assumed</source>
<translation>supuesto</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>What changes at today's sites</source>
<translation>Qué cambia en los puntos actuales</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Site</source>
<translation>Punto</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Tonnes today</source>
<translation>Toneladas hoy</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Tonnes with this plan</source>
<translation>Toneladas con este plan</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Days between emptyings</source>
<translation>Días entre vaciados</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Type</source>
<translation>Tipo</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Litres</source>
<translation>Litros</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Quantity</source>
<translation>Unidades</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Price</source>
<translation>Precio</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Total</source>
<translation>Total</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>What to buy</source>
<translation>Qué hay que comprar</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>This plan</source>
<translation>Este plan</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>The days between today's emptyings are assumed to be: {days}.</source>
<translation>Se suponen los siguientes intervalos actuales de vaciado, en días: {days}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>What the plan does</source>
<translation>Qué hace el plan</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Fill today</source>
<translation>Llenado hoy</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>More emptyings</source>
<translation>Más vaciados</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>More containers</source>
<translation>Más contenedores</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Cheapest mix</source>
<translation>Combinación más barata</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Id</source>
<translation>Id</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>People served</source>
<translation>Personas atendidas</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Site 1 serves the most people.</source>
<translation>El punto 1 es el que atiende a más personas.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>kg for each person in a year</source>
<translation>kg por persona y año</translation>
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
<translation>Vida útil (años)</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Upkeep in a year</source>
<translation>Mantenimiento anual</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>One emptying</source>
<translation>Coste por vaciado</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>{n:rule is|rules are} broken</source>
<translation>{n:regla incumplida|reglas incumplidas}</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Each single stream is within reach for {share:%} or more.</source>
<translation>Por separado, cada fracción tiene una cobertura de al menos el {share:%}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>The costs in this table are only those of the containers and their emptying.</source>
<translation>Los costes de esta tabla son solo los de los contenedores y su vaciado.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Sales of {stream}</source>
<translation>Venta de {stream}</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Disposal fees for {stream}</source>
<translation>Tasas de tratamiento de {stream}</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>The waste that is collected</source>
<translation>Residuos recogidos</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Best plan for each budget</source>
<translation>Mejor plan para cada presupuesto</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>What overflows today</source>
<translation>Contenedores que se desbordan hoy</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Appendix: the new sites</source>
<translation>Anexo: puntos nuevos</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Cost of a tonne</source>
<translation>Coste por tonelada</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Appendix: the amounts of waste that were assumed</source>
<translation>Anexo: cantidades de residuos supuestas</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Appendix: the container types that were assumed</source>
<translation>Anexo: tipos de contenedor supuestos</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>to buy the containers</source>
<translation>para comprar los contenedores</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>a year</source>
<translation>al año</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>a year for each {one}</source>
<translation>al año por {one}</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Target</source>
<translation>Objetivo</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Today's containers stay as they are, and are emptied as often as today.</source>
<translation>Los contenedores actuales se quedan como están y se vacían con la misma frecuencia que hoy.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>{stream}, today</source>
<translation>{stream}, hoy</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Has every stream today</source>
<translation>Ya tienen todas las fracciones</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Gets every stream</source>
<translation>Pasan a tener todas las fracciones</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>No container in reach</source>
<translation>Ningún contenedor al alcance</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>New site</source>
<translation>Punto nuevo</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Today's site</source>
<translation>Punto actual</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Served today</source>
<translation>Atendidos hoy</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Newly served</source>
<translation>Pasan a tener servicio</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Left out</source>
<translation>Sin servicio</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Still overflows</source>
<translation>Sigue desbordándose</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Cheapest remedy: more emptyings</source>
<translation>Solución más barata: más vaciados</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Cheapest remedy: more containers</source>
<translation>Solución más barata: más contenedores</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Cheapest remedy: more emptyings and containers</source>
<translation>Solución más barata: más vaciados y contenedores</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>No remedy at this site</source>
<translation>Sin solución en este punto</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Container for {stream}</source>
<translation>Contenedor de {stream}</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Only some streams in reach</source>
<translation>Solo algunas fracciones al alcance</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>kg a person
and year</source>
<translation>kg por persona
y año</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Days between
emptyings</source>
<translation>Días entre
vaciados</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Reach
(m)</source>
<translation>Alcance
(m)</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Share to
serve</source>
<translation>Cobertura
objetivo</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Its names in
today's list</source>
<translation>Nombres en
la lista actual</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Days
today</source>
<translation>Días
hoy</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Brought from
(m at most)</source>
<translation>Se trae desde
(m como máx.)</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Disposal fee
(a tonne)</source>
<translation>Tasa de tratam.
(por tonelada)</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Life
(years)</source>
<translation>Vida útil
(años)</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Upkeep
a year</source>
<translation>Mantenim.
anual</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Cost of an
emptying</source>
<translation>Coste por
vaciado</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Only for
these streams</source>
<translation>Solo estas
fracciones</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>“kg_m3” of {names} is about as light as air. Give the density in kilograms, not in tonnes.</source>
<translation>El valor de «kg_m3» de {names} es casi tan bajo como el del aire. Indique la densidad en kilogramos, no en toneladas.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Write the days between emptyings, such as 7, or 3.5 7 14 for a choice.</source>
<translation>Escriba los días entre vaciados, como 7, o bien 3.5 7 14 para dar varias opciones.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Write a figure that is at least the reach. Leave the cell empty to use three times the reach.</source>
<translation>Escriba una cifra igual o mayor que el alcance. Deje la celda en blanco para usar el triple del alcance.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>There is no stream “{name}”. Name some of {names}, or leave the cell empty for all streams.</source>
<translation>No existe la fracción «{name}». Indique alguna de estas: {names}. O deje la celda en blanco para admitirlas todas.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Waste streams</source>
<translation>Fracciones</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Container types</source>
<translation>Tipos de contenedor</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Write {one} if you mean one figure, or {two} if you mean a choice.</source>
<translation>Escriba {one} si se trata de una sola cifra, o {two} si son varias opciones.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>The containers collect {n} of the {all} tonnes a year.</source>
<translation>Los contenedores recogen {n} de las {all} toneladas anuales.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>The other {n} tonnes are too far from any container, and are not collected.</source>
<translation>Las otras {n} toneladas quedan demasiado lejos de cualquier contenedor y no se recogen.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>With the plan, containers still overflow at {n} {n:site|sites}: {names}.</source>
<translation>Con el plan, los contenedores siguen desbordándose en {n} {n:punto|puntos}: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>{n} {n:container serves|containers serve} none of these homes, but {n:adds|add} {cost} a year to the cost.</source>
<translation>{n} {n:contenedor no atiende|contenedores no atienden} a ninguno de estos inmuebles, pero {n:añade|añaden} {cost} al coste anual.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>With the containers that were set by hand, the plan breaks {n} {n:rule|rules}.</source>
<translation>Con los contenedores fijados a mano, el plan incumple {n} {n:regla|reglas}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>With this plan, {share} of {people} have containers for {streams} within {reach}.</source>
<translation>Con este plan, el {share} del total de {people} tiene contenedores de {streams} a un máximo de {reach}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>No container is bought.</source>
<translation>No se compra ningún contenedor.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>The plan buys {n} {n:container|containers} for {price}.</source>
<translation>El plan prevé comprar {n} {n:contenedor|contenedores} por {price}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>It opens {n} new {n:site|sites}.</source>
<translation>Se {n:abre|abren} {n} {n:punto nuevo|puntos nuevos}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>The whole system then costs {cost} a year, which is {each} for each {one}.</source>
<translation>El coste total del sistema asciende a {cost} al año, es decir, {each} por {one}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>measured at {n} of {all} sites</source>
<translation>medido en {n} de {all} puntos</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>None of today's containers whose size is known overflows.</source>
<translation>No se desborda ninguno de los contenedores actuales cuyo tamaño se conoce.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>It is not known whether today's containers overflow, because their sizes are not known.</source>
<translation>No se sabe si los contenedores actuales se desbordan, porque se desconoce su tamaño.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>None of today's containers overflows.</source>
<translation>Ninguno de los contenedores actuales se desborda.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>more emptyings in {n} {n:case|cases}</source>
<translation>más vaciados en {n} {n:caso|casos}</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>more containers in {n} {n:case|cases}</source>
<translation>más contenedores en {n} {n:caso|casos}</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>more emptyings and more containers in {n} {n:case|cases}</source>
<translation>más vaciados y más contenedores en {n} {n:caso|casos}</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>Today, containers overflow at {n} {n:site|sites}.</source>
<translation>Hoy se desbordan contenedores en {n} {n:punto|puntos}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>{left} of the budget of {budget} is not spent.</source>
<translation>Del presupuesto de {budget} quedan {left} sin gastar.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>{n} m²</source>
<translation>{n} m²</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>{least} to {most} m²</source>
<translation>entre {least} y {most} m²</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>A site has {space} for containers. If the emptyings are evenly spaced, a container gets at most {fill:%} full.</source>
<translation>Cada punto dispone de {space} para contenedores. Si los vaciados se hacen a intervalos iguales, un contenedor se llena como máximo al {fill:%}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>With the containers that were set by hand, the plan keeps every rule.</source>
<translation>Con los contenedores fijados a mano, el plan cumple todas las reglas.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>Buy {n} {n:container|containers} for {price}.</source>
<translation>Comprar {n} {n:contenedor|contenedores} por {price}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>Buy no new container.</source>
<translation>No comprar ningún contenedor nuevo.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>Open {n} new collection {n:site|sites}.</source>
<translation>Abrir {n} {n:nuevo punto|nuevos puntos} de recogida.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>It adds containers at {n} of today's sites.</source>
<translation>Se añaden contenedores en {n} de los puntos actuales.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>Today's containers are assumed to cost {cost} a year.</source>
<translation>Se supone que los contenedores actuales cuestan {cost} al año.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>The cost of preparing the new sites is not included.</source>
<translation>No se incluye el coste de acondicionar los puntos nuevos.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>These costs include disposal fees and sales.</source>
<translation>Estos costes incluyen las tasas de tratamiento y las ventas.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>A cost below 0 is an income.</source>
<translation>Un coste negativo es un ingreso.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>That makes {n} cases, because each stream counts separately.</source>
<translation>Son {n} casos, porque cada fracción cuenta por separado.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>Without a new site, the cheapest remedy is {cures}.</source>
<translation>Sin abrir un punto nuevo, la solución más barata es esta: {cures}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>In {n} {n:case|cases}, only a new site helps.</source>
<translation>En {n} {n:caso|casos}, la única solución es un punto nuevo.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>More space at these sites would help, and so would a candidate site nearer to the homes.</source>
<translation>Ayudaría disponer de más espacio en estos puntos, o de una ubicación candidata más cercana a los inmuebles.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>With the plan, no container overflows.</source>
<translation>Con el plan no se desborda ningún contenedor.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>A longer search may find a use for this money.</source>
<translation>Una búsqueda más larga podría encontrar un uso para este dinero.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>The containers were set by hand at: {names}.</source>
<translation>Los contenedores se fijaron a mano en: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>Each new site takes every stream.</source>
<translation>Cada punto nuevo admite todas las fracciones.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>{name}: {share:%} within {reach} ({today:%} today).</source>
<translation>{name}: {share:%} a un máximo de {reach} (hoy, {today:%}).</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>{share:%} have every stream within reach.</source>
<translation>El {share:%} tiene todas las fracciones a su alcance.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>Today, {share} do.</source>
<translation>Hoy ese porcentaje es del {share}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>{others} and {last}</source>
<translation>{others} y {last}</translation>
</message>
<message>
<location filename="../../algorithms/containers/containers.py" />
<source>closes the site</source>
<translation>cierra el punto</translation>
</message>
<message>
<location filename="../../algorithms/containers/containers.py" />
<source>still overflows</source>
<translation>sigue desbordándose</translation>
</message>
<message>
<location filename="../../algorithms/containers/containers.py" />
<source>more emptyings</source>
<translation>más vaciados</translation>
</message>
<message>
<location filename="../../algorithms/containers/containers.py" />
<source>other sites take waste</source>
<translation>otros puntos reciben residuos</translation>
</message>
<message>
<location filename="../../algorithms/containers/containers.py" />
<source>more emptyings and containers</source>
<translation>más vaciados y contenedores</translation>
</message>
<message>
<location filename="../../algorithms/containers/containers.py" />
<source>more containers</source>
<translation>más contenedores</translation>
</message>
<message>
<location filename="../../algorithms/containers/containers.py" />
<source>{stream}: {containers}, every {days} {days:day|days}</source>
<translation>{stream}: {containers}, cada {days} {days:día|días}</translation>
</message>
<message>
<location filename="../../algorithms/containers/containers.py" />
<source>{n} new</source>
<translation>{n} {n:nuevo|nuevos}</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>The size of one container, for each material of a row. Leave this empty to use a field such as “litres”. A container of unknown size is assumed not to overflow.</source>
<translation>El tamaño de un contenedor, para cada material de una fila. Déjelo en blanco para usar un campo como «litres». Se supone que un contenedor de tamaño desconocido no se desborda.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>The area that containers may take up: a field, a number or an expression. Leave this empty to use a field “space”, or else 12 m². It also applies to today's sites, if their layer has the same fields.</source>
<translation>La superficie que pueden ocupar los contenedores: un campo, un número o una expresión. Déjelo en blanco para usar un campo «space» o, si no lo hay, 12 m². También se aplica a los puntos actuales, si su capa tiene los mismos campos.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>What each new site costs in a year, apart from its containers: a field, a number or an expression. Leave this empty if sites cost nothing.</source>
<translation>Lo que cuesta al año cada punto nuevo, sin contar sus contenedores: un campo, un número o una expresión. Déjelo en blanco si los puntos no cuestan nada.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>Litres today, of each container</source>
<translation>Litros actuales, de cada contenedor</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>Space at a site (m²)</source>
<translation>Espacio por punto (m²)</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>Yearly site cost</source>
<translation>Coste anual del punto</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>The container types and their prices (CONTAINER_TYPES) are assumed. They are typical figures, not this town's.</source>
<translation>Los tipos de contenedor y sus precios (CONTAINER_TYPES) son valores de referencia supuestos, no datos de este municipio.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>The costs are in euros, not in {sign}, because the container prices are typical ones.</source>
<translation>Los costes están en euros y no en {sign}, porque los precios de los contenedores son de referencia.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>“count” is above {n} containers in {features}. Correct it, or rename the field.</source>
<translation>«count» supera los {n} contenedores en {features}. Corríjalo o cambie el nombre del campo.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>the rows that take each stream: {counts}.</source>
<translation>filas que admiten cada fracción: {counts}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>A table with the columns {columns}. Leave this empty to use typical figures for {starter}.</source>
<translation>Una tabla con las columnas {columns}. Déjelo en blanco para usar valores de referencia para {starter}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>The target shares, and the amounts of waste before measuring, are typical figures (STREAMS).</source>
<translation>Los objetivos de cobertura y las cantidades de residuos antes del ajuste con las mediciones son valores de referencia (STREAMS).</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>The typical prices are euros. They are shown as {sign}, but were not converted.</source>
<translation>Los precios de referencia están en euros. Se muestran como {sign}, pero no se han convertido.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>The typical container prices are in euros, and cannot be added to your sums in {sign}. Give CONTAINER_TYPES with your own prices, or give all sums in euros.</source>
<translation>Los precios de referencia de los contenedores están en euros y no se pueden sumar a sus importes en {sign}. Indique CONTAINER_TYPES con sus propios precios, o dé todos los importes en euros.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>the size of the containers depends on the number of people. Set WEIGHT to the people in each home: a field, or a number such as 2.5.</source>
<translation>el tamaño de los contenedores depende del número de personas. Indique en WEIGHT las personas de cada inmueble: un campo o un número como 2.5.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>The size of {n} of today's containers is not known (EXISTING_LITRES). They are assumed to be large enough, and to cost as much as this type: {type}.</source>
<translation>Se desconoce el tamaño de {n} de los contenedores actuales (EXISTING_LITRES). Se supone que {n:es lo bastante grande y cuesta|son lo bastante grandes y cuestan} lo mismo que este tipo: {type}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>EXISTING_LITRES gives {litres} litres in {features}, but containers hold from {least} to {most} litres. Correct the figures. If they are in m³, multiply them by 1000.</source>
<translation>EXISTING_LITRES da {litres} litros en {features}, pero los contenedores tienen entre {least} y {most} litros. Corrija las cifras. Si están en m³, multiplíquelas por 1000.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>no field says what each site takes (MATERIALS), so all sites are assumed to take {stream}.</source>
<translation>ningún campo indica qué admite cada punto (MATERIALS), por lo que se supone que todos admiten {stream}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>{n} of today's sites {n:takes|take} only other waste, and {n:is|are} not counted. To count such waste ({names}), add it to the column “materials” in STREAMS.</source>
<translation>De los puntos actuales, {n} solo {n:admite|admiten} otros residuos y no se {n:computa|computan}. Para contar esos residuos ({names}), añádalos a la columna «materials» de STREAMS.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>glass, paper and packaging</source>
<translation>vidrio, papel y envases</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>side-loaded, wheeled and underground</source>
<translation>contenedores de carga lateral, con ruedas y soterrados</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>The amounts of waste and the target shares (STREAMS) are assumed. They are typical figures, not this town's.</source>
<translation>Las cantidades de residuos y los objetivos de cobertura (STREAMS) son valores de referencia supuestos, no datos de este municipio.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>this layer has no SPACE, so each of its sites is assumed to have the candidates' median of {n} m².</source>
<translation>esta capa no tiene SPACE, por lo que se supone que cada uno de sus puntos tiene {n} m², la mediana de las candidatas.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>These are m³</source>
<translation>Son m³</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>The containers of an earlier run, after you have edited them. The tool then only prices and checks this plan. Each row needs site_id, stream, type, count and days.</source>
<translation>Los contenedores de una ejecución anterior, una vez que los haya editado. La herramienta se limita entonces a calcular el coste de este plan y a comprobarlo. Cada fila necesita site_id, stream, type, count y days.</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>The listed sites get exactly these containers. An example is “stream, type, count, days, site_id | glass, wheeled, 2, 14, 17”. The columns lon and lat can also identify the site.</source>
<translation>Los puntos indicados reciben exactamente estos contenedores. Por ejemplo: «stream, type, count, days, site_id | glass, wheeled, 2, 14, 17». El punto también se puede identificar con las columnas lon y lat.</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>Containers to check as they stand</source>
<translation>Contenedores que comprobar tal como están</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>Containers set by hand at some sites</source>
<translation>Contenedores fijados a mano en algunos puntos</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>site_id and the position do not name the same site in {features}. Move the points onto their site, or clear site_id. If the candidates were edited, give the earlier sites as START_PLAN too.</source>
<translation>site_id y la posición no corresponden al mismo punto de recogida en {features}. Mueva los objetos a su punto de recogida o borre site_id. Si se han editado las candidatas, indique también los puntos anteriores en START_PLAN.</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>there is no open candidate site and none of today's sites at {features}. Correct the rows, or give their positions as ADDED_SITES.</source>
<translation>no hay ninguna ubicación candidata disponible ni ningún punto actual en la posición de {features}. Corrija las filas o indique sus posiciones en ADDED_SITES.</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>“count” is not a whole number from 0 to {most} in {features}. Correct it.</source>
<translation>«count» no es un número entero de 0 a {most} en {features}. Corríjalo.</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>“days” needs the days between emptyings in {features}. Fill them in.</source>
<translation>faltan en «days» los días entre vaciados de {features}. Complételos.</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>the container type is not allowed for the stream in {features}. Choose another type, or allow it in CONTAINER_TYPES.</source>
<translation>el tipo de contenedor no está permitido para la fracción en {features}. Elija otro tipo o permítalo en CONTAINER_TYPES.</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>“days” in {features} differs from another row for the same site and stream. Give both the same.</source>
<translation>en {features}, «days» no coincide con otra fila del mismo punto y la misma fracción. Ponga el mismo valor en ambas.</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>“{column}” is not known in {features}. Write one of: {names}.</source>
<translation>no se reconoce el valor de «{column}» en {features}. Escriba uno de estos: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>this layer lacks the {n:column|columns} {names}. It has: {fields}.</source>
<translation>a esta capa le {n:falta la columna|faltan las columnas} {names}. Tiene estas: {fields}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>Schools, markets and shops. The layer has a column for each stream, such as “glass”, in kg a year. They bring their waste to the nearest site, but do not count as residents.</source>
<translation>Centros escolares, mercados y comercios. La capa tiene una columna por fracción, como «glass», en kg al año. Llevan sus residuos al punto más cercano, pero no cuentan como habitantes.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>A table with the columns site_id, stream, and kg_year or fill_day, such as the result of “Measured waste”. The amounts at all other sites are scaled like those at the measured sites.</source>
<translation>Una tabla con las columnas site_id, stream y kg_year o fill_day, como el resultado de «Residuos medidos». Las cantidades de los demás puntos se ajustan en la misma proporción que las de los puntos medidos.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>Other producers of waste</source>
<translation>Otros productores de residuos</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>Measured amounts</source>
<translation>Cantidades medidas</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>{n} other {n:producer is|producers are} said to bring {tonnes} tonnes a year.</source>
<translation>según los datos, {n} {n:productor más lleva|productores más llevan} {tonnes} toneladas al año.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>“{field}” is negative in {features}. Correct them.</source>
<translation>«{field}» es negativo en {features}. Corrija esos valores.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>“fill_day” is too high in {features}. It is a share: write 8 % as 0.08.</source>
<translation>«fill_day» es demasiado alto en {features}. Es una proporción: escriba el 8 % como 0.08.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>a site and its stream are listed again in {features}. Keep one row for each.</source>
<translation>un punto y su fracción se repiten en {features}. Deje una sola fila por punto y fracción.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>“stream” is empty in {features}, whose sites take several streams. Fill it in.</source>
<translation>«stream» está en blanco en {features}, cuyos puntos admiten varias fracciones. Complételo.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>A cost table has no trips for PRODUCERS. Use streets or straight lines, or clear PRODUCERS.</source>
<translation>Una tabla de costes no contiene trayectos para PRODUCERS. Use calles o líneas rectas, o deje PRODUCERS en blanco.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>this layer needs a column for each stream ({streams}), with the kg a year. It has: {fields}.</source>
<translation>esta capa necesita una columna por fracción ({streams}), con los kg al año. Tiene estas: {fields}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>there is no column for {streams}, so these producers are assumed to bring none of it.</source>
<translation>no hay ninguna columna para {streams}, por lo que se supone que estos productores no aportan esos residuos.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>this layer needs the columns site_id, stream, and kg_year or fill_day. It has: {fields}. To make such a table from a log, use “Measured waste”.</source>
<translation>esta capa necesita las columnas site_id, stream y kg_year o fill_day. Tiene estas: {fields}. Para crear esa tabla a partir de un registro de lecturas, use «Residuos medidos».</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>no row has a figure in kg_year or fill_day. Fill them in, or clear MEASURED.</source>
<translation>ninguna fila tiene una cifra en kg_year ni en fill_day. Complete las cifras o deje MEASURED en blanco.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>no row is for a stream that one of today's sites takes. Check its column “stream”.</source>
<translation>ninguna fila corresponde a una fracción que admita alguno de los puntos actuales. Revise su columna «stream».</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>{n} {n:row is|rows are} not used, because this plan has no such site or stream: {rows}.</source>
<translation>no se {n:usa|usan} {n} {n:fila|filas}, porque este plan no tiene ese punto o esa fracción: {rows}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>The size of {n} measured {n:container is|containers is} not known (EXISTING_LITRES), so {n:it is|each is} assumed to hold {litres} litres.</source>
<translation>Se desconoce el tamaño de {n} {n:contenedor medido|contenedores medidos} (EXISTING_LITRES), por lo que se supone que {n:tiene|cada uno tiene} {litres} litros.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>People come to a recycling centre from far away. What it gets beyond its neighbours' waste is assumed to stay with it, and does not raise the amounts elsewhere.</source>
<translation>A un punto limpio acude gente de lejos. Se supone que lo que recibe además de los residuos de sus vecinos sigue llegando allí, y no aumenta las cantidades en otros puntos.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>MEASURED describes today's sites. Give today's sites (EXISTING), or clear MEASURED.</source>
<translation>MEASURED describe los puntos actuales. Indique los puntos actuales (EXISTING) o deje MEASURED en blanco.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>none of its ids ({ids}) is one of today's sites. Set EXISTING_ID to the field of {today} that has them.</source>
<translation>ninguno de sus id ({ids}) corresponde a un punto actual. Indique en EXISTING_ID el campo de {today} que los contiene.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>its ids fit both “{one}” and “{other}” of {today}, which mean different sites. Set EXISTING_ID to one.</source>
<translation>sus id encajan tanto con «{one}» como con «{other}» de {today}, que designan puntos distintos. Indique uno de los dos en EXISTING_ID.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>The measured sites for {stream} get {share:%} of the assumed amount. The amounts at the other sites are scaled in the same way.</source>
<translation>Los puntos con mediciones de {stream} reciben el {share:%} de la cantidad supuesta. Las cantidades de los demás puntos se ajustan en la misma proporción.</translation>
</message>
<message>
<location filename="../../algorithms/currency.py" />
<source>Prices are assumed to be in {code}. Set CURRENCY to name another currency.</source>
<translation>Se supone que los precios están en {code}. Indique en CURRENCY otra moneda si es necesario.</translation>
</message>
<message>
<location filename="../../algorithms/currency.py" />
<source>The currency of the prices is not known. Set CURRENCY to name it.</source>
<translation>Se desconoce la moneda de los precios. Indíquela en CURRENCY.</translation>
</message>
<message>
<location filename="../../algorithms/places/bare_streets.py" />
<source>{share:%} of the residential streets (about {km} km) have no home along them{where}. Homes seem to be missing from the data, and the plan does not count their residents. “Estimate demand” can add them from a population raster or census areas (CENSUS).</source>
<translation>El {share:%} de las calles residenciales (unos {km} km) no tiene ningún inmueble{where}. Parece que faltan inmuebles en los datos, y el plan no cuenta a sus habitantes. «Estimar la demanda» puede añadirlos a partir de un ráster de población o de áreas censales (CENSUS).</translation>
</message>
<message>
<location filename="../../algorithms/places/bare_streets.py" />
<source>, such as {names}</source>
<translation>; es el caso de {names}</translation>
</message>
<message>
<location filename="../../algorithms/places/demand.py" />
<source>Homes (points, buildings or areas)</source>
<translation>Inmuebles (puntos, edificios o áreas)</translation>
</message>
<message>
<location filename="../../algorithms/places/demand.py" />
<source>The homes that need a site. A building counts at its centre. The people of an area or a grid cell are spread over it.</source>
<translation>Los inmuebles que necesitan un punto de recogida. Un edificio se sitúa en su centro. La población de un área o de una celda de cuadrícula se reparte por su superficie.</translation>
</message>
<message>
<location filename="../../algorithms/places/demand.py" />
<source>People (or another weight)</source>
<translation>Personas (u otro peso)</translation>
</message>
<message>
<location filename="../../algorithms/places/demand.py" />
<source>How much each home counts: a field, a number or an expression. Leave this empty to use the people that Dropsite has estimated, or else to count each home as 1.</source>
<translation>Cuánto cuenta cada inmueble: un campo, un número o una expresión. Déjelo en blanco para usar la población que haya estimado Dropsite o, si no la hay, para contar cada inmueble como 1.</translation>
</message>
<message>
<location filename="../../algorithms/places/demand.py" />
<source>people are assumed to live evenly spread over {n:the one large area|each of the large areas}.</source>
<translation>se supone que la población se reparte de manera uniforme por {n:la única área grande|cada una de las áreas grandes}.</translation>
</message>
<message>
<location filename="../../algorithms/places/demand.py" />
<source>The residents of each home are estimated, not counted.</source>
<translation>El número de habitantes de cada inmueble es una estimación, no un recuento.</translation>
</message>
<message>
<location filename="../../algorithms/places/demand.py" />
<source>WEIGHT “{text}” is 0 everywhere. Choose another field, or leave it empty.</source>
<translation>WEIGHT «{text}» es 0 en todos los objetos. Elija otro campo o déjelo en blanco.</translation>
</message>
<message>
<location filename="../../algorithms/places/demand.py" />
<source>the areas cover {km2} km². That is too much ground for a reach of {reach} m. Plan one part at a time. Or run “Estimate demand” with these areas as CENSUS, and with buildings or streets.</source>
<translation>las áreas abarcan {km2} km². Es demasiada superficie para un alcance de {reach} m. Planifique por partes. O ejecute «Estimar la demanda» con estas áreas como CENSUS y con edificios o calles.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>Today's sites</source>
<translation>Puntos actuales</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>The collection sites that are open today. They stay open, and do not count as new sites.</source>
<translation>Los puntos de recogida que están abiertos hoy. Siguen abiertos y no cuentan como puntos nuevos.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>Material fields (which say what a site takes)</source>
<translation>Campos de materiales (qué admite cada punto)</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>One field with lists such as “glass;paper”; or a field for each material, with X, yes or 1; or OpenStreetMap's other_tags. Leave this empty to use a field with a name like “materials”.</source>
<translation>Un campo con listas como «glass;paper»; o un campo por material, con X, sí o 1; o el campo other_tags de OpenStreetMap. Déjelo en blanco para usar un campo con un nombre como «materials».</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>Further words for yes</source>
<translation>Otras palabras para «sí»</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>Other words that mean yes in the material fields. The usual words of many languages are already known.</source>
<translation>Otras palabras que significan «sí» en los campos de materiales. Ya se reconocen las habituales de muchos idiomas.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>Join today's containers into one site within (metres)</source>
<translation>Distancia para unir contenedores actuales en un punto (metros)</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>Containers this close together count as one site, with their capacities and materials added up. A candidate this close counts as that site. Leave this empty to join only rows at the same position, or within 15 m in an OpenStreetMap file. -1 keeps all rows apart.</source>
<translation>Los contenedores que no distan más entre sí cuentan como un solo punto, y se suman sus capacidades y materiales. Una candidata que esté igual de cerca cuenta como ese punto. Déjelo en blanco para unir solo las filas con la misma posición o, en un archivo de OpenStreetMap, las que disten hasta 15 m. Con -1 no se une ninguna fila.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>{merged}, so {rows} rows make {n} {n:site|sites}.</source>
<translation>{merged}, por lo que {rows} filas forman {n} {n:punto|puntos}.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>Material (only today's sites that take it count)</source>
<translation>Material (solo cuentan los puntos actuales que lo admiten)</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>For example “glass”, or a list of materials. Kinds of the material count too, such as glass_bottles. Leave this empty to count all of today's sites.</source>
<translation>Por ejemplo «glass», o una lista de materiales. También cuentan las variedades del material, como glass_bottles. Déjelo en blanco para contar todos los puntos actuales.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>MERGE_WITHIN must be 0 or more, or -1 to keep all rows apart.</source>
<translation>MERGE_WITHIN debe ser 0 o más, o -1 para no unir ninguna fila.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>the materials are: {names}.</source>
<translation>los materiales son: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>{n} of {all} {all:site|sites} {n:takes|take} {material}.</source>
<translation>{n} de {all} {all:punto|puntos} {n:admite|admiten} {material}.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>rows within {metres} m of each other are one site</source>
<translation>las filas que distan hasta {metres} m entre sí son un solo punto</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>rows at the same position are one site (set MERGE_WITHIN to -1 to keep them apart)</source>
<translation>las filas con la misma posición son un solo punto (ponga MERGE_WITHIN en -1 para no unirlas)</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>some rows form chains in which each is near the next. That makes sites up to {metres} m long, which begin at {features}. Each such site counts at one point only.</source>
<translation>algunas filas forman cadenas en las que cada una está cerca de la siguiente. Así resultan puntos de recogida de hasta {metres} m de largo, que empiezan en {features}. Cada uno de ellos se sitúa en una sola posición.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>{n} of the {all} entries in the list of today's sites {n:has|have} no material on record, and {n:is|are} not counted.</source>
<translation>En {n} de las {all} entradas de la lista de puntos actuales no consta el material, por lo que no se {n:computa|computan}.</translation>
</message>
<message>
<location filename="../../algorithms/places/id_choice.py" />
<source>the ids in {table} could mean the field “{field}” or the feature ids. Set {parameter} to “{fid}” for the feature ids. Or set it to “{field}”, which must have no empty or repeated values.</source>
<translation>los id de {table} pueden referirse al campo «{field}» o a los id de los objetos. Ponga {parameter} en «{fid}» para usar los id de los objetos. O póngalo en «{field}», que no debe tener valores en blanco ni repetidos.</translation>
</message>
<message>
<location filename="../../algorithms/places/id_choice.py" />
<source>its field “{field}” has the ids of {table}, and is used.</source>
<translation>se usa su campo «{field}», que contiene los id de {table}.</translation>
</message>
<message>
<location filename="../../algorithms/places/id_choice.py" />
<source>Use the feature ids</source>
<translation>Usar los id de los objetos</translation>
</message>
<message>
<location filename="../../algorithms/places/materials.py" />
<source>{parameter} needs to know what each site takes. Set MATERIALS to the fields that record it, or add a field “materials” with words such as “glass;paper”.</source>
<translation>{parameter} necesita saber qué admite cada punto. Indique en MATERIALS los campos que lo registran, o añada un campo «materials» con palabras como «glass;paper».</translation>
</message>
<message>
<location filename="../../algorithms/places/materials.py" />
<source>“{field}” says neither yes nor no to “{name}” or another material in {features}. That counts as no.</source>
<translation>«{field}» no dice ni sí ni no a «{name}» o a otro material en {features}. Eso cuenta como no.</translation>
</message>
<message>
<location filename="../../algorithms/places/materials.py" />
<source>“{field}” says what is not taken in {features}, such as “{text}”. List only what is taken there.</source>
<translation>«{field}» indica lo que no se admite en {features}, como «{text}». Indique solo lo que sí se admite.</translation>
</message>
<message>
<location filename="../../algorithms/places/materials.py" />
<source>MATERIAL is given, but no point has a material. Set MATERIALS to the fields that record them.</source>
<translation>Se ha indicado MATERIAL, pero ningún punto tiene materiales. Indique en MATERIALS los campos que los registran.</translation>
</message>
<message>
<location filename="../../algorithms/places/materials.py" />
<source>no point accepts “{name}”. The materials here are: {present}.</source>
<translation>ningún punto admite «{name}». Los materiales que hay son: {present}.</translation>
</message>
<message>
<location filename="../../algorithms/places/names.py" />
<source>Leave this empty to use a field with a name like “name” whose values differ from site to site.</source>
<translation>Déjelo en blanco para usar un campo con un nombre como «name» cuyos valores cambien de un punto a otro.</translation>
</message>
<message>
<location filename="../../algorithms/places/names.py" />
<source>Name field of today's sites</source>
<translation>Campo de nombre de los puntos actuales</translation>
</message>
<message>
<location filename="../../algorithms/places/names.py" />
<source>Streets for names and maps only</source>
<translation>Calles solo para nombres y mapas</translation>
</message>
<message>
<location filename="../../algorithms/places/names.py" />
<source>These streets give the new sites their names, and are the background of the report's maps. Leave this empty to use the streets that people travel on.</source>
<translation>Estas calles dan nombre a los puntos nuevos y sirven de fondo a los mapas del informe. Déjelo en blanco para usar las calles por las que se desplaza la población.</translation>
</message>
<message>
<location filename="../../algorithms/places/names.py" />
<source>Street name field</source>
<translation>Campo de nombre de la calle</translation>
</message>
<message>
<location filename="../../algorithms/places/names.py" />
<source>Leave this empty to use a field with a name like “name”.</source>
<translation>Déjelo en blanco para usar un campo con un nombre como «name».</translation>
</message>
<message>
<location filename="../../algorithms/places/names.py" />
<source>Name field of the candidates</source>
<translation>Campo de nombre de las candidatas</translation>
</message>
<message>
<location filename="../../algorithms/places/site_names.py" />
<source>plot {id}</source>
<translation>parcela {id}</translation>
</message>
<message>
<location filename="../../algorithms/plain_words.py" />
<source>“{text}”</source>
<translation>«{text}»</translation>
</message>
<message>
<location filename="../../algorithms/plain_words.py" />
<source>none</source>
<translation>ninguno</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>This plan is not proven to be the best, but it is within {gap} of the best possible plan.</source>
<translation>No se ha demostrado que este plan sea el mejor, pero difiere como máximo un {gap} del mejor plan posible.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>The aim is the greatest expected use of the sites. This plan reaches {objective}.</source>
<translation>El objetivo es que el uso previsto de los puntos sea el mayor posible. Este plan alcanza {objective}.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>Its score is {objective}. No plan can do better than {bound}.</source>
<translation>Su puntuación es {objective}. Ningún plan puede lograr un valor mejor que {bound}.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>{gap}, with sites kept</source>
<translation>{gap}, con puntos mantenidos</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>proven</source>
<translation>demostrado</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>is the most that a better plan could gain</source>
<translation>es lo máximo que podría ganar un plan mejor</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>Containers were set by hand. The plan is priced and checked, but a better one may exist.</source>
<translation>Los contenedores se han fijado a mano. Se ha calculado el coste del plan y se ha comprobado, pero puede haber otro mejor.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>The search kept the other sites, and added at most {n} {n:site|sites} nearby.</source>
<translation>La búsqueda ha mantenido los demás puntos y ha añadido como máximo {n} en las cercanías.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>Within these limits, no plan is more than {gap} better.</source>
<translation>Dentro de estos límites, ningún plan es más de un {gap} mejor.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>This order is proven optimal. No other order of these sites does better.</source>
<translation>Está demostrado que este orden es óptimo. Ningún otro orden de estos puntos da mejor resultado.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>This plan is proven optimal. Under these rules, no plan has cheaper containers and emptying.</source>
<translation>Está demostrado que este plan es óptimo. Con estas reglas, ningún plan gasta menos en contenedores y vaciado.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>This plan is proven optimal. Under these rules, no other plan on these candidate sites does better.</source>
<translation>Está demostrado que este plan es óptimo. Con estas reglas y estas ubicaciones candidatas, ningún otro plan da mejor resultado.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>No round serves more people. It is not proven that this is the shortest round that serves as many.</source>
<translation>Ningún recorrido atiende a más personas. No se ha demostrado que este sea el más corto de los que atienden a otras tantas.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>No plan does better on the main aim. A second aim, such as shorter trips, might still be improved.</source>
<translation>Ningún plan es mejor en el objetivo principal. Quizá aún pueda mejorarse un objetivo secundario, como acortar los trayectos.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>This plan is the best that was found. It is not proven optimal.</source>
<translation>Este plan es el mejor que se ha encontrado. No se ha demostrado que sea óptimo.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>This plan is not proven optimal, but a better plan could gain at most {gap}.</source>
<translation>No se ha demostrado que este plan sea óptimo, pero uno mejor ganaría como máximo un {gap}.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>Every plan needs at least {n} new sites.</source>
<translation>Cualquier plan necesita al menos {n} {n:punto nuevo|puntos nuevos}.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>No plan serves more than {n} {people}.</source>
<translation>Ningún plan atiende a más de {n} {people}.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>No plan can cost less than {bound} a year.</source>
<translation>Ningún plan puede costar menos de {bound} al año.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>Before disposal fees and sales, this plan costs {cost} a year, and no plan can cost less than {bound}.</source>
<translation>Sin contar las tasas de tratamiento ni las ventas, este plan cuesta {cost} al año, y ningún plan puede costar menos de {bound}.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>The score weighs the length of the round against the people who are left out. A lower score is better.</source>
<translation>La puntuación pondera la longitud del recorrido y las personas que quedan sin servicio. Cuanto más baja, mejor.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>Checked</source>
<translation>Comprobado</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>but not optimised, since containers were set by hand</source>
<translation>pero no optimizado, pues hay contenedores fijados a mano</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>Proven</source>
<translation>Garantía</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>to be the best small change to the earlier plan</source>
<translation>de ser el mejor cambio pequeño del plan anterior</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>{what}, with the earlier sites kept</source>
<translation>{what}, si se mantienen los puntos anteriores</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>Not proven</source>
<translation>Sin garantía</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>to be the best plan</source>
<translation>de ser el mejor plan</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>at most above the best possible plan</source>
<translation>de desviación máxima respecto al mejor plan</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>The search kept the other sites, and added containers only nearby.</source>
<translation>La búsqueda ha mantenido los demás puntos y solo ha añadido contenedores en las cercanías.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>The search kept at least {n} {n:site|sites} of the earlier plan.</source>
<translation>La búsqueda ha mantenido al menos {n} {n:punto|puntos} del plan anterior.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>Within these limits, no plan does better.</source>
<translation>Dentro de estos límites, ningún plan es mejor.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>The score is the sum of everyone's trips.</source>
<translation>La puntuación es la suma de los trayectos de toda la población.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>The score is the number served, added up over the years.</source>
<translation>La puntuación es la población atendida, sumada año tras año.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>to be the best on the main aim</source>
<translation>de ser el mejor en el objetivo principal</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Measured waste</source>
<translation>Residuos medidos</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>How much waste does each site really get?</source>
<translation>¿Cuántos residuos recibe realmente cada punto?</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Reads a log of weighings or fill readings. For each site it gives the amount of waste, how much that varies, and the longest safe time between emptyings. It finds the emptyings itself, and leaves out gaps, spikes and stuck sensors.</source>
<translation>Lee un registro de pesajes o de lecturas de llenado. Para cada punto da la cantidad de residuos, cuánto varía y el intervalo seguro más largo entre vaciados. Detecta por sí misma los vaciados y omite las lagunas, los picos y los sensores atascados.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Give its result to “Container plan” as the measured amounts.</source>
<translation>Use su resultado como cantidades medidas en «Plan de contenedores».</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>sensor,weighing,readings,fill level,rate,log,waste</source>
<translation>sensor,pesaje,lecturas,nivel de llenado,ritmo,registro,residuos</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>A table with one row for each reading. A wide table also works, with one column for each site or for each date.</source>
<translation>Una tabla con una fila por lectura. También sirve una tabla en formato ancho, con una columna por punto o por fecha.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>You can leave this empty if the name of the column says what the readings are.</source>
<translation>Puede dejarlo en blanco si el nombre de la columna indica de qué son las lecturas.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Leave this empty to have the column recognised.</source>
<translation>Déjelo en blanco para que la columna se reconozca automáticamente.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Leave this empty to use 100 for per cent, 0 for a distance, and each site's heaviest weighing for kilograms.</source>
<translation>Déjelo en blanco para usar 100 con porcentajes, 0 con distancias y el mayor pesaje de cada punto con kilogramos.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Only for distances. Leave this empty to use what each sensor usually reads after an emptying.</source>
<translation>Solo para distancias. Déjelo en blanco para usar lo que suele marcar cada sensor después de un vaciado.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>For dates such as 01/02/2024, if the log does not show which part is the day.</source>
<translation>Para fechas como 01/02/2024, si el registro no permite saber qué parte es el día.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Log of readings</source>
<translation>Registro de lecturas</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>The readings are</source>
<translation>Tipo de lecturas</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Site field</source>
<translation>Campo del punto</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Date field</source>
<translation>Campo de la fecha</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Reading field</source>
<translation>Campo de la lectura</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Stream field</source>
<translation>Campo de la fracción</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>The waste stream, such as “glass”, if the log does not name it.</source>
<translation>La fracción, como «glass», si el registro no la indica.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Reading of a full container</source>
<translation>Lectura de un contenedor lleno</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Reading of an empty container</source>
<translation>Lectura de un contenedor vacío</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Order of day and month</source>
<translation>Orden del día y el mes</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>A row for each site and stream.</source>
<translation>Una fila por punto y fracción.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Sites and streams that have an amount</source>
<translation>Puntos y fracciones con cantidad calculada</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Sites and streams that cannot be judged</source>
<translation>Puntos y fracciones que no se pueden valorar</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Reading the log…</source>
<translation>Leyendo el registro…</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>the readings are shares, so 1 is full.</source>
<translation>las lecturas son proporciones, por lo que 1 significa lleno.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>the readings hardly go above {n}, which is very low for per cent. Set FULL to the reading of a full container. Set it to 100 if the readings are per cent.</source>
<translation>las lecturas apenas superan {n}, un valor muy bajo para ser un porcentaje. Indique en FULL la lectura de un contenedor lleno. Ponga 100 si las lecturas son porcentajes.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>kg at an emptying</source>
<translation>kg por vaciado</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Per cent full</source>
<translation>Porcentaje de llenado</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Distance from a sensor</source>
<translation>Distancia desde un sensor</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>As the dates show it</source>
<translation>Según se deduzca de las fechas</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Day, month, year</source>
<translation>Día, mes, año</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Month, day, year</source>
<translation>Mes, día, año</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Year, month, day</source>
<translation>Año, mes, día</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>nothing says whether the readings are kilograms, per cent or distances. Set KIND.</source>
<translation>nada indica si las lecturas son kilogramos, porcentajes o distancias. Indíquelo en KIND.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>EMPTY is for distances, and must be more than FULL.</source>
<translation>EMPTY es para distancias y debe ser mayor que FULL.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>most of its dates cannot be read, such as “{date}”. Check TIME_FIELD.</source>
<translation>no se puede leer la mayoría de sus fechas, como «{date}». Revise TIME_FIELD.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>{n} {n:reading is|readings are} left out, because the date cannot be read: {dates}. If its letters are wrong, set ENCODING.</source>
<translation>se {n:omite|omiten} {n} {n:lectura|lecturas}, porque no se puede leer la fecha: {dates}. Si las letras están mal, indique ENCODING.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>{n} {n:reading is|readings are} left out, for lack of a site or a usable number.</source>
<translation>se {n:omite|omiten} {n} {n:lectura|lecturas}, por falta de un punto o de un número válido.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>It has too few readings.</source>
<translation>Tiene muy pocas lecturas.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Its readings hardly ever change. The sensor may be stuck.</source>
<translation>Sus lecturas casi nunca cambian. Puede que el sensor esté atascado.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Its readings jump up and down at random, or lie outside the container.</source>
<translation>Sus lecturas suben y bajan al azar, o quedan fuera de los límites del contenedor.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>No emptying was found, so its depth is not known. Set EMPTY.</source>
<translation>No se ha detectado ningún vaciado, por lo que se desconoce su profundidad. Indíquela en EMPTY.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Its readings show no waste coming in.</source>
<translation>Sus lecturas no muestran ninguna entrada de residuos.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>{share:%} a day</source>
<translation>un {share:%} al día</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>The readings give an amount for {n} of {all} sites. A typical container fills by {rate}.</source>
<translation>Las lecturas permiten calcular la cantidad de {n} de {all} puntos. Un contenedor típico se llena {rate}.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>{n} {n:amount is|amounts are} rough, because the readings are few or uneven.</source>
<translation>{n} {n:cantidad es aproximada|cantidades son aproximadas}, porque las lecturas son escasas o irregulares.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>The variation shows how much the amount differs from one emptying to the next. After the safe number of days, a container is full in only one case out of twenty.</source>
<translation>La variación indica cuánto cambia la cantidad de un vaciado a otro. Al cabo del número de días seguro, un contenedor solo está lleno en uno de cada veinte casos.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>{n} kg a year</source>
<translation>{n} kg al año</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>The readings give no amount for any site.</source>
<translation>Las lecturas no permiten calcular la cantidad de ningún punto.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>The readings give an amount for {n} of {all} sites. A typical site gets {rate}.</source>
<translation>Las lecturas permiten calcular la cantidad de {n} de {all} puntos. Un punto típico recibe {rate}.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Amount</source>
<translation>Cantidad</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Variation</source>
<translation>Variación</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Emptyings</source>
<translation>Vaciados</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Safe days</source>
<translation>Días seguros</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Days of readings</source>
<translation>Días con lecturas</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Reliability</source>
<translation>Fiabilidad</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>The amounts</source>
<translation>Las cantidades</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>The amounts are based on the blue dots. The grey dots are not used. An orange mark is an emptying.</source>
<translation>Las cantidades se basan en los círculos azules. Los grises no se usan. Cada marca naranja es un vaciado.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>The readings</source>
<translation>Las lecturas</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Each stream at a site counts separately.</source>
<translation>Cada fracción de un punto cuenta por separado.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>{n} {n:site|sites} cannot be judged: {names}.</source>
<translation>No se {n:puede|pueden} valorar {n} {n:punto|puntos}: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>{n:site has|sites have} an amount</source>
<translation>{n:punto|puntos} con cantidad calculada</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>emptyings were found</source>
<translation>vaciados detectados</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>days between emptyings are safe, depending on the site</source>
<translation>días entre vaciados son seguros, según el punto</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>good</source>
<translation>buena</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>rough</source>
<translation>aproximada</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>cannot be judged</source>
<translation>no se puede valorar</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Each dot is a weighing, in kg.</source>
<translation>Cada círculo es un pesaje, en kg.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Each dot is a reading, in per cent full.</source>
<translation>Cada círculo es una lectura, en porcentaje de llenado.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Sites that cannot be judged</source>
<translation>Puntos que no se pueden valorar</translation>
</message>
<message>
<location filename="../../algorithms/readings/waste_log.py" />
<source>it is not clear which column holds the readings. Set VALUE_FIELD to one of: {fields}.</source>
<translation>no está claro qué columna contiene las lecturas. Indique en VALUE_FIELD una de estas: {fields}.</translation>
</message>
<message>
<location filename="../../algorithms/readings/waste_log.py" />
<source>no column names the sites. Set SITE_FIELD to one of: {fields}.</source>
<translation>ninguna columna identifica los puntos. Indique en SITE_FIELD una de estas: {fields}.</translation>
</message>
<message>
<location filename="../../algorithms/readings/waste_log.py" />
<source>most of its readings are no numbers, or have no site. Check VALUE_FIELD and SITE_FIELD.</source>
<translation>la mayoría de sus lecturas no son números o no tienen punto. Revise VALUE_FIELD y SITE_FIELD.</translation>
</message>
<message>
<location filename="../../algorithms/readings/waste_log.py" />
<source>no column holds dates. Set TIME_FIELD to one of: {fields}.</source>
<translation>ninguna columna contiene fechas. Indique en TIME_FIELD una de estas: {fields}.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>The search is exact. No other rectangle ranks higher.</source>
<translation>La búsqueda es exacta. Ningún otro rectángulo tiene mayor prioridad.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>The {n} worst of {count} regions with {site}.</source>
<translation>Las {n} peores de {count} zonas que no tienen {site}.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>A region is a rectangle with the area of a square of {side} m. No two regions overlap. A region without a site can still be close to a site just outside it, so the list gives the distance to the nearest site.</source>
<translation>Una zona es un rectángulo con la superficie de un cuadrado de {side} m de lado. Las zonas no se solapan. Una zona sin punto de recogida puede tener uno cerca, justo fuera de sus límites; por eso la lista da la distancia al punto más cercano.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Region</source>
<translation>Zona</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Sites in it</source>
<translation>Puntos en la zona</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>No region has any people in it.</source>
<translation>No vive nadie en ninguna de las zonas.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>no site for {material}</source>
<translation>ningún punto de recogida de {material}</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>no site</source>
<translation>ningún punto de recogida</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Of the {n} worst served regions, {empty} {empty:has|have} {site}.</source>
<translation>De las {n} zonas peor atendidas, {empty} no {empty:tiene|tienen} {site}.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>{n} {n:region has|regions have} {site}.</source>
<translation>{n} {n:zona no tiene|zonas no tienen} {site}.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>The worst of {count} regions with {site}.</source>
<translation>La peor de {count} zonas que no tienen {site}.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>the middle of a region's homes</source>
<translation>el centro de los inmuebles de cada zona</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>a region's middle</source>
<translation>el centro de cada zona</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>The positions, and the straight-line distances to the nearest site, are measured from {middle}.</source>
<translation>Para las posiciones y las distancias en línea recta al punto más cercano se toma {middle}.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Where a site is needed first</source>
<translation>Dónde hace más falta un punto de recogida</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Regions</source>
<translation>Zonas</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>more than {count}</source>
<translation>más de {count}</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>The listed regions have a population of {people}. The first region has {first}.</source>
<translation>Las zonas de la lista suman una población de {people}. La primera tiene {first}.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>regions with no site</source>
<translation>zonas sin punto de recogida</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Latitude, longitude</source>
<translation>Latitud, longitud</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Score (lower is worse)</source>
<translation>Puntuación (más baja, peor)</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Nearest site</source>
<translation>Punto más cercano</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>If two regions have the same score, the more densely inhabited one comes first.</source>
<translation>Si dos zonas tienen la misma puntuación, figura primero la más densamente poblada.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>{people} in the {n} worst</source>
<translation>{people} en {n:la peor zona|las peores zonas} ({n})</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>in all {n} regions</source>
<translation>en el total de las {n} zonas</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Close up</source>
<translation>En detalle</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Region {n}</source>
<translation>Zona {n}</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_styles.py" />
<source>The {n} worst {n:region|regions}</source>
<translation>{n} {n:zona peor atendida|zonas peor atendidas}</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_styles.py" />
<source>Suggested point</source>
<translation>Punto sugerido</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_styles.py" />
<source>Further regions</source>
<translation>Otras zonas</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Underserved regions</source>
<translation>Zonas mal atendidas</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Which areas need a site first?</source>
<translation>¿En qué zonas hace más falta un punto?</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>This tool needs no list of candidate sites. It lays a grid over the study area, and tries every rectangle that is about one walk across. It then ranks the rectangles that today's sites serve worst. The regions never overlap.</source>
<translation>Esta herramienta no necesita una lista de ubicaciones candidatas. Traza una cuadrícula sobre el área de estudio y prueba todos los rectángulos que miden de lado, aproximadamente, un trayecto a pie. Después ordena los rectángulos peor atendidos por los puntos actuales. Las zonas nunca se solapan.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>If you give a population, empty land is never proposed, and the denser of two equal regions comes first. If you give the material fields, you can ask for one material, or weigh all materials together.</source>
<translation>Si indica la población, nunca se propone terreno deshabitado y, entre dos zonas iguales, figura primero la más densa. Si indica los campos de materiales, puede consultar un solo material o ponderarlos todos juntos.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>The suggested points, one in each region, can be the candidates of any siting tool.</source>
<translation>Los puntos sugeridos, uno por zona, pueden servir de candidatas en cualquier herramienta de elección de puntos.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>gaps,accessibility,priority,grid,raster,materials,depots,waste,recycling</source>
<translation>carencias,accesibilidad,prioridad,cuadrícula,ráster,materiales,puntos limpios,residuos,reciclaje</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Study area</source>
<translation>Área de estudio</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>The regions lie inside these polygons. Leave this empty to use the area around the homes.</source>
<translation>Las zonas quedan dentro de estos polígonos. Déjelo en blanco para usar el área que rodea los inmuebles.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>The collection sites that are open today.</source>
<translation>Los puntos de recogida que están abiertos hoy.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Reach (metres)</source>
<translation>Alcance (metros)</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>A region has the area of a square with this side. None of its sides is twice as long.</source>
<translation>Una zona tiene la superficie de un cuadrado de este lado. Ninguno de sus lados llega al doble de esa longitud.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Homes (points, buildings or census areas)</source>
<translation>Inmuebles (puntos, edificios o áreas censales)</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>The people of a polygon that is larger than a cell are spread over its area. All other features count at their centre.</source>
<translation>La población de un polígono mayor que una celda se reparte por su superficie. Los demás objetos se sitúan en su centro.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Streets (for the report)</source>
<translation>Calles (para el informe)</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>The streets give the regions their names, and are the background of the maps. They do not affect the search.</source>
<translation>Las calles dan nombre a las zonas y sirven de fondo a los mapas. No influyen en la búsqueda.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Rank by</source>
<translation>Ordenar por</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>The region with the lowest value comes first. The rankings by person and by density need a population.</source>
<translation>La zona con el valor más bajo figura primero. Para ordenar por persona o por densidad hace falta la población.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Share of cells with a site (SA)</source>
<translation>Proporción de celdas con un punto (SA)</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Sites for each person (PL)</source>
<translation>Puntos por persona (PL)</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Access to all materials (IE)</source>
<translation>Acceso a todos los materiales (IE)</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Access to all materials, by population density</source>
<translation>Acceso a todos los materiales, según la densidad de población</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Number of regions</source>
<translation>Número de zonas</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Leave this empty to list every region that has no site. If all regions have one, the ten worst are listed.</source>
<translation>Déjelo en blanco para obtener todas las zonas sin punto de recogida. Si todas tienen alguno, se muestran las diez peores.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Cell size (metres)</source>
<translation>Tamaño de celda (metros)</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>The side of a grid cell.</source>
<translation>El lado de una celda de la cuadrícula.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>The regions, numbered by priority.</source>
<translation>Las zonas, numeradas por prioridad.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Suggested points</source>
<translation>Puntos sugeridos</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>A point among the people of each region.</source>
<translation>Un punto en la parte habitada de cada zona.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>For each cell, the value of the region around it.</source>
<translation>Para cada celda, el valor de la zona que la rodea.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Regions listed</source>
<translation>Zonas de la lista</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Give a STUDY_AREA, or give homes (DEMAND) around which it can be drawn.</source>
<translation>Indique STUDY_AREA, o bien los inmuebles (DEMAND) en torno a los que trazar el área.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>no feature has a usable position. Check the layer's geometry and its CRS.</source>
<translation>ningún objeto tiene una posición válida. Revise la geometría de la capa y su SRC.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>No materials are recorded, so all sites are assumed to take the same material.</source>
<translation>No hay materiales registrados, por lo que se supone que todos los puntos admiten el mismo material.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Both DEMAND and POPULATION_RASTER are given. Clear one of them.</source>
<translation>Se han indicado a la vez DEMAND y POPULATION_RASTER. Deje uno de los dos en blanco.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Indicator</source>
<translation>Indicador</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Homes</source>
<translation>Inmuebles</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>The language of the papers and the layers: en, de, es or id. Leave this empty to use the language of QGIS.</source>
<translation>El idioma de los documentos y las capas: en, de, es o id. Déjelo en blanco para usar el idioma de QGIS.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Leave this empty to use the project's title, or else the name of the homes' file.</source>
<translation>Déjelo en blanco para usar el título del proyecto o, si no lo hay, el nombre del archivo de los inmuebles.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>This text is added to the rights that the layers' metadata name. OpenStreetMap is credited where its data is recognised.</source>
<translation>Este texto se añade a los derechos que figuran en los metadatos de las capas. Se cita a OpenStreetMap cuando se reconocen sus datos.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Language of the papers</source>
<translation>Idioma de los documentos</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>For example € or CHF. Leave this empty to use the currency of the typical prices, or of the country.</source>
<translation>Por ejemplo, € o CHF. Déjelo en blanco para usar la moneda de los precios de referencia o la del país.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Name of the town</source>
<translation>Nombre del municipio</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Name of the plan</source>
<translation>Nombre del plan</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Leave this empty to use the name of the tool.</source>
<translation>Déjelo en blanco para usar el nombre de la herramienta.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>For example “pupils”. Leave this empty to say “residents”, or “homes” if there is no weight.</source>
<translation>Por ejemplo, «alumnos». Déjelo en blanco para usar «habitantes», o «inmuebles» si no hay peso.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Credit for the data</source>
<translation>Atribución de los datos</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Report</source>
<translation>Informe</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>A paper for the council. It opens in a browser without internet, and prints on A4.</source>
<translation>Un documento para el pleno municipal. Se abre en un navegador sin internet y se imprime en A4.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Report to edit</source>
<translation>Informe editable</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>The report as a text document, for Word or LibreOffice.</source>
<translation>El informe como documento de texto, para Word o LibreOffice.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Every site and every home, with all their columns. It is not for publication.</source>
<translation>Todos los puntos y todos los inmuebles, con todas sus columnas. No debe publicarse.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Writing the layers…</source>
<translation>Escribiendo las capas…</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Currency</source>
<translation>Moneda</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Extent of the report's map</source>
<translation>Extensión del mapa del informe</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Leave this empty to show where most people live, with insets for outlying parts.</source>
<translation>Déjelo en blanco para mostrar dónde vive la mayor parte de la población, con recuadros para los núcleos alejados.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>What the weight counts</source>
<translation>Qué cuenta el peso</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Full lists</source>
<translation>Listas completas</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>MAP_EXTENT is empty, or lies far from the town. Write it as “west,east,south,north [EPSG:4326]”.</source>
<translation>MAP_EXTENT está en blanco o queda lejos del municipio. Escríbalo como «oeste,este,sur,norte [EPSG:4326]».</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Writing the report…</source>
<translation>Escribiendo el informe…</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>by the table of travel costs</source>
<translation>según la tabla de costes de desplazamiento</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>in a straight line</source>
<translation>en línea recta</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>along the streets</source>
<translation>por las calles</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>on foot along the streets</source>
<translation>a pie por las calles</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>by bicycle</source>
<translation>en bicicleta</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>by car</source>
<translation>en coche</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>along the streets that trucks may use</source>
<translation>por las calles aptas para camiones</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Method</source>
<translation>Método</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>latitude {y}, longitude {x}</source>
<translation>latitud {y}, longitud {x}</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>yes</source>
<translation>sí</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>no</source>
<translation>no</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>features {ids}</source>
<translation>objetos {ids}</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>{n} features</source>
<translation>{n} objetos</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>by an expression</source>
<translation>mediante una expresión</translation>
</message>
<message>
<location filename="../../algorithms/routes/calendar.py" />
<source>“{name}” is not a time of day in {features}. Write it as 08:00.</source>
<translation>«{name}» no es una hora del día en {features}. Escríbala como 08:00.</translation>
</message>
<message>
<location filename="../../algorithms/routes/calendar.py" />
<source>{name} “{text}” is not a list of days. Write their numbers, such as 6 7, or Sat Sun.</source>
<translation>{name} «{text}» no es una lista de días. Escriba sus números, como 6 7, o bien sáb dom.</translation>
</message>
<message>
<location filename="../../algorithms/routes/calendar.py" />
<source>{name} names days of the week, so DAYS must be whole weeks, such as 7 or 14. It is {n}.</source>
<translation>{name} contiene días de la semana, por lo que DAYS debe abarcar semanas completas, como 7 o 14. Su valor es {n}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/calendar.py" />
<source>{name} “{text}” is not a time of day. Write it as 06:30.</source>
<translation>{name} «{text}» no es una hora del día. Escríbala como 06:30.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Collection routes</source>
<translation>Rutas de recogida</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>How many trucks, and which way do they go?</source>
<translation>¿Cuántos camiones hacen falta y por dónde van?</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Plans the routes for all waste streams. It uses as few trucks, or as cheap trucks, as possible, with little driving and working days of similar length. A truck unloads as often as needed, and returns empty within its shift. In a cycle of several days, the tool also chooses the days for each stop.</source>
<translation>Planifica las rutas de todas las fracciones. Usa el menor número posible de camiones, o los más baratos, con poco tiempo de conducción y jornadas de duración parecida. Cada camión descarga tantas veces como haga falta y regresa vacío dentro de su turno. En un ciclo de varios días, la herramienta elige también los días de cada parada.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>If no truck can reach a stop, hold its waste or fit it into a shift, the stop is listed with the reason. The routes are checked against every rule, but are not proven to be the best.</source>
<translation>Si ningún camión puede llegar a una parada, cargar sus residuos o encajarla en un turno, la parada figura en una lista con el motivo. Se comprueba que las rutas cumplen todas las reglas, pero no se demuestra que sean las mejores.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>routes,trucks,vehicle routing,vrp,fleet,shift,schedule,emptying,gpx,waste,collection</source>
<translation>rutas,camiones,rutas de vehículos,vrp,flota,turno,horario,vaciado,gpx,residuos,recogida,recolección</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>A map, the stops and the directions for each truck and day.</source>
<translation>Un mapa, las paradas y las indicaciones para cada camión y día.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Schedule</source>
<translation>Horario</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Each route's stops, with times and loads.</source>
<translation>Las paradas de cada ruta, con horas y cargas.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Stops left out</source>
<translation>Paradas sin servicio</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Each stop that is on no route, with the reason.</source>
<translation>Las paradas que no están en ninguna ruta, con el motivo.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Routes</source>
<translation>Rutas</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>A line for each truck and day.</source>
<translation>Una línea por camión y día.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Drivers' sheets</source>
<translation>Hojas de ruta</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Routes for a navigator</source>
<translation>Rutas para un navegador GPS</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>A track for each route, and the stops as waypoints.</source>
<translation>Una traza por ruta, con las paradas como puntos de paso.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Days in the cycle</source>
<translation>Días del ciclo</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Trucks, of all types</source>
<translation>Camiones, de todos los tipos</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Minutes of driving in the cycle</source>
<translation>Minutos de conducción en el ciclo</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Minutes of work in the cycle</source>
<translation>Minutos de trabajo en el ciclo</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>The share of the trucks' shifts that the routes fill</source>
<translation>Proporción de los turnos de los camiones que ocupan las rutas</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Metres driven in the cycle</source>
<translation>Metros recorridos en el ciclo</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Cost of one cycle, including its share of owning the trucks</source>
<translation>Coste de un ciclo, incluida su parte del coste fijo de los camiones</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Cost of a year, if both prices are given. For a container plan, it is that plan's whole cost, with the routes in place of its price for emptying the routed stops</source>
<translation>Coste de un año, si se indican ambos precios. Con un plan de contenedores, es el coste total de ese plan, con las rutas en lugar de su precio por vaciar las paradas incluidas</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>The container plan's own yearly cost of emptying, which the routes replace</source>
<translation>Coste anual de vaciado del propio plan de contenedores, al que sustituyen las rutas</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>The fewest minutes of driving that any routes for these stops could take</source>
<translation>Mínimo de minutos de conducción que necesitaría cualquier conjunto de rutas para estas paradas</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>The fewest trucks that any routes for these stops could take</source>
<translation>Mínimo de camiones que necesitaría cualquier conjunto de rutas para estas paradas</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>The trucks of today's routes</source>
<translation>Camiones de las rutas actuales</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Minutes of work in today's routes</source>
<translation>Minutos de trabajo en las rutas actuales</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Metres driven in today's routes</source>
<translation>Metros recorridos en las rutas actuales</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Always “feasible”, because routes are not proven best</source>
<translation>Siempre «feasible» (factible), porque no se demuestra que las rutas sean las mejores</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>{n} hours of driving</source>
<translation>{n} {n:hora|horas} de conducción</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Reading the layers…</source>
<translation>Leyendo las capas…</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>{name} needs the streets (NETWORK). Give the streets, or clear {name}.</source>
<translation>{name} necesita las calles (NETWORK). Indique las calles o deje {name} en blanco.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>The column “side” of {types} needs the streets (NETWORK). Give the streets, or clear that column.</source>
<translation>La columna «side» de {types} necesita las calles (NETWORK). Indique las calles o deje esa columna en blanco.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>The trucks go in a straight line, at {speed} km/h.</source>
<translation>Los camiones van en línea recta, a {speed} km/h.</translation>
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
<translation>En la rotonda, siga por {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Enter the roundabout</source>
<translation>Entre en la rotonda</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>At the roundabout take exit {n} into {street}</source>
<translation>En la rotonda, tome la {n}.ª salida hacia {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Reverse to turn round, then follow {street}</source>
<translation>Cambie de sentido dando marcha atrás y siga por {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Turn round, then follow {street}</source>
<translation>Cambie de sentido y siga por {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Follow {street}</source>
<translation>Siga por {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Reverse to turn sharp left, then follow {street}</source>
<translation>Haga un giro cerrado a la izquierda con marcha atrás y siga por {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Reverse to turn sharp right, then follow {street}</source>
<translation>Haga un giro cerrado a la derecha con marcha atrás y siga por {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>{n} km</source>
<translation>{n} km</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>a street with no name</source>
<translation>una calle sin nombre</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Turn left to stay in {street}</source>
<translation>Gire a la izquierda para seguir por {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Turn right to stay in {street}</source>
<translation>Gire a la derecha para seguir por {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Turn sharp left into {street}</source>
<translation>Haga un giro cerrado a la izquierda hacia {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Turn sharp right into {street}</source>
<translation>Haga un giro cerrado a la derecha hacia {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Turn left into {street}</source>
<translation>Gire a la izquierda hacia {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Turn right into {street}</source>
<translation>Gire a la derecha hacia {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Bear left into {street}</source>
<translation>Gire ligeramente a la izquierda hacia {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Bear right into {street}</source>
<translation>Gire ligeramente a la derecha hacia {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>Writing the drivers' sheets…</source>
<translation>Escribiendo las hojas de ruta…</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>{start} to {finish}: {stops} {stops:stop|stops}, {trips} {trips:unloading|unloadings}, {km} km.</source>
<translation>De {start} a {finish}: {stops} {stops:parada|paradas}, {trips} {trips:descarga|descargas}, {km} km.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>No.</source>
<translation>N.º</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>Time</source>
<translation>Hora</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>Where</source>
<translation>Lugar</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>What</source>
<translation>Tarea</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>On board</source>
<translation>Carga a bordo</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>Done</source>
<translation>Hecho</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>The truck must reverse {n} {n:time|times}. The places are marked ▲.</source>
<translation>El camión debe dar marcha atrás {n} {n:vez|veces}. Los lugares están marcados con ▲.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>Break until {time}</source>
<translation>Pausa hasta las {time}</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>exchange the skip</source>
<translation>cambiar la caja</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>visit {n} of {all}</source>
<translation>visita {n} de {all}</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>Calendar</source>
<translation>Calendario</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>The whole route</source>
<translation>La ruta completa</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>Stops {first} to {last}</source>
<translation>Paradas {first} a {last}</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>Unload {stream}</source>
<translation>Descargar {stream}</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>The tool reads OpenStreetMap's tags for access, limits, barriers, turns and speeds. Leave this empty to use “Truck”.</source>
<translation>La herramienta lee las etiquetas de OpenStreetMap sobre accesos, límites, barreras, giros y velocidades. Déjelo en blanco para usar «Camión».</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>The speed on straight lines, and on streets without a speed limit. Leave this empty to use a speed for each road class, or else 30 km/h.</source>
<translation>La velocidad en línea recta y en las calles sin límite de velocidad. Déjelo en blanco para usar una velocidad por clase de vía o, si no hay clases, 30 km/h.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>There is room at dead ends, at turning places, at the depot and at the unloading sites.</source>
<translation>Hay espacio al final de las calles sin salida, en las zonas de giro, en la base y en las plantas de descarga.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>A side loader can only empty what stands on its own side of the street.</source>
<translation>Un camión de carga lateral solo puede vaciar lo que está en su lado de la calle.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>One row for each pair of places among the stops, the depot and the unloading sites; or a matrix. A missing pair means that there is no way.</source>
<translation>Una fila por cada par de lugares entre las paradas, la base y las plantas de descarga; o una matriz. Si falta un par, se entiende que no hay camino.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>Leave this empty to use the depot's own value that the table contains, or else “depot”.</source>
<translation>Déjelo en blanco para usar el valor propio de la base que figure en la tabla o, si no lo hay, «depot».</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>Leave this empty to use the field whose values the table contains, or else “tip 1”, “tip 2” and so on.</source>
<translation>Déjelo en blanco para usar el campo cuyos valores figuren en la tabla o, si no lo hay, «tip 1», «tip 2», etc.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>A truck may turn round</source>
<translation>Dónde puede cambiar de sentido un camión</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>Stops must lie</source>
<translation>Lado de las paradas</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>The depot's id in the cost table</source>
<translation>Id de la base en la tabla de costes</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>Id field of the unloading sites</source>
<translation>Campo de id de las plantas de descarga</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>the table names the stops by “{field}”.</source>
<translation>la tabla identifica las paradas por «{field}».</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>the table calls the depot “{id}”.</source>
<translation>la tabla llama «{id}» a la base.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>The unloading sites are {ids}.</source>
<translation>Las plantas de descarga son {ids}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>Cost table, instead of streets</source>
<translation>Tabla de costes, en lugar de calles</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>Only where there is room</source>
<translation>Solo donde hay espacio</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>Also at junctions</source>
<translation>También en los cruces</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>Also at junctions and stops</source>
<translation>También en los cruces y las paradas</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>On either side of the truck</source>
<translation>A cualquier lado del camión</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>On the truck's right</source>
<translation>A la derecha del camión</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>On the truck's left</source>
<translation>A la izquierda del camión</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>{table} has none of its ids ({own}); it has {ids}. Set {parameter}, so that the stops, the depot and the unloading sites all have ids of their own.</source>
<translation>{table} no contiene ninguno de sus id ({own}); contiene {ids}. Ajuste {parameter} para que las paradas, la base y las plantas de descarga tengan cada una su propio id.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>the ids of {table} fit both “{one}” and “{other}”, which mean different stops. Set {parameter} to one.</source>
<translation>los id de {table} encajan tanto con «{one}» como con «{other}», que designan paradas distintas. Indique uno de los dos en {parameter}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>{n} {n:place is|places are} in no row (ids {ids}).</source>
<translation>{n} {n:lugar no figura|lugares no figuran} en ninguna fila (id {ids}).</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>{n} {n:pair has|pairs have} no cost, so no truck drives {n:it|them}.</source>
<translation>{n} {n:par no tiene|pares no tienen} coste, por lo que ningún camión {n:lo|los} recorre.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The routes repeat after this many days, such as 7 or 14. If you leave this empty, the cycle has as many weeks as a container plan needs. For other stops it is one week if rest days are named, and else one day.</source>
<translation>Las rutas se repiten al cabo de estos días, por ejemplo 7 o 14. Si lo deja en blanco, el ciclo tiene tantas semanas como necesite el plan de contenedores. Con otras paradas, dura una semana si se indican días de descanso y, si no, un día.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The numbers of the days without work, such as “6 7”. Write “Sat Sun” for every week.</source>
<translation>Los números de los días sin trabajo, como «6 7». Escriba «sáb dom» para todas las semanas.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Where the trucks start and end. The truck types can name several depots. In a script you can write “x,y [EPSG:…]”.</source>
<translation>Donde empiezan y terminan los camiones. Los tipos de camión pueden indicar varias bases. En un script puede escribir «x,y [EPSG:…]».</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The transfer stations, landfills or plants where the trucks unload. Leave this empty to unload at the depot. The layer may have the fields “streams”, “opens” and “closes”.</source>
<translation>Las estaciones de transferencia, vertederos o plantas donde descargan los camiones. Déjelo en blanco para descargar en la base. La capa puede tener los campos «streams», «opens» y «closes».</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The greatest number of trucks, for all streams together. Leave this empty to use as few trucks as possible.</source>
<translation>El número máximo de camiones, para todas las fracciones juntas. Déjelo en blanco para usar el menor número posible.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>A truck of 26 t carries about 9,500 kg. If the stops have loads, this figure or the volume is needed.</source>
<translation>Un camión de 26 t carga unos 9.500 kg. Si las paradas tienen cargas, hace falta esta cifra o el volumen.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The volume of loose waste. A body of 20 m³ that presses the waste to a quarter holds 80 m³. That figure is assumed for a container plan.</source>
<translation>El volumen de residuos sin compactar. En una caja de 20 m³ que compacta los residuos a la cuarta parte caben 80 m³. Esa es la cifra que se supone en un plan de contenedores.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The time from leaving the depot to returning, including the break.</source>
<translation>El tiempo desde la salida de la base hasta el regreso, incluida la pausa.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>It begins 3 to 5 hours into a shift of 8 hours. A truck that is back within 5 hours needs no break.</source>
<translation>Empieza entre 3 y 5 horas después del inicio de un turno de 8 horas. Un camión que regresa antes de 5 horas no necesita pausa.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The time that each unloading takes.</source>
<translation>El tiempo que dura cada descarga.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The cost of the truck and its crew, from leaving the depot to returning.</source>
<translation>El coste del camión y su dotación, desde la salida de la base hasta el regreso.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Two times of day, such as 11:00-12:00. Leave this empty for a break near the middle of the shift.</source>
<translation>Dos horas del día, como 11:00-12:00. Déjelo en blanco para hacer la pausa hacia la mitad del turno.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The total working time may grow by this much, so that the work is spread evenly over days and drivers. Set it to 0 for the least driving.</source>
<translation>El tiempo total de trabajo puede aumentar en esta medida para repartir el trabajo por igual entre los días y los conductores. Ponga 0 para conducir lo menos posible.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Rest days</source>
<translation>Días de descanso</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Depot</source>
<translation>Base</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Unloading sites</source>
<translation>Plantas de descarga</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>A table with the columns {needed}. It may also have {others}. An empty cell takes the value of the settings below. Leave this empty if all trucks are of the one type that those settings describe.</source>
<translation>Una tabla con las columnas {needed}. También puede tener {others}. Una celda en blanco toma el valor de los ajustes siguientes. Déjelo en blanco si todos los camiones son del tipo que describen esos ajustes.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Trucks</source>
<translation>Camiones</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>A truck carries (kg)</source>
<translation>Carga útil del camión (kg)</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>A truck holds (m³)</source>
<translation>Volumen del camión (m³)</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The shift starts at</source>
<translation>Hora de inicio del turno</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>A truck leaves later if it would only wait.</source>
<translation>Un camión sale más tarde si, de lo contrario, solo tendría que esperar.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Shift (minutes)</source>
<translation>Turno (minutos)</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Break (minutes)</source>
<translation>Pausa (minutos)</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Unloading (minutes)</source>
<translation>Descarga (minutos)</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Cost of a kilometre</source>
<translation>Coste por kilómetro</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The cost of fuel and wear.</source>
<translation>El coste del combustible y del desgaste.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Cost of an hour</source>
<translation>Coste por hora</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The break begins between</source>
<translation>Franja de inicio de la pausa</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Extra work allowed to even out the days (%)</source>
<translation>Trabajo adicional admitido para igualar las jornadas (%)</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>SHIFT is in minutes, so {n} is too short. For {n} {n:hour|hours}, write {all}.</source>
<translation>SHIFT se indica en minutos, por lo que {n} es demasiado poco. Para {n} {n:hora|horas}, escriba {all}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>BREAK_TIMES “{text}” are not two times of day. Write them as 11:00-12:00.</source>
<translation>BREAK_TIMES «{text}» no son dos horas del día. Escríbalas como 11:00-12:00.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>BREAK_TIMES is given, but BREAK is 0. Set the break's minutes.</source>
<translation>Se ha indicado BREAK_TIMES, pero BREAK es 0. Indique los minutos de la pausa.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>REST_DAYS “{text}” names days only in the first of {n} weeks.</source>
<translation>REST_DAYS «{text}» solo contiene días de la primera de las {n} semanas.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>{n} {n:stop has|stops have} no kind of container (STOP_KIND), so any truck may lift {n:it|them}.</source>
<translation>{n} {n:parada no tiene|paradas no tienen} clase de contenedor (STOP_KIND), por lo que cualquier camión puede {n:atenderla|atenderlas}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>no type of truck can empty {features} ({what}). In TRUCK_TYPES, add that to a type's “lifts” or “streams”, or add a type. Those columns now have: {words}.</source>
<translation>ningún tipo de camión puede vaciar {features} ({what}). En TRUCK_TYPES, añádalo a «lifts» o «streams» de un tipo, o añada un tipo. Esas columnas tienen ahora: {words}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The stops have loads, so the truck's size is needed: set {names}. A truck of 26 t carries about 9500 kg, and holds 80 m³ of loose waste.</source>
<translation>Las paradas tienen cargas, por lo que hace falta el tamaño del camión: indique {names}. Un camión de 26 t carga unos 9500 kg y admite 80 m³ de residuos sin compactar.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>A truck is assumed to carry {n} kg (TRUCK_CAPACITY).</source>
<translation>Se supone que un camión carga {n} kg (TRUCK_CAPACITY).</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>A truck is assumed to hold {n} m³ of loose waste (TRUCK_VOLUME).</source>
<translation>Se supone que en un camión caben {n} m³ de residuos sin compactar (TRUCK_VOLUME).</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>DEPOT has {n} features. Select one of them. Or name the depot of each truck type in the column “depot” of TRUCK_TYPES.</source>
<translation>DEPOT tiene {n} objetos. Seleccione uno. O indique la base de cada tipo de camión en la columna «depot» de TRUCK_TYPES.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>the type “{type}” starts from “{depot}”, which names {n} of these depots. In TRUCK_TYPES, write one of: {names}.</source>
<translation>el tipo «{type}» sale de «{depot}», nombre que corresponde a {n} de estas bases. En TRUCK_TYPES, escriba una de estas: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>the opening hours of an unloading site belong in two fields, “opens” and “closes”. Add these fields. An empty cell means that the site is always open.</source>
<translation>el horario de una planta de descarga debe ir en dos campos, «opens» y «closes». Añada estos campos. Una celda en blanco significa que la planta está siempre abierta.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>no unloading site takes {names}. Add {n:it|them} to an unloading site's field “streams”, or add an unloading site.</source>
<translation>ninguna planta de descarga admite {names}. Añada {n:esa fracción|esas fracciones} al campo «streams» de una planta de descarga, o añada otra planta.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>For every week, write {weekly}. For one week only, number the days of the last.</source>
<translation>Para todas las semanas, escriba {weekly}. Para una sola semana, use los números de los días de la última.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>A truck is said to carry {n} kg. If that is tonnes, write {kg}.</source>
<translation>Se indica que un camión carga {n} kg. Si son toneladas, escriba {kg}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The stops have loads, so the size of “{type}” is needed. In TRUCK_TYPES, fill in its {columns}.</source>
<translation>Las paradas tienen cargas, por lo que hace falta el tamaño de «{type}». En TRUCK_TYPES, complete {columns} para ese tipo.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The stops have no LOAD or VOLUME, so a truck is never full.</source>
<translation>Las paradas no tienen LOAD ni VOLUME, por lo que los camiones nunca se llenan.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Use such a truck</source>
<translation>Usar un camión así</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The stops have no figure for {name}, so it is not used.</source>
<translation>Las paradas no tienen ninguna cifra para {name}, por lo que no se usa.</translation>
</message>
<message>
<location filename="../../algorithms/routes/gpx.py" />
<source>GPX needs the stops' positions and their CRS. Set STOPS_CRS, or clear GPX.</source>
<translation>GPX necesita las posiciones de las paradas y su SRC. Indique STOPS_CRS o deje GPX en blanco.</translation>
</message>
<message>
<location filename="../../algorithms/routes/planned_containers.py" />
<source>“{name}” is empty or too low in {features}. Correct them.</source>
<translation>«{name}» está en blanco o es demasiado bajo en {features}. Corrija esos valores.</translation>
</message>
<message>
<location filename="../../algorithms/routes/planned_containers.py" />
<source>The container plan's costs are in {code}, so this paper does not add them. The routes' cost replaces that plan's cost of emptying.</source>
<translation>Los costes del plan de contenedores están en {code}, por lo que este informe no los suma. El coste de las rutas sustituye al coste de vaciado de ese plan.</translation>
</message>
<message>
<location filename="../../algorithms/routes/planned_containers.py" />
<source>{n} {n:stop needs|stops need} more visits than there are working days, and {n:is|are} emptied on every working day.</source>
<translation>{n} {n:parada necesita|paradas necesitan} más visitas que días laborables hay, y se {n:atiende|atienden} todos los días laborables.</translation>
</message>
<message>
<location filename="../../algorithms/routes/planned_containers.py" />
<source>The cycle has only one day, so every container is emptied once, as full as in the plan. To follow the plan's days between emptyings, set DAYS to {n}.</source>
<translation>El ciclo solo tiene un día, por lo que cada contenedor se vacía una vez, con el llenado previsto en el plan. Para seguir los días entre vaciados del plan, ponga DAYS en {n}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/planned_containers.py" />
<source>At {n} {n:stop|stops}, the size of the containers is not known. They are assumed to hold all that people bring, which is up to {m3} m³ at a visit.</source>
<translation>En {n} {n:parada|paradas} se desconoce el tamaño de los contenedores. Se supone que en ellos cabe todo lo que se deposita, hasta {m3} m³ por visita.</translation>
</message>
<message>
<location filename="../../algorithms/routes/planned_containers.py" />
<source>{n} {n:stop is|stops are} emptied in every cycle, which is more often than planned. To follow the plan, set DAYS to {days}.</source>
<translation>{n} {n:parada se atiende|paradas se atienden} en cada ciclo, más a menudo de lo previsto. Para seguir el plan, ponga DAYS en {days}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/planned_containers.py" />
<source>container of unknown size</source>
<translation>contenedor de tamaño desconocido</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>The routes use {used:%} of the time that these trucks could work.</source>
<translation>Las rutas ocupan el {used:%} del tiempo de trabajo disponible de la flota.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Because of the rest days, these stops wait longer than the container plan allows.</source>
<translation>Debido a los días de descanso, estas paradas esperan más de lo que permite el plan de contenedores.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Visits</source>
<translation>Visitas</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Unloadings</source>
<translation>Descargas</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Hours</source>
<translation>Horas</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>km</source>
<translation>km</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Kilometres and hours</source>
<translation>Kilómetros y horas</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Owning the trucks</source>
<translation>Costes fijos de los camiones</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>The container plan, less its cost of emptying these stops</source>
<translation>Plan de contenedores, sin el coste de vaciar estas paradas</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Compared with today's routes</source>
<translation>Comparación con las rutas actuales</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Today's routes are calculated with the same streets, speeds and rules as the new routes.</source>
<translation>Las rutas actuales se calculan con las mismas calles, velocidades y reglas que las nuevas.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>So their hours can differ from the real ones.</source>
<translation>Por eso sus horas pueden diferir de las reales.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>The table shows the totals of {n} {n:day|days}.</source>
<translation>La tabla muestra los totales de {n} {n:día|días}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>At the stops</source>
<translation>En las paradas</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Unloading</source>
<translation>Descarga</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Breaks</source>
<translation>Pausas</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Waiting</source>
<translation>Espera</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Driving</source>
<translation>Conducción</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Where the time goes</source>
<translation>En qué se emplea el tiempo</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>The routes</source>
<translation>Rutas</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Shift</source>
<translation>Turno</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Cost of a km</source>
<translation>Coste por km</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Yearly cost of owning it</source>
<translation>Coste fijo anual</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Each stream at a site counts as one stop.</source>
<translation>Cada fracción de un punto cuenta como una parada.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Each stream and each type of container at a site counts as one stop.</source>
<translation>Cada fracción y cada tipo de contenedor de un punto cuenta como una parada.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>What it takes</source>
<translation>Qué hace falta</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>What is left out</source>
<translation>Qué queda sin servicio</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Compared with today</source>
<translation>Comparación con la situación actual</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>{n:truck|trucks}</source>
<translation>{n:camión|camiones}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>hours {period}</source>
<translation>horas {period}</translation>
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
<translation>Coste de explotación</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Cost</source>
<translation>Coste</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>{n} {n:stop|stops}</source>
<translation>{n} {n:parada|paradas}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Day {n}</source>
<translation>Día {n}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>New</source>
<translation>Nuevas</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Cost, with owning the trucks</source>
<translation>Coste, con los costes fijos de los camiones</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>A truck unloads before it takes another stream.</source>
<translation>Un camión descarga antes de recoger otra fracción.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>The further stops have the ids {ids}.</source>
<translation>Las demás paradas tienen los id {ids}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Stop</source>
<translation>Parada</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Route</source>
<translation>Ruta</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>The figures below, the layers and the sheets are those of the new routes.</source>
<translation>Las cifras siguientes, las capas y las hojas de ruta corresponden a las rutas nuevas.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>The cost is not estimated, because no prices were given.</source>
<translation>No se estima el coste, porque no se han indicado precios.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>No stop is left out.</source>
<translation>Ninguna parada queda sin servicio.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>How good these routes are</source>
<translation>Calidad de estas rutas</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Driving is measured {how}.</source>
<translation>Los desplazamientos de los camiones se miden {how}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>a year for the routes</source>
<translation>al año por las rutas</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Day by day</source>
<translation>Día a día</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Why</source>
<translation>Motivo</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Stops that are left out</source>
<translation>Paradas que quedan sin servicio</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Stops that overflow</source>
<translation>Paradas que se desbordan</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Appendix: the truck types</source>
<translation>Anexo: tipos de camión</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Truck {n}</source>
<translation>Camión {n}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Week {n}</source>
<translation>Semana {n}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>{n} h</source>
<translation>{n} h</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_study.py" />
<source>{day}, week {n}</source>
<translation>{day}, semana {n}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_study.py" />
<source>{street}, site {n}</source>
<translation>{street}, punto {n}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_study.py" />
<source>Stop {id}</source>
<translation>Parada {id}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_study.py" />
<source>Unloading site</source>
<translation>Planta de descarga</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_styles.py" />
<source>Reverse here</source>
<translation>Marcha atrás aquí</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_styles.py" />
<source>Left out: {why}</source>
<translation>Sin servicio. {why}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_styles.py" />
<source>Trip {n}</source>
<translation>Viaje {n}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} hours</source>
<translation>{n} {n:hora|horas}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:truck empties|trucks empty} {stops} {stops:stop|stops}. That takes {time} and {km} km {period}.</source>
<translation>Se {n:necesita|necesitan} {n} {n:camión|camiones} para atender {stops} {stops:parada|paradas}. Ello supone {time} y {km} km {period}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The container plan allowed {lifts} a year for emptying these stops. With the cost of these routes instead, the whole system costs {whole} a year.</source>
<translation>El plan de contenedores preveía {lifts} al año para vaciar estas paradas. Si esa cifra se sustituye por el coste de estas rutas, el coste total del sistema asciende a {whole} al año.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The trucks must reverse {times} {period}. The drivers' sheets mark the places.</source>
<translation>Es necesario dar marcha atrás {times} {period}. Los lugares están marcados en las hojas de ruta.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Fewer trucks cannot empty these stops.</source>
<translation>No es posible atender estas paradas con menos camiones.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>By a rough calculation, any routes need at least {bound}.</source>
<translation>Según un cálculo aproximado, cualquier conjunto de rutas necesita al menos {bound}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:minute|minutes}</source>
<translation>{n} {n:minuto|minutos}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>in {n} days</source>
<translation>en {n} días</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Keep today's routes. No better routes were found.</source>
<translation>Mantener las rutas actuales. No se encontraron rutas mejores.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Change today's routes.</source>
<translation>Cambiar las rutas actuales.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Empty {stops} {stops:stop|stops} with {n} {n:truck|trucks}.</source>
<translation>Realizar la recogida en {stops} {stops:parada|paradas} con {n} {n:camión|camiones}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>No stop can be routed.</source>
<translation>No se puede incluir ninguna parada en una ruta.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The kilometres alone cost {cost}. A total needs the cost of an hour too.</source>
<translation>Solo los kilómetros cuestan {cost}. Para obtener el total falta el coste por hora.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The hours alone cost {cost}. A total needs the cost of a kilometre too.</source>
<translation>Solo las horas cuestan {cost}. Para obtener el total falta el coste por kilómetro.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The routes cost {cost} in a day.</source>
<translation>Las rutas cuestan {cost} en un día.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The routes cost {cost} {period}, or {year} a year.</source>
<translation>Las rutas cuestan {cost} {period}, es decir, {year} al año.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>These stops are on no route: {names}.</source>
<translation>Estas paradas no están en ninguna ruta: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The trucks are: {types}.</source>
<translation>Los camiones son: {types}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>As calculated here, today's routes take {n} {n:truck|trucks}, {time} and {km} km {period}.</source>
<translation>Según este cálculo, las rutas actuales requieren {n} {n:camión|camiones}, {time} y {km} km {period}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes leave out {n} of today's stops, so they cannot be compared.</source>
<translation>Las rutas nuevas dejan sin servicio {n} de las paradas actuales, por lo que no se pueden comparar.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>They lack {n} {n:stop|stops} that the new routes have.</source>
<translation>Les {n:falta|faltan} {n} {n:parada|paradas} de las rutas nuevas.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes need {n} {n:truck|trucks} fewer.</source>
<translation>Las rutas nuevas necesitan {n} {n:camión|camiones} menos.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes save {km} km.</source>
<translation>Las rutas nuevas ahorran {km} km.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes save {time}.</source>
<translation>Las rutas nuevas ahorran {time}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Where: {names}.</source>
<translation>Dónde: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:route does|routes do} not fit into the shift.</source>
<translation>{n} {n:ruta no cabe|rutas no caben} en el turno.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:route has|routes have} no break in time.</source>
<translation>{n} {n:ruta no tiene|rutas no tienen} la pausa a su hora.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:route is|routes are} on a rest day.</source>
<translation>{n} {n:ruta cae|rutas caen} en día de descanso.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:visit comes|visits come} too late.</source>
<translation>{n} {n:visita llega|visitas llegan} demasiado tarde.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:visit comes|visits come} too early.</source>
<translation>{n} {n:visita llega|visitas llegan} demasiado pronto.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:time|times}, an unloading site has closed.</source>
<translation>En {n} {n:ocasión|ocasiones}, la planta de descarga ya ha cerrado.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:visit is|visits are} by a truck that cannot empty the stop.</source>
<translation>En {n} {n:visita|visitas}, el camión no puede vaciar los contenedores de la parada.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:visit brings|visits bring} more than the truck holds.</source>
<translation>En {n} {n:visita|visitas} se recoge más de lo que cabe en el camión.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:stop gets|stops get} too few visits.</source>
<translation>{n} {n:parada recibe|paradas reciben} menos visitas de las necesarias.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The visits to {n} {n:stop|stops} are not evenly spaced.</source>
<translation>Las visitas a {n} {n:parada|paradas} no se reparten a intervalos regulares.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:stop overflows|stops overflow} between two visits.</source>
<translation>{n} {n:parada se desborda|paradas se desbordan} entre dos visitas.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Today's routes break no rule.</source>
<translation>Las rutas actuales cumplen las reglas.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Fewer trucks may be possible, but at least {n} {n:is|are} needed.</source>
<translation>Quizá basten menos camiones, pero {n:hace|hacen} falta al menos {n}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The routes keep to the given loads, shifts and visits, but they are not proven to be the best. They take {time} of driving.</source>
<translation>Las rutas respetan las cargas, los turnos y las visitas indicados, pero no se ha demostrado que sean las mejores. Suponen {time} de conducción.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>No waste stream is recorded</source>
<translation>No consta ninguna fracción</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Fill in the waste stream that these stops take.</source>
<translation>Indique la fracción que admiten estas paradas.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>No usable position</source>
<translation>Sin posición válida</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Check the positions of these stops. If they lie far from the streets, raise MAX_SNAP.</source>
<translation>Revise las posiciones de estas paradas. Si quedan lejos de las calles, aumente MAX_SNAP.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>No truck can get near</source>
<translation>Ningún camión puede acercarse</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The nearest street is far away, lies beyond a river or a railway, or is closed to the truck. Move the stop, check the truck's size, or raise TRUCK_REACH.</source>
<translation>La calle más cercana queda lejos, está al otro lado de un río o de una vía férrea, o está cerrada al camión. Mueva la parada, revise el tamaño del camión o aumente TRUCK_REACH.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>No truck can empty it</source>
<translation>Ningún camión puede vaciar sus contenedores</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Check the columns “lifts” and “streams” in TRUCK_TYPES. If a side loader has the stop on its wrong side in a one-way street, move the stop across the street.</source>
<translation>Revise las columnas «lifts» y «streams» de TRUCK_TYPES. Si en una calle de sentido único la parada queda en el lado contrario al de un camión de carga lateral, pásela al otro lado de la calle.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>No unloading site takes its waste</source>
<translation>Ninguna planta de descarga admite sus residuos</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Check the field “streams” of the unloading sites (TIPS).</source>
<translation>Revise el campo «streams» de las plantas de descarga (TIPS).</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>No way there and back</source>
<translation>No hay camino de ida y vuelta</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Check the one-way streets, limits and turns there, SIDE and U_TURNS, or the cost table.</source>
<translation>Revise las calles de sentido único, los límites y los giros del lugar, SIDE y U_TURNS, o la tabla de costes.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Far heavier than a truck carries</source>
<translation>Pesa mucho más de lo que carga un camión</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Check LOAD and TRUCK_CAPACITY, or empty these stops more often.</source>
<translation>Revise LOAD y TRUCK_CAPACITY, o atienda estas paradas más a menudo.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Far more than a truck holds</source>
<translation>Ocupa mucho más de lo que cabe en un camión</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Check VOLUME and TRUCK_VOLUME, or empty these stops more often.</source>
<translation>Revise VOLUME y TRUCK_VOLUME, o atienda estas paradas más a menudo.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Too far for one shift</source>
<translation>Demasiado lejos para un turno</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Check the stop's position, lengthen SHIFT, or add a nearer unloading site.</source>
<translation>Revise la posición de la parada, aumente SHIFT o añada una planta de descarga más cercana.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>No truck gets there in its permitted hours</source>
<translation>Ningún camión llega dentro del horario permitido</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Check EARLIEST and LATEST, START and SHIFT.</source>
<translation>Revise EARLIEST y LATEST, START y SHIFT.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Too few trucks that can empty it</source>
<translation>Faltan camiones que puedan vaciarla</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Allow more trucks of a type that can empty these stops, lengthen SHIFT or TIME_LIMIT, or check the hours of the stops and the unloading sites.</source>
<translation>Permita más camiones de un tipo que pueda atender estas paradas, alargue SHIFT o TIME_LIMIT, o revise los horarios de las paradas y de las plantas de descarga.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Empty {stops} {stops:stop|stops} ({stream}) with {n} {n:truck|trucks}.</source>
<translation>Recoger {stream} en {stops} {stops:parada|paradas} con {n} {n:camión|camiones}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Distances are measured in a straight line.</source>
<translation>Las distancias se miden en línea recta.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Of that, {cost} a year is for owning the trucks.</source>
<translation>De ese importe, {cost} al año corresponden al coste fijo de los camiones.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:stop is|stops are} left out: {whys}.</source>
<translation>{n:Queda|Quedan} sin servicio {n} {n:parada|paradas}. {whys}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:stop needs|stops need} no visit.</source>
<translation>{n} {n:parada no necesita|paradas no necesitan} ninguna visita.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>They make {today} visits, and the new routes make {new}.</source>
<translation>Hacen {today} visitas, y las rutas nuevas hacen {new}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes are just as long.</source>
<translation>Las rutas nuevas son igual de largas.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes save {cost} {period}.</source>
<translation>Las rutas nuevas ahorran {cost} {period}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Today's routes break some rules.</source>
<translation>Las rutas actuales incumplen algunas reglas.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Roughly {n} trucks would be needed to empty all stops.</source>
<translation>Para atender todas las paradas harían falta unos {n} camiones.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>in a day</source>
<translation>en un día</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>a week</source>
<translation>a la semana</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes need {n} {n:truck|trucks} more.</source>
<translation>Las rutas nuevas necesitan {n} {n:camión|camiones} más.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes drive {km} km more.</source>
<translation>Las rutas nuevas recorren {km} km más.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes take {time} more.</source>
<translation>Las rutas nuevas requieren {time} más.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>once</source>
<translation>una vez</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} times</source>
<translation>{n} veces</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes cost {cost} more {period}.</source>
<translation>Las rutas nuevas cuestan {cost} más {period}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/routes.py" />
<source>Between {n} {n:pair|pairs} of nearby stops, the truck drives over {km} km: after {names}. It may have no place to turn round. Check the streets there, or change U_TURNS.</source>
<translation>Entre {n} {n:par|pares} de paradas cercanas, el camión recorre más de {km} km: después de {names}. Puede que no tenga dónde cambiar de sentido. Revise allí las calles o cambie U_TURNS.</translation>
</message>
<message>
<location filename="../../algorithms/routes/routes.py" />
<source>{n} {n:stop overflows|stops overflow} during the longest wait between two visits ({n:id|ids} {ids}). Have fewer REST_DAYS, or plan the containers with a lower fill.</source>
<translation>{n} {n:parada se desborda|paradas se desbordan} durante la espera más larga entre dos visitas (id {ids}). Reduzca REST_DAYS o planifique los contenedores con un llenado menor.</translation>
</message>
<message>
<location filename="../../algorithms/routes/routes.py" />
<source>{n} {n:stop lies|stops lie} over {metres} m from a street that the truck may use ({n:id|ids} {ids}). The crew is assumed to bring the containers to the kerb. To leave such stops out, lower MAX_SNAP.</source>
<translation>{n} {n:parada está|paradas están} a más de {metres} m de una calle apta para el camión (id {ids}). Se supone que los operarios acercan los contenedores al bordillo. Para omitir esas paradas, reduzca MAX_SNAP.</translation>
</message>
<message>
<location filename="../../algorithms/routes/routes.py" />
<source>{why}: {n} {n:stop is|stops are} left out ({n:id|ids} {ids}). {n:It is|They are}: {names}. {cure}</source>
<translation>{why}: {n} {n:parada queda|paradas quedan} sin servicio (id {ids}). {n:Es esta|Son estas}: {names}. {cure}</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Any points; or the layer Sites of a plan; or the layer Containers of a container plan.</source>
<translation>Cualquier capa de puntos; o la capa Puntos de un plan; o la capa Contenedores de un plan de contenedores.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Only stops with this waste stream are emptied, such as “glass”. Leave this empty to empty all streams. A truck carries one stream at a time.</source>
<translation>Solo se atienden las paradas con esta fracción, como «glass». Déjelo en blanco para recoger todas las fracciones. Un camión lleva una sola fracción a la vez.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>The average load of a visit. A visit after a longer wait takes more. Leave this empty to use the waste of a container plan, or a field “load”.</source>
<translation>La carga media de una visita. Tras una espera más larga se recoge más. Déjelo en blanco para usar los residuos de un plan de contenedores o un campo «load».</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>The volume as the waste lies in the container. Leave this empty to use the volume of a container plan, or a field “volume”.</source>
<translation>El volumen de los residuos tal como están en el contenedor. Déjelo en blanco para usar el volumen de un plan de contenedores o un campo «volume».</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>A number for each stop. It can also be an expression such as 0.7 * "count", which is added up over the stop's containers.</source>
<translation>Un número por parada. También puede ser una expresión como 0.7 * "count", que se suma para todos los contenedores de la parada.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>The tool spreads the visits evenly over the working days. Leave this empty to follow a container plan or a field “visits”, or else for one visit.</source>
<translation>La herramienta reparte las visitas por igual entre los días laborables. Déjelo en blanco para seguir un plan de contenedores o un campo «visits» o, si no los hay, para hacer una sola visita.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>A field or an expression. Leave this empty to use a plan's label, or a field with a name like “name”.</source>
<translation>Un campo o una expresión. Déjelo en blanco para usar la etiqueta de un plan o un campo con un nombre como «name».</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>This is needed if some truck types lift only some kinds of container. Leave this empty to use a field “type” or “kind”.</source>
<translation>Hace falta si algunos tipos de camión solo vacían ciertas clases de contenedor. Déjelo en blanco para usar un campo «type» o «kind».</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>A time such as 08:00, a time for one stream such as “glass 08:00”, a field or an expression. Leave this empty to use a field “earliest”.</source>
<translation>Una hora como 08:00, una hora para una fracción como «vidrio 08:00», un campo o una expresión. Déjelo vacío para usar un campo «earliest».</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>The latest time at which emptying may begin. Leave this empty to use a field “latest”.</source>
<translation>La hora más tardía a la que puede empezar el vaciado. Déjelo en blanco para usar un campo «latest».</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Leave this empty to use the field that fits the cost table, or else site_id, or else the feature id.</source>
<translation>Déjelo en blanco para usar el campo que encaje con la tabla de costes; si no lo hay, site_id; y en último término, el id del objeto.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Material fields (which say what a stop takes)</source>
<translation>Campos de materiales (qué admite cada parada)</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>These fields are read for the chosen stream. Leave this empty to use a field “stream”, “streams” or “materials”.</source>
<translation>En estos campos se busca la fracción elegida. Déjelo en blanco para usar un campo «stream», «streams» o «materials».</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Stops</source>
<translation>Paradas</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Load at a visit (kg)</source>
<translation>Carga por visita (kg)</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Volume at a visit (m³)</source>
<translation>Volumen por visita (m³)</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Minutes at a stop</source>
<translation>Minutos por parada</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Visits in the cycle</source>
<translation>Visitas en el ciclo</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Stop name</source>
<translation>Nombre de la parada</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Kind of container</source>
<translation>Clase de contenedor</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Emptied from</source>
<translation>Vaciar a partir de</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Emptied until</source>
<translation>Vaciar hasta</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Stop id field</source>
<translation>Campo de id de las paradas</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>TRUCK_TYPES says which containers each truck lifts ({lifted}), but no field “type” or “kind” has these values. Set STOP_KIND.</source>
<translation>TRUCK_TYPES indica qué contenedores vacía cada camión ({lifted}), pero ningún campo «type» ni «kind» tiene esos valores. Indique STOP_KIND.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>VISITS is not a whole number in {features}. Lengthen the cycle (DAYS), or round it.</source>
<translation>VISITS no es un número entero en {features}. Alargue el ciclo (DAYS) o redondee el valor.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>VISITS is more than the {n} working {n:day|days} in {features}. VISITS counts days, not truckloads. Lower VISITS, raise DAYS, or have fewer REST_DAYS.</source>
<translation>En {features}, VISITS supera el número de días laborables, que es {n}. VISITS cuenta días, no cargas de camión. Reduzca VISITS, aumente DAYS o reduzca REST_DAYS.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>this is the layer Sites of a container plan. Choose the plan's layer Containers, which has the loads.</source>
<translation>esta es la capa Puntos de un plan de contenedores. Elija la capa Contenedores del plan, que contiene las cargas.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>no stop takes “{stream}”. Check STREAM and MATERIALS.</source>
<translation>ninguna parada admite «{stream}». Revise STREAM y MATERIALS.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>{n} of {all} rows have “{stream}”.</source>
<translation>{n} de {all} filas {n:tiene|tienen} «{stream}».</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>this layer has no “{stream}”. Set STREAM to one of {streams}, or clear it.</source>
<translation>esta capa no tiene «{stream}». Deje STREAM en blanco o indique una de estas fracciones: {streams}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>no field says which streams the stops take (MATERIALS), so all stops count as “{stream}”.</source>
<translation>ningún campo indica qué fracciones admiten las paradas (MATERIALS), por lo que todas cuentan como «{stream}».</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>the plan's {n} new {n:site counts|sites count} too.</source>
<translation>también {n:cuenta|cuentan} {n} {n:punto nuevo|puntos nuevos} del plan.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>One type of truck is assumed to lift every type of container (TRUCK_TYPES).</source>
<translation>Se supone que un solo tipo de camión vacía todos los tipos de contenedor (TRUCK_TYPES).</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Any truck lifts them</source>
<translation>Los vacía cualquier camión</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>{name} names “{word}”, but no stop has that in the field “stream”.</source>
<translation>{name} menciona «{word}», pero ninguna parada lo tiene en el campo «stream».</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>{name} is read from the field “{field}”.</source>
<translation>{name} se lee del campo «{field}».</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>A field or an expression. The report then says what the new routes save, and which rules today's routes break.</source>
<translation>Un campo o una expresión. El informe indica entonces cuánto ahorran las rutas nuevas y qué reglas incumplen las actuales.</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>A number or a time of day that rises along each route.</source>
<translation>Un número o una hora del día que aumenta a lo largo de cada ruta.</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>Weekdays such as “Mon Thu”, for every week; or days of the cycle, such as “5 19” for every second Friday. A cycle of one day does not need this.</source>
<translation>Días de la semana, como «lun jue», para todas las semanas; o días del ciclo, como «5 19» para viernes alternos. No hace falta en un ciclo de un solo día.</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>Today's routes: truck</source>
<translation>Rutas actuales: camión</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>Today's routes: order</source>
<translation>Rutas actuales: orden</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>Today's routes: days</source>
<translation>Rutas actuales: días</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>“{name}” is empty in {features}, which have a truck. Fill it in.</source>
<translation>«{name}» está en blanco en {features} con camión asignado. Complételo.</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>TODAY_DAY is empty or not among the days 1 to {n} in {features}. Correct it, or raise DAYS.</source>
<translation>TODAY_DAY está en blanco o no es un día del 1 al {n} en {features}. Corríjalo o aumente DAYS.</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>Today's routes also need {names}.</source>
<translation>Las rutas actuales necesitan también {names}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>TODAY_TRUCK is empty for every stop. Choose the field that has today's trucks.</source>
<translation>TODAY_TRUCK está en blanco en todas las paradas. Elija el campo que contiene los camiones actuales.</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>The type of {n} of today's trucks is not known ({names}). Each route is assumed to have the type that fits it best. To name the type, begin TODAY_TRUCK with it.</source>
<translation>Se desconoce el tipo de {n} de los camiones actuales ({names}). Se supone que cada ruta usa el tipo que mejor le conviene. Para indicar el tipo, escríbalo al principio de TODAY_TRUCK.</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Some truck types and their prices (TRUCK_TYPES) are assumed. They are typical figures, not this town's.</source>
<translation>Algunos tipos de camión y sus precios (TRUCK_TYPES) son valores de referencia supuestos, no datos de este municipio.</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>“count” is 0 in every row, so there is no truck.</source>
<translation>«count» es 0 en todas las filas, por lo que no hay ningún camión.</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>m³
(loose)</source>
<translation>m³ (sin
compactar)</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Lifts these
containers</source>
<translation>Vacía estos
contenedores</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Hauls
skips</source>
<translation>Lleva
cajas</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Side</source>
<translation>Lado</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Start</source>
<translation>Inicio</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Shift
(minutes)</source>
<translation>Turno
(minutos)</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Cost of
a km</source>
<translation>Coste
por km</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Cost of
an hour</source>
<translation>Coste
por hora</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Owning it,
a year</source>
<translation>Coste fijo
anual</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Write a whole number. Leave the cell empty to use as many trucks as needed.</source>
<translation>Escriba un número entero. Deje la celda en blanco para usar tantos camiones como hagan falta.</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Write yes or no.</source>
<translation>Escriba sí o no.</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Write right, left or either.</source>
<translation>Escriba right (derecha), left (izquierda) o either (cualquiera).</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Write a time of day, such as 06:30.</source>
<translation>Escriba una hora del día, como 06:30.</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Types of truck</source>
<translation>Tipos de camión</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>The shift is in minutes, so write {n}.</source>
<translation>El turno se indica en minutos, así que escriba {n}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Give this price for every type, or for none.</source>
<translation>Indique este precio para todos los tipos o para ninguno.</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>{trucks} {trucks:truck|trucks}, {hours} hours and {km} km a week.</source>
<translation>{trucks} {trucks:camión|camiones}, {hours} horas y {km} km a la semana.</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>Hours a week</source>
<translation>Horas por semana</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>km a week</source>
<translation>km por semana</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>Routes' cost</source>
<translation>Coste de las rutas</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>Cost with routes</source>
<translation>Coste con rutas</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>Stops missed</source>
<translation>Paradas sin servicio</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>The trucks</source>
<translation>Los camiones</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>Each stream has its own trucks. Find the routes again to share the trucks.</source>
<translation>Cada fracción tiene sus propios camiones. Vuelva a calcular las rutas para compartirlos.</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>{missed} {missed:stop is|stops are} left out.</source>
<translation>{missed} {missed:parada queda|paradas quedan} sin servicio.</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>If the town runs these routes itself, the plan costs {cost} a year.</source>
<translation>Si el municipio realiza estas rutas por sí mismo, el plan cuesta {cost} al año.</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>That costs {cost} a year.</source>
<translation>Eso cuesta {cost} al año.</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>No separate cost of owning the trucks is counted.</source>
<translation>No se cuenta aparte el coste fijo de los camiones.</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>If a contractor is paid for each emptying instead, the plan costs {cost} a year.</source>
<translation>Si en cambio se paga a un contratista por cada vaciado, el plan cuesta {cost} al año.</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>The routes have a report of their own.</source>
<translation>Las rutas tienen su propio informe.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>{name} must be a number, with a decimal point if any, not “{text}”.</source>
<translation>{name} debe ser un número, con punto decimal si lleva decimales, y no «{text}».</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>{name} “{text}” may have decimals or thousands. Write {one} or {other}.</source>
<translation>{name} «{text}» puede llevar decimales o miles. Escriba {one} o {other}.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>{name} (“{label}”) must be more than 0.</source>
<translation>{name} («{label}») debe ser mayor que 0.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>{name} must be a whole number.</source>
<translation>{name} debe ser un número entero.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>LANGUAGE cannot be “{text}”. Write one of: {codes}.</source>
<translation>LANGUAGE no puede ser «{text}». Escriba uno de estos códigos: {codes}.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>{name} “{text}” is not a known CRS. Give a code such as EPSG:25832.</source>
<translation>{name} «{text}» no es un SRC conocido. Indique un código como EPSG:25832.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>the layer for {name} has no features. Check its filter and selection, or choose another.</source>
<translation>la capa de {name} no tiene objetos. Revise su filtro y su selección, o elija otra.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>the layer has no features, so it is not used.</source>
<translation>la capa no tiene objetos, por lo que no se usa.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>the coordinates are assumed to be in {crs}.</source>
<translation>se supone que las coordenadas están en {crs}.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>ENCODING “{text}” is not known. Give a name such as Windows-1250, KOI8-R, Shift-JIS or CP949.</source>
<translation>No se reconoce ENCODING «{text}». Indique un nombre como Windows-1250, KOI8-R, Shift-JIS o CP949.</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Sites that must or may not open</source>
<translation>Puntos exigidos o excluidos</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>An earlier plan</source>
<translation>Un plan anterior</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Money and capacity</source>
<translation>Dinero y capacidad</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Days and hours</source>
<translation>Días y horas</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Districts</source>
<translation>Distritos</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Travel and streets</source>
<translation>Desplazamientos y calles</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>The truck on the streets</source>
<translation>El camión en las calles</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Travel costs from a table</source>
<translation>Costes de desplazamiento de una tabla</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Today's routes</source>
<translation>Rutas actuales</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Names and ids</source>
<translation>Nombres e id</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Papers</source>
<translation>Documentos</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Reading tables and files</source>
<translation>Lectura de tablas y archivos</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Search</source>
<translation>Búsqueda</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Options of this tool</source>
<translation>Opciones de esta herramienta</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Set up solver</source>
<translation>Configurar el optimizador</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Install or check the solver</source>
<translation>Instalar o comprobar el optimizador</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Downloads the solver into your QGIS profile, and tries it on a small problem. The solver is OR-Tools, the router PyVRP and the packages that they need. The download needs no administrator rights, and does not change the Python of QGIS.</source>
<translation>Descarga el optimizador en su perfil de QGIS y lo prueba con un problema pequeño. El optimizador consta de OR-Tools, el motor de rutas PyVRP y los paquetes que ambos necesitan. La descarga no requiere permisos de administrador ni modifica el Python de QGIS.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>If the solver is already installed, it is only checked. A damaged solver is repaired.</source>
<translation>Si el optimizador ya está instalado, solo se comprueba. Si está dañado, se repara.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>install,engine,or-tools,dependencies,check</source>
<translation>instalar,motor,optimizador,or-tools,dependencias,comprobar</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>The router PyVRP needs Python 3.11. Without this tick, an older Python gets no router.</source>
<translation>El motor de rutas PyVRP necesita Python 3.11. Si no marca esta casilla, un Python más antiguo se queda sin motor de rutas.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Only check; install nothing</source>
<translation>Solo comprobar; no instalar nada</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>The tool fails if the solver does not work.</source>
<translation>La herramienta da un error si el optimizador no funciona.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Install again</source>
<translation>Reinstalar</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Installs the solver even if it works.</source>
<translation>Instala el optimizador aunque ya funcione.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Also install Dask</source>
<translation>Instalar también Dask</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Dask runs scenarios on a cluster of computers.</source>
<translation>Dask ejecuta escenarios en un clúster de equipos.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Wheel files that “pip download” fetched on another computer.</source>
<translation>Archivos wheel descargados con «pip download» en otro equipo.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Fetch a private Python if none here can run the solver</source>
<translation>Descargar un Python privado si ninguno de este equipo puede ejecutar el optimizador</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>The tool uv downloads about 50 MB into your QGIS profile. A recent QGIS on a Mac may need this.</source>
<translation>La herramienta uv descarga unos 50 MB en su perfil de QGIS. Puede hacer falta con un QGIS reciente en un Mac.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Check this computer; install nothing</source>
<translation>Comprobar este equipo; no instalar nada</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Plans the sample town, writes each kind of output, and gives a text for a bug report.</source>
<translation>Planifica el municipio de ejemplo, escribe cada tipo de salida y genera un texto para informar de un error.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Move to another Python if the router needs it</source>
<translation>Cambiar a otro Python si el motor de rutas lo necesita</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>The outcome of checking this computer, without personal paths</source>
<translation>Resultado de la comprobación de este equipo, sin rutas de archivo personales</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>The Python that runs the solver</source>
<translation>El Python que ejecuta el optimizador</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Where its packages are; empty for a Python of your own</source>
<translation>Dónde están sus paquetes; en blanco si usa su propio Python</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Not written: {names}.</source>
<translation>No se ha escrito: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Folder of wheels, to install offline</source>
<translation>Carpeta de archivos wheel, para instalar sin conexión</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>{step}…</source>
<translation>{step}…</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>The solver</source>
<translation>El optimizador</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>The sample town</source>
<translation>El municipio de ejemplo</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>A plan</source>
<translation>Un plan</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Dropsite works on this computer.</source>
<translation>Dropsite funciona en este equipo.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Something does not work on this computer.</source>
<translation>Algo no funciona en este equipo.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>The solver is ready: {versions}.</source>
<translation>El optimizador está listo: {versions}.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>{text}</source>
<translation>{text}</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>The installed solver does not work, and is replaced.</source>
<translation>El optimizador instalado no funciona y se va a sustituir.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>OK</source>
<translation>Correcto</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>FAILED</source>
<translation>ERROR</translation>
</message>
<message>
<location filename="../../algorithms/siting/cost_pairs.py" />
<source>no pair is listed in both directions, so each cost is assumed to hold for both.</source>
<translation>ningún par figura en ambos sentidos, por lo que se supone que cada coste vale para los dos.</translation>
</message>
<message>
<location filename="../../algorithms/siting/cost_pairs.py" />
<source>no row has a known home, a known site and a cost. Check COST_FIELD and the ids.</source>
<translation>ninguna fila tiene un inmueble conocido, un punto conocido y un coste. Revise COST_FIELD y los id.</translation>
</message>
<message>
<location filename="../../algorithms/siting/cost_pairs.py" />
<source>{n} {n:pair has|pairs have} no cost, and {n:is|are} out of reach.</source>
<translation>{n} {n:par no tiene coste y queda|pares no tienen coste y quedan} fuera del alcance.</translation>
</message>
<message>
<location filename="../../algorithms/siting/cost_pairs.py" />
<source>{n} {n:site is|sites are} in no row (ids {ids}).</source>
<translation>{n} {n:punto no figura|puntos no figuran} en ninguna fila (id {ids}).</translation>
</message>
<message>
<location filename="../../algorithms/siting/cost_pairs.py" />
<source>{n} {n:row repeats|rows repeat} a pair. The lowest cost counts.</source>
<translation>{n} {n:fila repite|filas repiten} un par. Cuenta el coste más bajo.</translation>
</message>
<message>
<location filename="../../algorithms/siting/cost_pairs.py" />
<source>the ids {ids} each fit several features of {layer}. Store the ids as text in both.</source>
<translation>cada uno de los id {ids} corresponde a varios objetos de {layer}. Guarde los id como texto en ambas capas.</translation>
</message>
<message>
<location filename="../../algorithms/siting/cost_pairs.py" />
<source>none of its ids ({ids}) is in {layer}, which has {own}. Set {parameter} to the field that holds them, and check {start} and {end}.</source>
<translation>ninguno de sus id ({ids}) está en {layer}, que tiene {own}. Indique en {parameter} el campo que los contiene, y revise {start} y {end}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/cost_pairs.py" />
<source>{n} {n:row names an id that is|rows name ids that are} not in {layer} ({ids}), and {n:is|are} not used.</source>
<translation>{n} {n:fila tiene un id que no está|filas tienen id que no están} en {layer} ({ids}) y no se {n:usa|usan}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/cost_pairs.py" />
<source>its ids cannot be told apart from the candidates' ids in {table}. Set CANDIDATE_ID and EXISTING_ID to the fields that hold the table's site ids.</source>
<translation>sus id no se distinguen de los de las candidatas en {table}. Indique en CANDIDATE_ID y EXISTING_ID los campos que contienen los id de punto de la tabla.</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>The result gives the coverage in each of these areas.</source>
<translation>El resultado da la cobertura de cada una de estas áreas.</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>Leave this empty to use the text field that best tells the districts apart.</source>
<translation>Déjelo en blanco para usar el campo de texto que mejor distinga los distritos.</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>The share of each district that must be served: 0.8 or 80 %, a field or an expression.</source>
<translation>La parte de cada distrito que debe quedar atendida: 0.8 u 80 %, un campo o una expresión.</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>The number of sites that each district must have, including today's sites: a number, a field or an expression such as "people" / 500. The figure is rounded up.</source>
<translation>El número de puntos que debe tener cada distrito, incluidos los actuales: un número, un campo o una expresión como "people" / 500. La cifra se redondea hacia arriba.</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>The districts, with the share served.</source>
<translation>Los distritos, con su cobertura.</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>District name field</source>
<translation>Campo de nombre del distrito</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>Minimum share, in each district</source>
<translation>Cobertura mínima, en cada distrito</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>Minimum sites, in each district</source>
<translation>Puntos mínimos, en cada distrito</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>Coverage by district</source>
<translation>Cobertura por distrito</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>DISTRICT_SHARE is more than 1 in {features}. It is a fraction: write 80 % as 0.8, or divide the field by 100.</source>
<translation>DISTRICT_SHARE es mayor que 1 en {features}. Es una proporción: escriba el 80 % como 0.8, o divida el campo entre 100.</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>{name} needs the districts (DISTRICTS).</source>
<translation>{name} necesita los distritos (DISTRICTS).</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>{name} “{text}” is empty in every district. Correct it, or clear it.</source>
<translation>{name} «{text}» no tiene valor en ningún distrito. Corríjalo o déjelo en blanco.</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>{name} is empty in {features}, so these districts have no such minimum.</source>
<translation>{name} está en blanco en {features}, por lo que esos distritos no tienen ese mínimo.</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>The layer Sites of an earlier run. Its new sites stay and keep their numbers, unless a rule forces them out.</source>
<translation>La capa Puntos de una ejecución anterior. Sus puntos nuevos se mantienen y conservan su número, salvo que una regla obligue a suprimirlos.</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>This many further sites of the earlier plan may be dropped or moved, if that makes the plan better.</source>
<translation>Cuántos puntos más del plan anterior pueden suprimirse o trasladarse, si así mejora el plan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>The layer Sites of an earlier run. The result lists the changes since that plan. Leave this empty to compare with the earlier plan that is kept.</source>
<translation>La capa Puntos de una ejecución anterior. El resultado enumera los cambios respecto a ese plan. Déjelo en blanco para comparar con el plan anterior que se mantiene.</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>The sites that were added, dropped or moved since the earlier plan.</source>
<translation>Los puntos añadidos, suprimidos o trasladados respecto al plan anterior.</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>Earlier plan to keep</source>
<translation>Plan anterior que mantener</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>Sites that may change</source>
<translation>Puntos que pueden cambiar</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>Draft to compare with</source>
<translation>Borrador con el que comparar</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>Changes</source>
<translation>Cambios</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>People whose trip is shorter than in the earlier plan</source>
<translation>Personas con un trayecto más corto que en el plan anterior</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>People whose trip is longer than in the earlier plan</source>
<translation>Personas con un trayecto más largo que en el plan anterior</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>a site_no is used twice in {features}. Give the sites of one plan, each with its own number.</source>
<translation>un site_no se repite en {features}. Indique los puntos de un solo plan, cada uno con su propio número.</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>MAY_CHANGE has no effect without an earlier plan (START_PLAN).</source>
<translation>MAY_CHANGE no tiene efecto sin un plan anterior (START_PLAN).</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>{name} needs the sites of an earlier plan, with their fields site_id and site_no. It has: {fields}.</source>
<translation>{name} necesita los puntos de un plan anterior, con sus campos site_id y site_no. Tiene estos: {fields}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>{name} needs the sites of a container plan, with their field “streams”. To put containers at the sites of another plan, pick those with REQUIRED.</source>
<translation>{name} necesita los puntos de un plan de contenedores, con su campo «streams». Para poner contenedores en los puntos de otro plan, selecciónelos con REQUIRED.</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>none of its sites is among the candidates. Choose a plan that was made from them.</source>
<translation>ninguno de sus puntos está entre las candidatas. Elija un plan elaborado a partir de ellas.</translation>
</message>
<message>
<location filename="../../algorithms/siting/facts.py" />
<source>their own reach ({least} to {most})</source>
<translation>entre {least} y {most} (según el inmueble)</translation>
</message>
<message>
<location filename="../../algorithms/siting/gathering.py" />
<source>no district contains the homes of {who}.</source>
<translation>los inmuebles de {who} no están en ningún distrito.</translation>
</message>
<message>
<location filename="../../algorithms/siting/gathering.py" />
<source>farther, or no way</source>
<translation>más lejos o sin camino</translation>
</message>
<message>
<location filename="../../algorithms/siting/gathering.py" />
<source>up to {reach}</source>
<translation>hasta {reach}</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/district_styles.py" />
<source>District</source>
<translation>Distrito</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/district_styles.py" />
<source>{low:%} to {high:%} served</source>
<translation>Cobertura del {low:%} al {high:%}</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/district_styles.py" />
<source>No homes</source>
<translation>Sin inmuebles</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/district_styles.py" />
<source>District that meets its minimum</source>
<translation>Distrito que cumple su mínimo</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/district_styles.py" />
<source>District below its minimum</source>
<translation>Distrito por debajo de su mínimo</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>Trip to a site, with a colour for each site</source>
<translation>Trayecto a un punto, con un color por punto</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>Area served, with a colour for each site</source>
<translation>Área atendida, con un color por punto</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>Gets a new site</source>
<translation>Pasan a tener un punto nuevo</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>Served today, but no longer</source>
<translation>Atendidos hoy, pero no con el plan</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>Left out: no site in reach</source>
<translation>Sin servicio: ningún punto al alcance</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>Left out: no candidate site in reach</source>
<translation>Sin servicio: ninguna ubicación candidata al alcance</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>Left out: no room at the sites in reach</source>
<translation>Sin servicio: los puntos al alcance están llenos</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>Left out: off the streets, or no position</source>
<translation>Sin servicio: lejos de las calles o sin posición</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>{tier}, a colour for each site</source>
<translation>{tier}, un color por punto</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>Served from year {n}</source>
<translation>Atendidos desde el año {n}</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/plan_layers.py" />
<source>Catchments</source>
<translation>Áreas de influencia</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/plan_layers.py" />
<source>Served within {reach}</source>
<translation>Atendidos a un máximo de {reach}</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/plan_layers.py" />
<source>Served</source>
<translation>Atendidos</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>Site to close</source>
<translation>Punto que se cierra</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>Next best candidate: a, b, c…</source>
<translation>Mejor candidata alternativa: a, b, c…</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>As good as a chosen site</source>
<translation>Tan buena como un punto elegido</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>Worse than the chosen sites</source>
<translation>Peor que los puntos elegidos</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>Cannot replace any single site</source>
<translation>No puede sustituir por sí sola a ningún punto</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>The truck's round</source>
<translation>Recorrido del camión</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>New site, numbered by its benefit</source>
<translation>Punto nuevo, numerado según su beneficio</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>New site that was required</source>
<translation>Punto nuevo exigido</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>New site in year {n}</source>
<translation>Punto nuevo en el año {n}</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>Today's site that the truck cannot get to</source>
<translation>Punto actual al que no llega el camión</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>Full (95 % or more)</source>
<translation>Lleno (95 % o más)</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>New since the draft</source>
<translation>Nuevo respecto al borrador</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>Dropped since the draft</source>
<translation>Suprimido respecto al borrador</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>Other containers than in the draft</source>
<translation>Contenedores distintos de los del borrador</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>In this scenario, but not in all</source>
<translation>En este escenario, pero no en todos</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>Only in another scenario</source>
<translation>Solo en otro escenario</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>stop</source>
<translation>parada</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>{n} {n:scenario serves|scenarios serve} {shares} of {people}{within}{today}.</source>
<translation>{n} {n:escenario da|escenarios dan} una cobertura del {shares} del total de {people}{within}{today}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Share served</source>
<translation>Cobertura</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>All sites</source>
<translation>Total de puntos</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Reach</source>
<translation>Alcance</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Average trip</source>
<translation>Trayecto medio</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>New sites</source>
<translation>Puntos nuevos</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Gap</source>
<translation>Margen de mejora</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>The average trip is to the nearest site. It counts everyone, also those who are not served.</source>
<translation>El trayecto medio se mide hasta el punto más cercano. Incluye a toda la población, también a quienes quedan sin servicio.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>The gap is the most by which a better plan could beat this one.</source>
<translation>El margen de mejora indica cuánto mejor podría ser, como máximo, otro plan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>These new sites are not in every scenario. The table shows the number that each site has in each scenario.</source>
<translation>Estos puntos nuevos no están en todos los escenarios. La tabla muestra el número que lleva cada punto en cada escenario.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Share today</source>
<translation>Cobertura actual</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Investment</source>
<translation>Inversión</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Gain</source>
<translation>Mejora</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Round</source>
<translation>Recorrido</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>In a container plan, each home counts with its longest trip to any stream.</source>
<translation>En un plan de contenedores, de cada inmueble cuenta el más largo de sus trayectos a las distintas fracciones.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>The share that is served</source>
<translation>La cobertura</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>The rules of the plan</source>
<translation>Las reglas del plan</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Scenarios compared</source>
<translation>Comparación de escenarios</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>from {low} to {high}</source>
<translation>{low} al {high}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>those counted</source>
<translation>la población considerada</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>, against {share} today</source>
<translation>, frente al {share} actual</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>The scenarios differ in who is counted, in the reach or in the way of travelling. Their shares therefore do not show which is best.</source>
<translation>Los escenarios difieren en a quién se cuenta, en el alcance o en el modo de desplazamiento. Por eso su cobertura no indica cuál es el mejor.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>{n} new {n:site is|sites are} in every scenario, and {n:is|are} the safest to build first.</source>
<translation>{n} {n:punto nuevo está|puntos nuevos están} en todos los escenarios, y lo más seguro es {n:instalarlo|instalarlos} primero.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>On the map</source>
<translation>En el mapa</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>{n} sites</source>
<translation>{n} {n:punto|puntos}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Added: {names}.</source>
<translation>Añadidos: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Dropped: {names}.</source>
<translation>Suprimidos: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>The containers or their emptying change at {names}.</source>
<translation>Cambian los contenedores o su vaciado en {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Average trip: {walks}.</source>
<translation>Trayecto medio: {walks}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>within {reach}</source>
<translation>a un máximo de {reach}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>“{name}” serves the most, with {n} new {n:site|sites}.</source>
<translation>«{name}» logra la mayor cobertura, con {n} {n:punto nuevo|puntos nuevos}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Where they differ</source>
<translation>En qué difieren</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>The same site, with other containers</source>
<translation>El mismo punto, con otros contenedores</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>In every scenario</source>
<translation>En todos los escenarios</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>No site changes.</source>
<translation>No cambia ningún punto.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Side by side</source>
<translation>Cuadro comparativo</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>The aim is to serve as many {people} as possible, added up over all the years.</source>
<translation>El objetivo es atender al mayor número posible de {people} en la suma de todos los años.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{People} within that trip (%)</source>
<translation>{People} con ese trayecto o menos (%)</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{People} served (%)</source>
<translation>{People} con servicio (%)</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Who is left out</source>
<translation>Quién queda sin servicio</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Conditions</source>
<translation>Condiciones</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Since the draft</source>
<translation>Respecto al borrador</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Trips are measured {how}.</source>
<translation>Los trayectos se miden {how}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{People} served {within}</source>
<translation>{People} con servicio {within}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Share of all {who}</source>
<translation>Porcentaje del total de {who}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Average trip to the nearest site, for everyone</source>
<translation>Trayecto medio al punto más cercano (toda la población)</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Longest trip to the nearest site</source>
<translation>Trayecto más largo al punto más cercano</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Year</source>
<translation>Año</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{People} served</source>
<translation>{People} con servicio</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Share</source>
<translation>Porcentaje</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Year (0 is today)</source>
<translation>Año (0 es hoy)</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>What would help</source>
<translation>Qué ayudaría</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Who is still left out</source>
<translation>Quién sigue sin servicio</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{where}: within a square of {side} m, {who}.</source>
<translation>{where}: en un cuadrado de {side} m de lado, {who}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Trip to the nearest site</source>
<translation>Trayecto al punto más cercano</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>New sites, built in their order</source>
<translation>Puntos nuevos, instalados por orden</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>How far people go, and what each site adds</source>
<translation>Cuánto hay que desplazarse y qué aporta cada punto</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Street</source>
<translation>Calle</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Have no other site</source>
<translation>Sin otro punto</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Number</source>
<translation>Número</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Home</source>
<translation>Inmueble</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Outcome</source>
<translation>Resultado</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Status</source>
<translation>Estado</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Id of its site</source>
<translation>Id de su punto</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>the longest trip</source>
<translation>el trayecto más largo</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>the average trip</source>
<translation>el trayecto medio</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Who is served</source>
<translation>A quién se atiende</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>What it achieves</source>
<translation>Qué se consigue</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{people} left out</source>
<translation>{people} sin servicio</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>The red districts fall short.</source>
<translation>Los distritos en rojo no alcanzan su mínimo.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Outside the map: {who}.</source>
<translation>Fuera del mapa: {who}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>The sites on the map</source>
<translation>Los puntos en el mapa</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Today's figure also counts only those for whom a site in reach has room.</source>
<translation>La cifra actual también cuenta solo a quienes tienen a su alcance un punto con capacidad libre.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Who gains</source>
<translation>A quién beneficia</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Closed</source>
<translation>Cerrados</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Spent</source>
<translation>Gasto</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Carried over</source>
<translation>Remanente</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Year by year</source>
<translation>Año a año</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{title}, around {street}</source>
<translation>{title}, en torno a {street}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{who} get a new site</source>
<translation>los puntos nuevos atienden a {who}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Group {letter}</source>
<translation>Grupo {letter}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{who} are left out</source>
<translation>hay {who} sin servicio</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>How far people go</source>
<translation>Cuánto hay que desplazarse</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Trip</source>
<translation>Trayecto</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Homes left out</source>
<translation>Inmuebles sin servicio</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Homes served</source>
<translation>Inmuebles atendidos</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Next best candidates</source>
<translation>Mejores candidatas alternativas</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>How good this plan is</source>
<translation>Calidad de este plan</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{n:site|sites}</source>
<translation>{n:punto|puntos}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{people} served</source>
<translation>{people} con servicio</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>the truck's round</source>
<translation>el recorrido del camión</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>spent</source>
<translation>de gasto</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{n} of {all}</source>
<translation>{n} de {all}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>districts meet their minimum</source>
<translation>distritos cumplen su mínimo</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Around {street}</source>
<translation>En torno a {street}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>An outlying part</source>
<translation>Zona periférica</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>reach</source>
<translation>alcance</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>widest reach</source>
<translation>alcance mayor</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>new {n:site|sites}, {closed} closed</source>
<translation>{n:punto nuevo|puntos nuevos}, {closed} {closed:cerrado|cerrados}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>new {n:site|sites}</source>
<translation>{n:punto nuevo|puntos nuevos}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>The largest gain</source>
<translation>La mayor mejora</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>The next largest gain</source>
<translation>La segunda mayor mejora</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/print_layout.py" />
<source>{sites}: the first {n} of {all}</source>
<translation>{sites}: los {n} primeros de {all}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>The fields of an address, such as street and house number. Leave this empty to have them recognised.</source>
<translation>Los campos de una dirección, como la calle y el número. Déjelo en blanco para que se reconozcan automáticamente.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>A page on which residents find the nearest site to their address. It says nothing about who lives there.</source>
<translation>Una página en la que los habitantes encuentran el punto más cercano a su dirección. No dice nada de quién vive en ella.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>A table for a mail merge: each address whose nearest site changes, or that faces a new site.</source>
<translation>Una tabla para combinar correspondencia: las direcciones cuyo punto más cercano cambia o que quedan frente a un punto nuevo.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>Address fields</source>
<translation>Campos de dirección</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>Web page for residents</source>
<translation>Página web para los habitantes</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>List for letters</source>
<translation>Lista para cartas</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>no home has an address with a street and a house number. Set ADDRESS to the fields that hold the addresses. The fields are: {fields}.</source>
<translation>ningún inmueble tiene una dirección con calle y número. Indique en ADDRESS los campos que contienen las direcciones. Los campos son: {fields}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>{n} {n:home has|homes have} no address, and {n:is|are} not in the papers for residents.</source>
<translation>{n} {n:inmueble no tiene dirección y no figura|inmuebles no tienen dirección y no figuran} en los documentos para los habitantes.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>{n} {n:building has|buildings have} no known address, and cannot be found here.</source>
<translation>{n} {n:edificio no tiene dirección conocida y no se puede|edificios no tienen dirección conocida y no se pueden} buscar aquí.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>Where is my nearest collection site?</source>
<translation>¿Dónde está mi punto de recogida más cercano?</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>Street and house number</source>
<translation>Calle y número</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>No address was found. Check the spelling, or type only the street.</source>
<translation>No se ha encontrado ninguna dirección. Compruebe que está bien escrita, o escriba solo la calle.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>Addresses found: [count]. Choose yours, or type more.</source>
<translation>Direcciones encontradas: [count]. Elija la suya o siga escribiendo.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>No change</source>
<translation>Sin cambios</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>No site</source>
<translation>Ningún punto</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>Your address</source>
<translation>Su dirección</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>A map of your address and its nearest sites</source>
<translation>Un mapa de su dirección y de los puntos de recogida más cercanos</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>This page needs JavaScript. It sends nothing to any server.</source>
<translation>Esta página necesita JavaScript. No envía nada a ningún servidor.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>Type your address to see your nearest site today, and with the plan.</source>
<translation>Escriba su dirección para ver cuál es su punto de recogida más cercano, hoy y con el plan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>A new collection site is planned near your home: “{site}”.</source>
<translation>Está previsto un nuevo punto de recogida cerca de su inmueble: «{site}».</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>Collection site</source>
<translation>Punto de recogida</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>With the plan, there is no site that you can get to.</source>
<translation>Con el plan, no hay ningún punto de recogida al que usted pueda llegar.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>Today your nearest site is “{site}”, {trip} away.</source>
<translation>Hoy su punto más cercano es «{site}», a {trip}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>With this plan, your nearest site for {streams} is “{site}”, {trip} away.</source>
<translation>Con este plan, su punto más cercano para {streams} es «{site}», a {trip}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>With this plan, your nearest site is “{site}”, {trip} away.</source>
<translation>Con este plan, su punto más cercano es «{site}», a {trip}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>{title}: site sheets</source>
<translation>{title}: fichas de los puntos</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>This sheet</source>
<translation>Esta ficha</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>No single other candidate can replace this site under the rules.</source>
<translation>Con estas reglas, ninguna otra candidata puede sustituir por sí sola a este punto.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>The search did not choose this site. It was required, or it is one of today's sites.</source>
<translation>La búsqueda no eligió este punto. Se exigió de antemano o es uno de los puntos actuales.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>Check at the site</source>
<translation>Comprobar sobre el terreno</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>Notes, name and date</source>
<translation>Observaciones, nombre y fecha</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>There is level room for the containers</source>
<translation>Hay un espacio llano para los contenedores</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>The truck can stop and lift, clear of wires and trees</source>
<translation>El camión puede parar e izar sin tocar cables ni árboles</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>The pavement stays wide enough for a wheelchair</source>
<translation>La acera conserva anchura suficiente para una silla de ruedas</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>Doors, windows, hydrants and crossings are clear</source>
<translation>Quedan libres puertas, ventanas, hidrantes y pasos de peatones</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>The land is public, or its owner agrees</source>
<translation>El suelo es público o su propietario está de acuerdo</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>People can get there safely, also after dark</source>
<translation>Se puede llegar con seguridad, también de noche</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>Other places nearby</source>
<translation>Otras ubicaciones cercanas</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>Position</source>
<translation>Posición</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>Newly served, after the sites with lower numbers</source>
<translation>Pasan a tener servicio, tras los puntos de número inferior</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>as good</source>
<translation>igual de buena</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>Place</source>
<translation>Lugar</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>m away</source>
<translation>m de distancia</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>The sites are numbered by their benefit. Each site shortens the trips the most, after the sites with lower numbers are built.</source>
<translation>Los puntos están numerados según su beneficio. Cada punto es el que más acorta los trayectos una vez instalados los de número inferior.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>These sites stay open, but are not on the round.</source>
<translation>Estos puntos siguen abiertos, pero no están en el recorrido.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>The busiest sites come first. The last column counts those who have no other site in reach.</source>
<translation>Los puntos más usados figuran primero. La última columna cuenta a quienes no tienen otro punto a su alcance.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>The sites are numbered by their benefit. Site 1 newly serves the most {people}. Each further site adds the most to the sites with lower numbers. “People served” counts everyone who uses a site when all sites are built.</source>
<translation>Los puntos están numerados según su beneficio. El punto 1 es el que incorpora al servicio a más {people}. Cada uno de los siguientes es el que más cobertura añade a los anteriores. La columna «Personas atendidas» indica cuántas usan cada punto una vez instalados todos.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>The sites keep their numbers from the earlier plan. No number is used twice.</source>
<translation>Los puntos conservan su número del plan anterior. Ningún número se usa dos veces.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Average trip of the served</source>
<translation>Trayecto medio de los atendidos</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>The sites</source>
<translation>Los puntos de recogida</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>The sites of each year come before those of the next year.</source>
<translation>Los puntos de cada año figuran antes que los del año siguiente.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Load</source>
<translation>Carga</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Fill</source>
<translation>Llenado</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Bins</source>
<translation>Contenedores</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>To buy</source>
<translation>Comprar</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Minimum share</source>
<translation>Cobertura mínima</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Minimum met</source>
<translation>Mínimo cumplido</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Share up to this distance</source>
<translation>Porcentaje hasta esta distancia</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>The new sites</source>
<translation>Puntos nuevos</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>The sites to close</source>
<translation>Puntos que se cierran</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Today's sites that the truck cannot get to</source>
<translation>Puntos actuales a los que no llega el camión</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Minimum sites</source>
<translation>Puntos mínimos</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Coverage by distance</source>
<translation>Cobertura por distancia</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>The number of other candidates that are listed for each new site.</source>
<translation>El número de candidatas alternativas que se indican para cada punto nuevo.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>For each new site, the candidates that could replace it under all the rules, and what the plan would lose with each.</source>
<translation>Para cada punto nuevo, las candidatas que podrían sustituirlo cumpliendo todas las reglas, y lo que perdería el plan con cada una.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Each candidate that was not chosen, with the most that requiring it would cost.</source>
<translation>Las candidatas no elegidas, con lo máximo que costaría exigir cada una.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Time limit (seconds)</source>
<translation>Tiempo de cálculo (segundos)</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>When the time is up, the tool gives the best plan so far, and says how much better a plan could be at most.</source>
<translation>Al agotarse el tiempo, la herramienta da el mejor plan encontrado e indica cuánto podría mejorarse como máximo.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Random seed</source>
<translation>Semilla aleatoria</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>If a plan is not proven optimal, another seed may find a different plan.</source>
<translation>Si no se ha demostrado que un plan es óptimo, otra semilla puede dar un plan distinto.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Lines follow the streets</source>
<translation>Las líneas siguen las calles</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Draws each line along the streets instead of straight.</source>
<translation>Traza cada línea por las calles, en lugar de en línea recta.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>The open sites, and whom each site serves.</source>
<translation>Los puntos abiertos y a quién atiende cada uno.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Every home, with its site or with the reason why it has none.</source>
<translation>Todos los inmuebles, con su punto o con el motivo por el que no tienen ninguno.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Lines to sites</source>
<translation>Líneas a los puntos</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>A line from each served home to its site.</source>
<translation>Una línea desde cada inmueble atendido hasta su punto.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Service areas</source>
<translation>Áreas de servicio</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>The area that each open site serves.</source>
<translation>El área que atiende cada punto abierto.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Next best candidates (how many)</source>
<translation>Mejores candidatas alternativas (cuántas)</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Candidates not chosen</source>
<translation>Candidatas no elegidas</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>“optimal” if the plan is proven, and else “feasible”</source>
<translation>«optimal» si se ha demostrado que el plan es óptimo y, si no, «feasible» (factible)</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>The figure that was optimised</source>
<translation>El valor optimizado</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>The figure that no plan can beat</source>
<translation>La cota que ningún plan puede mejorar</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>The gap between these two figures, as a fraction</source>
<translation>El margen de mejora entre estos dos valores, como proporción</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>People served (or another weight)</source>
<translation>Personas atendidas (u otro peso)</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Share served, as a fraction</source>
<translation>Cobertura, como proporción</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Average trip of those who are served</source>
<translation>Trayecto medio de las personas atendidas</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Longest trip of those who are served</source>
<translation>Trayecto más largo de las personas atendidas</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Homes that no candidate reaches</source>
<translation>Inmuebles a los que no llega ninguna candidata</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Homes with no usable position</source>
<translation>Inmuebles sin posición válida</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Give the number of new sites (COUNT), a BUDGET, or both.</source>
<translation>Indique el número de puntos nuevos (COUNT), BUDGET o ambos.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>SITE_COST has no effect without a BUDGET.</source>
<translation>SITE_COST no tiene efecto sin BUDGET.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>The homes or the sites have no positions, so the lines and service areas have no geometry.</source>
<translation>Los inmuebles o los puntos no tienen posición, por lo que las líneas y las áreas de servicio carecen de geometría.</translation>
</message>
<message>
<location filename="../../algorithms/siting/result.py" />
<source>A fresh plan could be at most {share:%} better.</source>
<translation>Un plan hecho desde cero podría ser, como máximo, un {share:%} mejor.</translation>
</message>
<message>
<location filename="../../algorithms/siting/result.py" />
<source>A fresh plan would do no better.</source>
<translation>Un plan hecho desde cero no sería mejor.</translation>
</message>
<message>
<location filename="../../algorithms/siting/result.py" />
<source>A fresh plan could serve at most {who} more.</source>
<translation>Un plan hecho desde cero podría atender, como máximo, a {who} más.</translation>
</message>
<message>
<location filename="../../algorithms/siting/result.py" />
<source>A fresh plan could save at most {cost} a year.</source>
<translation>Un plan hecho desde cero podría ahorrar, como máximo, {cost} al año.</translation>
</message>
<message>
<location filename="../../algorithms/siting/result.py" />
<source>A fresh plan could save at most {n} {n:site|sites}.</source>
<translation>Un plan hecho desde cero podría ahorrar, como máximo, {n} {n:punto|puntos}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/result.py" />
<source>of {people} within {reach}</source>
<translation>de {people} a un máximo de {reach}</translation>
</message>
<message>
<location filename="../../algorithms/siting/result.py" />
<source>{what}: today → plan</source>
<translation>{what}: hoy → plan</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>New sites (how many)</source>
<translation>Puntos nuevos (cuántos)</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>The plan opens at most this many new sites. A site that would add nothing is not opened. Required sites count, but today's sites do not.</source>
<translation>El plan abre como máximo este número de puntos nuevos. No se abre un punto que no aporte nada. Los puntos exigidos cuentan; los actuales, no.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Budget</source>
<translation>Presupuesto</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>The most that the new sites may cost together. You can give this instead of the number of sites, or as well.</source>
<translation>Lo máximo que pueden costar en conjunto los puntos nuevos. Puede indicarlo en lugar del número de puntos, o además de él.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Cost of a site</source>
<translation>Coste de un punto</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>The price of opening each candidate: a field, a number or an expression. A budget needs these prices.</source>
<translation>El precio de abrir cada candidata: un campo, un número o una expresión. Estos precios hacen falta si hay un presupuesto.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Load, such as kilograms of waste</source>
<translation>Carga, como los kilogramos de residuos</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>What each home brings to its site: a field, a number or an expression. Leave this empty to use the people.</source>
<translation>Lo que cada inmueble lleva a su punto: un campo, un número o una expresión. Déjelo en blanco para usar el número de personas.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Capacity of a site</source>
<translation>Capacidad de un punto</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>The load that a site can hold: a field, a number or an expression. Each home brings its whole load to one site.</source>
<translation>La carga que cabe en un punto: un campo, un número o una expresión. Cada inmueble lleva toda su carga a un solo punto.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Capacity today (of each of today's sites)</source>
<translation>Capacidad actual (de cada punto actual)</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>The figure is read for each row, and added up over the rows of a site. Leave this empty to use the same field, number or expression as for the candidates.</source>
<translation>La cifra se lee de cada fila y se suma para todas las filas de un punto. Déjelo en blanco para usar el mismo campo, número o expresión que en las candidatas.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Everyone goes to the nearest open site</source>
<translation>Todos van al punto abierto más cercano</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>The sites must then hold their load although nobody is sent to a farther site. One of today's sites that already overflows may stay as full as it is.</source>
<translation>Los puntos deben admitir entonces su carga sin que se envíe a nadie a un punto más lejano. Un punto actual que ya se desborda puede seguir igual de lleno.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>People served if each home goes to the nearest open site</source>
<translation>Personas atendidas si cada inmueble va al punto abierto más cercano</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Candidates that must open</source>
<translation>Candidatas exigidas</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>A condition, such as "kind" = 'school'. These sites count as new sites.</source>
<translation>Una condición, como "kind" = 'school'. Estos puntos cuentan como puntos nuevos.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Candidates that may not open</source>
<translation>Candidatas excluidas</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>A condition, such as "owner" = 'private'.</source>
<translation>Una condición, como "owner" = 'private'.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Further sites that must open, as points</source>
<translation>Otros puntos exigidos, por coordenadas</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>For example “13.31,52.58; 13.32,52.59 [EPSG:4326]”. These sites count as new sites.</source>
<translation>Por ejemplo, «13.31,52.58; 13.32,52.59 [EPSG:4326]». Estos puntos cuentan como puntos nuevos.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Minimum distance between sites (metres)</source>
<translation>Distancia mínima entre puntos (metros)</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Each new site keeps this distance from every other open site, in a straight line.</source>
<translation>Cada punto nuevo guarda esta distancia, en línea recta, con todos los demás puntos abiertos.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Sites to close (at most, of today's sites)</source>
<translation>Puntos que cerrar (como máximo, de los actuales)</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Each site that closes allows one more new site. To move five sites, give 5 here and 0 new sites.</source>
<translation>Cada punto que se cierra permite abrir uno nuevo más. Para trasladar cinco puntos, indique aquí 5, y 0 puntos nuevos.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Today's sites that close</source>
<translation>Puntos actuales que se cierran</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>MAY_CLOSE has no effect without today's sites (EXISTING).</source>
<translation>MAY_CLOSE no tiene efecto sin los puntos actuales (EXISTING).</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>MIN_SPACING needs the positions of the sites. Use layers with geometry, or set MIN_SPACING to 0.</source>
<translation>MIN_SPACING necesita las posiciones de los puntos. Use capas con geometría o ponga MIN_SPACING en 0.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>{name} needs the cost of each site. Set SITE_COST to a field or a number.</source>
<translation>{name} necesita el coste de cada punto. Indique en SITE_COST un campo o un número.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>NEAREST has no effect without a CAPACITY: everyone goes to the nearest site anyway.</source>
<translation>NEAREST no tiene efecto sin CAPACITY: todos van de todos modos al punto más cercano.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>{n} {n:candidate is|candidates are} required.</source>
<translation>Hay {n} {n:candidata exigida|candidatas exigidas}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>CAPACITY “{text}” names a field that this layer lacks. Add it, or give these sites' capacity in EXISTING_CAPACITY.</source>
<translation>CAPACITY «{text}» se refiere a un campo que no está en esta capa. Añádalo, o indique la capacidad de estos puntos en EXISTING_CAPACITY.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>PLAN_SITES picks none of the candidates. Correct it, or clear it.</source>
<translation>PLAN_SITES no selecciona ninguna candidata. Corríjalo o déjelo en blanco.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>this layer has no SITE_COST, so closing one of its sites is assumed to save the candidates' median cost of {cost}.</source>
<translation>esta capa no tiene SITE_COST, por lo que se supone que cerrar uno de sus puntos ahorra {cost}, la mediana del coste de las candidatas.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Compare scenarios</source>
<translation>Comparar escenarios</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>What do one more site or a longer walk achieve?</source>
<translation>¿Qué se consigue con un punto más o con un trayecto más largo?</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Solves one of the siting models for every combination of the numbers that you list, and compares the results. You can write lists as “1, 2, 5”, “1-8” or “200-600 step 100”.</source>
<translation>Resuelve uno de los modelos de elección de puntos para cada combinación de los números que indique, y compara los resultados. Puede escribir las listas como «1, 2, 5», «1-8» o «200-600 step 100».</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>The sites that most scenarios choose are the safest first investments. The report shows from which number further sites add little.</source>
<translation>Los puntos que eligen más escenarios son las primeras inversiones más seguras. El informe muestra a partir de qué número aporta poco añadir puntos.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>The time limit is for each scenario. If you cancel, the scenarios that have finished are kept.</source>
<translation>El límite de tiempo se aplica a cada escenario. Si cancela, se conservan los escenarios ya terminados.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>sweep,sensitivity,trade-off,pareto,what if,coverage curve</source>
<translation>barrido,sensibilidad,compromiso,pareto,variantes,curva de cobertura</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Fewest sites</source>
<translation>Mínimo de puntos</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Maximum coverage</source>
<translation>Cobertura máxima</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Capacitated coverage</source>
<translation>Cobertura con capacidad</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Shortest travel</source>
<translation>Trayecto mínimo</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Covering tour</source>
<translation>Recorrido de cobertura</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>At a factor of 1 a site holds {load}: the total load ÷ the number of candidates.</source>
<translation>Con un factor de 1, la capacidad de un punto es {load}: la carga total ÷ el número de candidatas.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Candidate sites</source>
<translation>Ubicaciones candidatas</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>The places where a site could go. Leave this empty only to study tours on generated samples.</source>
<translation>Los lugares donde podría ir un punto de recogida. Déjelo en blanco solo para estudiar recorridos con muestras generadas.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Model</source>
<translation>Modelo</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Each model works like the tool of that name.</source>
<translation>Cada modelo funciona como la herramienta del mismo nombre.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Numbers of new sites, such as 1-8</source>
<translation>Números de puntos nuevos, como 1-8</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>The model “Fewest sites” does not use this list, because it finds the number itself.</source>
<translation>El modelo «Mínimo de puntos» no usa esta lista, porque calcula el número por sí mismo.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Reaches, such as 200, 300</source>
<translation>Alcances, como 200, 300</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Leave this empty to use 300, or no limit for “Shortest travel”.</source>
<translation>Déjelo en blanco para usar 300 o, en «Trayecto mínimo», ningún límite.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Capacity factors, such as 1, 1.5, 2</source>
<translation>Factores de capacidad, como 1, 1.5, 2</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Each factor multiplies the capacity. If no capacity is given, it multiplies the total load divided by the number of candidates.</source>
<translation>Cada factor multiplica la capacidad. Si no se indica ninguna capacidad, multiplica la carga total dividida entre el número de candidatas.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Balances of the tour, such as 0-1 step 0.1</source>
<translation>Equilibrios del recorrido, como 0-1 step 0.1</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Leave this empty to use 0.5.</source>
<translation>Déjelo en blanco para usar 0.5.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Candidate samples</source>
<translation>Muestras de candidatas</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Repeats a tour study on this many generated sets of candidates. That shows how much the choice of candidates matters.</source>
<translation>Repite un estudio de recorridos con este número de conjuntos de candidatas generados. Así se ve cuánto influye la elección de las candidatas.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Candidates in a sample</source>
<translation>Candidatas por muestra</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>The candidates are generated as in “Generate candidates”.</source>
<translation>Las candidatas se generan como en «Generar candidatas».</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Dask scheduler</source>
<translation>Planificador de Dask</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>The address of a cluster that you trust. Its workers then solve the scenarios. Leave this empty to solve them on this computer.</source>
<translation>La dirección de un clúster de su confianza. Sus nodos de trabajo resuelven entonces los escenarios. Déjelo en blanco para resolverlos en este equipo.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Scenarios</source>
<translation>Escenarios</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>One row for each scenario.</source>
<translation>Una fila por escenario.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>How often each site is chosen</source>
<translation>Frecuencia con que se elige cada punto</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Every site, with its share of the scenarios.</source>
<translation>Todos los puntos, con la proporción de escenarios que los eligen.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Sites of each scenario</source>
<translation>Puntos de cada escenario</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>All sites in one layer. The field “scenario” tells the scenarios apart.</source>
<translation>Todos los puntos en una sola capa. El campo «scenario» distingue los escenarios.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Stability over samples</source>
<translation>Estabilidad entre muestras</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Means and coefficients of variation.</source>
<translation>Medias y coeficientes de variación.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Scenarios that were run</source>
<translation>Escenarios ejecutados</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>List the numbers of new sites to compare (COUNTS), such as 1-8.</source>
<translation>Indique los números de puntos nuevos que quiere comparar (COUNTS), como 1-8.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>COUNTS must be whole numbers, RADII more than 0, and BETAS from 0 to 1.</source>
<translation>Los valores de COUNTS deben ser enteros; los de RADII, mayores que 0; y los de BETAS, de 0 a 1.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>The lists make {n} scenarios, and the limit is {limit}. Shorten them.</source>
<translation>Las listas dan {n} escenarios y el límite es {limit}. Acórtelas.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Give the candidate sites (CANDIDATES). Generate candidates can propose some.</source>
<translation>Indique las ubicaciones candidatas (CANDIDATES). «Generar candidatas» puede proponer algunas.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>SAMPLES generates the candidates. Clear CANDIDATES, their id field and any cost table, or set SAMPLES to 0.</source>
<translation>SAMPLES genera las candidatas. Deje en blanco CANDIDATES, su campo de id y las tablas de costes, o ponga SAMPLES en 0.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Samples</source>
<translation>Muestras</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Scenario {n} of {all}: {outcome}</source>
<translation>Escenario {n} de {all}: {outcome}</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>No scenario has a plan. {why}</source>
<translation>Ningún escenario tiene un plan. {why}</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>The areas that have a minimum share or a minimum number of sites.</source>
<translation>Las áreas que tienen una cobertura mínima o un número mínimo de puntos.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>This tool takes a list: write {many} for {one}.</source>
<translation>Esta herramienta espera una lista: escriba {many} en lugar de {one}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>{share:%} served (gap {gap}).</source>
<translation>Cobertura del {share:%} (margen de mejora: {gap}).</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>This MODEL cannot keep to {name}. Choose another model, or clear it.</source>
<translation>La opción elegida en MODEL no puede respetar {name}. Elija otro modelo o deje ese ajuste en blanco.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>{name} has no effect on this model.</source>
<translation>{name} no tiene efecto en este modelo.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>CV is the coefficient of variation over the candidate samples: the standard deviation ÷ the mean.</source>
<translation>CV es el coeficiente de variación entre las muestras de candidatas: la desviación típica ÷ la media.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>{n} of {all} scenarios {n:has|have} a plan. Of these, {proven} {proven:is|are} proven optimal.</source>
<translation>{n} de {all} escenarios {n:tiene|tienen} un plan. Está demostrado que {proven} de ellos {proven:es óptimo|son óptimos}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>These sites are chosen most often, and are the safest to build first: {names}.</source>
<translation>Estos puntos son los que más veces se eligen, y lo más seguro es instalarlos primero: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Capacity factor</source>
<translation>Factor de capacidad</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>A hollow point is a worse plan. Another plan serves at least as many people with a round that is no longer.</source>
<translation>Un círculo hueco es un plan peor. Hay otro plan que atiende al menos a las mismas personas con un recorrido igual o más corto.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Scenario</source>
<translation>Escenario</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Mean objective</source>
<translation>Media del objetivo</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>CV</source>
<translation>CV</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Mean served</source>
<translation>Media de atendidos</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Mean round</source>
<translation>Recorrido medio</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>The Hamming distance counts the sites that are open in one scenario of a series and not in the other.</source>
<translation>La distancia de Hamming cuenta los puntos que están abiertos en un escenario de una serie y no en el otro.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>{n} {n:site|sites}</source>
<translation>{n} {n:punto|puntos}</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>capacity × {factor}</source>
<translation>capacidad × {factor}</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>sample {n}</source>
<translation>muestra {n}</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>The scenarios serve from {low:%} to {high:%} of the town{how}.</source>
<translation>Los escenarios atienden a entre el {low:%} y el {high:%} del municipio{how}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Times chosen</source>
<translation>Veces elegido</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>The scenarios</source>
<translation>Los escenarios</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>A ring marks the number from which further sites add little.</source>
<translation>Un anillo marca el número a partir del cual aporta poco añadir puntos.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>What further sites achieve</source>
<translation>Qué se consigue con más puntos</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>What the setting changes</source>
<translation>Qué cambia con el ajuste</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Length of the round</source>
<translation>Longitud del recorrido</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Within {reach}</source>
<translation>A un máximo de {reach}</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Round shorter by</source>
<translation>Reducción del recorrido</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Fewer served</source>
<translation>Reducción de atendidos</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>How much the candidates matter</source>
<translation>Cuánto influyen las candidatas</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>The comparison ended early. {n} {n:scenario was|scenarios were} not run.</source>
<translation>La comparación ha terminado antes de tiempo. No se {n:ha|han} ejecutado {n} {n:escenario|escenarios}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>scenarios</source>
<translation>escenarios</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>proven optimal</source>
<translation>óptimos demostrados</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>the most that is served</source>
<translation>la mayor cobertura</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>candidates chosen at least once</source>
<translation>candidatas elegidas al menos una vez</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Longest trip</source>
<translation>Trayecto más largo</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Coverage against the round</source>
<translation>Cobertura y recorrido</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Hamming distance from the first</source>
<translation>Distancia de Hamming al primero</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Hamming distance from the one before</source>
<translation>Distancia de Hamming al anterior</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Sites by scenario</source>
<translation>Puntos por escenario</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>After {n} {n:site|sites}{setting}, each further site adds less than {share:%}.</source>
<translation>A partir de {n} {n:punto|puntos}{setting}, cada punto adicional aporta menos del {share:%}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>New sites needed</source>
<translation>Puntos nuevos necesarios</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>At {n} {n:site|sites}{setting}, further sites still add much.</source>
<translation>Con {n} {n:punto|puntos}{setting}, añadir más puntos todavía aporta mucho.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep_layers.py" />
<source>Never chosen</source>
<translation>Nunca elegido</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep_layers.py" />
<source>In {low:%} to {high:%} of the scenarios</source>
<translation>Del {low:%} al {high:%} de los escenarios</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>Where do N sites serve the most people, when sites fill up?</source>
<translation>¿Dónde atienden N puntos a más personas, si los puntos se llenan?</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>This tool works like “Maximum coverage”, but a site takes only as much load as it can hold. Each home brings its whole load to one site, which need not be the nearest. Homes that find no room are marked “full”. The log says how much capacity is missing, and where. If people cannot be sent to a farther site, tick “Everyone goes to the nearest open site”.</source>
<translation>Esta herramienta funciona como «Cobertura máxima», pero cada punto solo admite la carga que cabe en él. Cada inmueble lleva toda su carga a un solo punto, que puede no ser el más cercano. Los inmuebles que no encuentran capacidad libre se marcan como «full». El registro indica cuánta capacidad falta y dónde. Si no se puede enviar a nadie a un punto más lejano, marque «Todos van al punto abierto más cercano».</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>The weight is what counts, such as people. The load is what fills a site, such as kilograms. The tool first serves as many people as possible. It then puts as many as possible within each inner reach, if you give any. Last, it makes the trips as short as it can.</source>
<translation>El peso es lo que cuenta, por ejemplo las personas. La carga es lo que llena un punto, por ejemplo los kilogramos. La herramienta atiende primero al mayor número posible de personas. Después sitúa a todas las que puede dentro de cada alcance interior, si indica alguno. Por último, acorta los trayectos todo lo posible.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>capacity,maximal covering,tiers,bins,location-allocation,waste,recycling,containers</source>
<translation>capacidad,cobertura máxima,niveles,cubos,localización-asignación,residuos,reciclaje,contenedores</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>Inner reaches, such as 100, 200</source>
<translation>Alcances interiores, como 100, 200</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>Shorter reaches that are also wanted. After serving the most people, the tool puts the most within the smallest of these reaches, and so on outward.</source>
<translation>Alcances más cortos que también se desean. Tras atender al mayor número de personas, la herramienta sitúa a todas las que puede dentro del menor de estos alcances, y sigue con los mayores.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>Everyone must have an open site in reach</source>
<translation>Todos deben tener un punto abierto a su alcance</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>This holds whether or not the site has room for them. It does not apply to homes that no candidate reaches.</source>
<translation>Esto rige tanto si el punto tiene capacidad libre para ellos como si no. No se aplica a los inmuebles a los que no llega ninguna candidata.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>Load that one bin holds</source>
<translation>Carga que cabe en un contenedor</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>The result then gives the number of bins that each site needs.</source>
<translation>El resultado indica entonces cuántos contenedores necesita cada punto.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>No CAPACITY is given, so no site fills up.</source>
<translation>No se ha indicado CAPACITY, por lo que ningún punto se llena.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>Travel cost table</source>
<translation>Tabla de costes de desplazamiento</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>How far is everyone from every site?</source>
<translation>¿A qué distancia está cada inmueble de cada punto?</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>Works out the distance or the time from each home to each site, in a straight line or along streets. With a reach, only the pairs within it are listed, which is much quicker.</source>
<translation>Calcula la distancia o el tiempo desde cada inmueble hasta cada punto, en línea recta o por las calles. Si indica un alcance, solo se incluyen los pares que quedan dentro de él, lo que es mucho más rápido.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>The other tools take the result as their cost table. Give them the same layers and id fields.</source>
<translation>Las demás herramientas admiten el resultado como tabla de costes. Use en ellas las mismas capas y los mismos campos de id.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>distance matrix,od matrix,origin destination,network,shortest path,travel time</source>
<translation>matriz de distancias,matriz od,origen destino,red,ruta más corta,tiempo de viaje</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>Travel costs</source>
<translation>Costes de desplazamiento</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>One row for each pair: demand_id, site_id and cost.</source>
<translation>Una fila por par: demand_id, site_id y cost.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>Pairs in the table</source>
<translation>Pares de la tabla</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>Homes that no site reaches</source>
<translation>Inmuebles a los que no llega ningún punto</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>The table has {PAIRS} {PAIRS:pair|pairs}, with costs in {unit}. Homes with no site in reach: {UNREACHABLE}; with no usable position: {UNLOCATED}.</source>
<translation>La tabla tiene {PAIRS} {PAIRS:par|pares}, con costes en {unit}. Inmuebles sin ningún punto al alcance: {UNREACHABLE}; sin posición válida: {UNLOCATED}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>Which stops reach the most people, for a short collection round?</source>
<translation>¿Qué paradas llegan a más personas con un recorrido de recogida corto?</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>Chooses the stops, and the order in which a truck visits them. Stops that are spread out serve more people, but make the round longer. The balance says how much each of these matters.</source>
<translation>Elige las paradas y el orden en que las visita un camión. Unas paradas dispersas atienden a más personas, pero alargan el recorrido. El equilibrio indica cuánto importa cada una de las dos cosas.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>With streets, people walk and the truck drives. The truck keeps to one-way streets. Today's sites, the required sites and the depot are all on the round.</source>
<translation>Con calles, las personas van a pie y el camión circula por ellas. El camión respeta los sentidos únicos. Los puntos actuales, los puntos exigidos y la base forman parte del recorrido.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>route,truck,collection round,tsp,maximal covering tour,location-routing,waste,recycling</source>
<translation>ruta,camión,recorrido de recogida,tsp,viajante,recorrido de cobertura máxima,localización y rutas,residuos,reciclaje</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>New stops (how many)</source>
<translation>Paradas nuevas (cuántas)</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>The round has exactly this many new stops, including the required sites.</source>
<translation>El recorrido tiene exactamente este número de paradas nuevas, incluidos los puntos exigidos.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>Balance (0 is coverage only, 1 favours a short round most)</source>
<translation>Equilibrio (0 es solo cobertura; 1 favorece al máximo un recorrido corto)</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>At 0.5, a round that is a tenth shorter is worth as much as a tenth of the coverage. At 1, coverage can still count. For the shortest round whatever it covers, set the exact weight of length to 1.</source>
<translation>Con 0.5, acortar el recorrido una décima parte vale tanto como una décima parte de la cobertura. Con 1, la cobertura todavía puede contar. Para obtener el recorrido más corto, cubra lo que cubra, ponga en 1 el peso exacto de la longitud.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>Exact weight of length, instead of the balance</source>
<translation>Peso exacto de la longitud, en lugar del equilibrio</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>α in α × length + (1 − α) × uncovered weight.</source>
<translation>α en α × longitud + (1 − α) × peso sin cubrir.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>The truck's round, one line for each leg.</source>
<translation>El recorrido del camión, con una línea por tramo.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>The α that was used</source>
<translation>El valor de α utilizado</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>Evaluate sites</source>
<translation>Evaluar puntos</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>How well do today's sites serve?</source>
<translation>¿Qué servicio dan los puntos actuales?</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>Assesses a given set of sites, such as today's sites or a plan of your own. Everyone goes to the nearest site in reach. No site is chosen or moved.</source>
<translation>Evalúa un conjunto dado de puntos, como los actuales o los de un plan propio. Cada persona va al punto más cercano a su alcance. No se elige ni se traslada ningún punto.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>Each site gets its load, and the number of people who have no other site (“sole”). If that number is 0, the site could close without leaving anyone out. Tables give the coverage by distance and by district.</source>
<translation>Para cada punto se calculan su carga y el número de personas que no tienen otro («sole»). Si ese número es 0, el punto podría cerrarse sin dejar a nadie sin servicio. Unas tablas dan la cobertura por distancia y por distrito.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>If you give a minimum share or a minimum number of sites, the result says which districts meet it.</source>
<translation>Si indica una cobertura mínima o un número mínimo de puntos, el resultado dice qué distritos cumplen ese mínimo.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>audit,accessibility,coverage,catchment,service area,existing,waste,recycling</source>
<translation>auditoría,accesibilidad,cobertura,área de influencia,área de servicio,existentes,residuos,reciclaje</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>Today's sites (or any to evaluate)</source>
<translation>Puntos actuales (u otros que evaluar)</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>Today's sites, or those of any plan.</source>
<translation>Los puntos actuales o los de cualquier plan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>Distance bands</source>
<translation>Tramos de distancia</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>The outer limits of the bands, such as 100, 200, 500. Leave this empty to use each quarter of the reach, and then up to twice the reach.</source>
<translation>Los límites superiores de los tramos, como 100, 200, 500. Déjelo en blanco para usar cada cuarta parte del alcance y, después, hasta el doble del alcance.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>The capacity is added up over the rows of a site. The result shows how full each site would be. Nobody is turned away.</source>
<translation>La capacidad se suma para todas las filas de un punto. El resultado muestra cuánto se llenaría cada punto. No se rechaza a nadie.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>The people in each distance band.</source>
<translation>Las personas de cada tramo de distancia.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>Districts below their minimum</source>
<translation>Distritos por debajo de su mínimo</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>How few sites reach everyone?</source>
<translation>¿Con cuántos puntos basta para llegar a todos?</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>Finds the fewest candidate sites, or the cheapest ones, that put everyone within reach of a site. Among equally good plans, it prefers shorter trips.</source>
<translation>Busca el menor número de ubicaciones candidatas, o las más baratas, con las que todos tienen un punto a su alcance. Entre planes igual de buenos, prefiere el de trayectos más cortos.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>Homes that no candidate can reach do not stop the run. They are marked on the map, and the log gives the reach that they would need.</source>
<translation>Los inmuebles a los que no llega ninguna candidata no detienen la ejecución. Se marcan en el mapa, y el registro indica el alcance que necesitarían.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>The last few homes often need many sites. In the further settings you can accept a smaller share of the people, ask for a second site in reach, or give the sites a cost or a capacity.</source>
<translation>Los últimos inmuebles suelen requerir muchos puntos. En los demás ajustes puede aceptar una cobertura menor, pedir un segundo punto al alcance o asignar a los puntos un coste o una capacidad.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>set covering,lscp,minimise facilities,location-allocation,waste,recycling,containers</source>
<translation>cobertura de conjuntos,lscp,minimizar instalaciones,localización-asignación,residuos,reciclaje,contenedores</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>{n} new {n:site|sites}</source>
<translation>{n} {n:punto nuevo|puntos nuevos}</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>Share to reach (1 is all, 0.9 is 90 %)</source>
<translation>Cobertura objetivo (1 es todo, 0.9 es el 90 %)</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>The share of all people that must be served. If the candidates cannot reach that share, the plan serves all whom they can reach.</source>
<translation>La proporción de la población que debe quedar atendida. Si las candidatas no permiten alcanzarla, el plan atiende a todas las personas a las que puedan llegar.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>Sites in reach of each home</source>
<translation>Puntos al alcance de cada inmueble</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>2 gives everyone a second site, as far as the candidates allow.</source>
<translation>Con 2, todos tienen un segundo punto, en la medida en que lo permitan las candidatas.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>Where do N sites reach the most people?</source>
<translation>¿Dónde llegan N puntos a más personas?</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>Chooses the candidate sites that put the most people within reach, for a number of new sites or for a budget. Each home goes to its nearest open site. Among equally good plans, it prefers shorter trips.</source>
<translation>Elige las ubicaciones candidatas que quedan al alcance de más personas, para un número de puntos nuevos o para un presupuesto. Cada inmueble va a su punto abierto más cercano. Entre planes igual de buenos, prefiere el de trayectos más cortos.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>The log ends with who is served, who is not and why, and whether the plan is proven to be the best.</source>
<translation>Al final, el registro indica a quién se atiende, a quién no y por qué, y si está demostrado que el plan es el mejor.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>In the further settings you can keep sites apart, move today's sites, let use fall with distance, or reward a second site for when the first is full.</source>
<translation>En los demás ajustes puede mantener separados los puntos, trasladar puntos actuales, hacer que el uso disminuya con la distancia o valorar un segundo punto para cuando el primero esté lleno.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>maximal covering,mclp,expected coverage,location-allocation,waste,recycling,containers</source>
<translation>cobertura máxima,mclp,cobertura esperada,localización-asignación,residuos,reciclaje,contenedores</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>Chance that a site has room (1 is always)</source>
<translation>Probabilidad de que un punto no esté lleno (1 es siempre)</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>Below 1, people who find a site full try the next site in reach. A second site nearby then has a value.</source>
<translation>Por debajo de 1, quien encuentra un punto lleno prueba en el siguiente a su alcance. Un segundo punto cercano tiene entonces valor.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>Use falls with distance</source>
<translation>El uso disminuye con la distancia</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>With “Linear”, use falls from full at the site to none at the edge of the reach. With “Exponential”, use halves at equal steps of distance.</source>
<translation>Con «Lineal», el uso pasa de ser total junto al punto a ser nulo en el límite del alcance. Con «Exponencial», se reduce a la mitad a intervalos iguales de distancia.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>No</source>
<translation>No</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>Linear</source>
<translation>Lineal</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>Exponential</source>
<translation>Exponencial</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>Exponential use halves every</source>
<translation>El uso exponencial baja a la mitad cada</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>In the unit of the reach. Leave this empty to use half the reach.</source>
<translation>En la unidad del alcance. Déjelo en blanco para usar la mitad del alcance.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>Roll-out</source>
<translation>Implantación</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>Which sites first?</source>
<translation>¿Qué puntos van primero?</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>Chooses the sites to build in each year, within that year's number of sites, its budget, or both. It serves the most people over all the years together, so it serves people as early as it can.</source>
<translation>Elige los puntos que se instalan cada año, dentro del número de puntos de ese año, de su presupuesto o de ambos. Atiende al mayor número de personas en la suma de todos los años, de modo que las atiende lo antes posible.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>Money that is not spent carries over to the next year. Required sites are built in the year that suits best. The districts' minimums must be met in the last year.</source>
<translation>El dinero que no se gasta pasa al año siguiente. Los puntos exigidos se instalan en el año más conveniente. Los mínimos de los distritos deben cumplirse en el último año.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>To put a finished plan in order, give its sites as the candidates, and pick them under “Only order a finished plan”.</source>
<translation>Para ordenar un plan terminado, indique sus puntos como candidatas y selecciónelos en «Solo ordenar un plan terminado».</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>multi-period,phases,years,schedule,budget,maximal covering,waste,recycling,containers</source>
<translation>multiperiodo,fases,años,calendario,presupuesto,cobertura máxima,residuos,reciclaje,contenedores</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>{n} served, added up over the years</source>
<translation>{n} con servicio, en la suma de los años</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>One figure for each year, in order. “5x20” means five years of 20 sites.</source>
<translation>Una cifra por año, en orden. «5x20» significa cinco años con 20 puntos cada uno.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>One figure for each year, written in the same way. You can give this instead of the sites, or as well. Money that is not spent carries over.</source>
<translation>Una cifra por año, escrita del mismo modo. Puede indicarlo en lugar de los puntos, o además de ellos. El dinero que no se gasta pasa al año siguiente.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>For each year, what is built and spent, and who is served.</source>
<translation>Para cada año, qué se instala, cuánto se gasta y a quién se atiende.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>Sites each year, such as 2, 2, 3</source>
<translation>Puntos por año, como 2, 2, 3</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>Money each year</source>
<translation>Dinero por año</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>Only order a finished plan (its new sites)</source>
<translation>Solo ordenar un plan terminado (sus puntos nuevos)</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>All of these candidates are built, and no others. To pick the new sites of a plan, write "role" != 'existing'.</source>
<translation>Se instalan todas estas candidatas y ninguna otra. Para seleccionar los puntos nuevos de un plan, escriba "role" != 'existing'.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>Give the new sites of each year (COUNTS), such as 2, 2, 3; its money (BUDGETS); or both.</source>
<translation>Indique los puntos nuevos de cada año (COUNTS), como 2, 2, 3; el dinero de cada año (BUDGETS); o ambos.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>COUNTS must be whole numbers up to {n}, such as 2, 2, 3.</source>
<translation>Los valores de COUNTS deben ser números enteros de hasta {n}, como 2, 2, 3.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/shortest_travel.py" />
<source>Where do N sites make the walk shortest?</source>
<translation>¿Dónde acortan más el trayecto N puntos?</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/shortest_travel.py" />
<source>Serves everyone, and chooses the sites that make the trips shortest. The shortest total suits the most people. The shortest longest trip is the fairest.</source>
<translation>Atiende a todos y elige los puntos con los que los trayectos son más cortos. Minimizar el total beneficia a más personas. Minimizar el trayecto más largo es lo más equitativo.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/shortest_travel.py" />
<source>If you give a reach, it is a firm limit. Everyone whom some candidate reaches must then be within it. If there are too few sites for that, a message says how many are needed.</source>
<translation>Si indica un alcance, es un límite estricto. Todas las personas a las que llega alguna candidata deben quedar entonces dentro de él. Si no hay puntos suficientes para ello, un mensaje indica cuántos hacen falta.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/shortest_travel.py" />
<source>p-median,p-center,p-centre,minimise impedance,location-allocation,waste,recycling</source>
<translation>p-mediana,p-centro,minimizar impedancia,localización-asignación,residuos,reciclaje</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/shortest_travel.py" />
<source>Make shortest</source>
<translation>Minimizar</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/shortest_travel.py" />
<source>The total counts each home by its people. The longest trip does not.</source>
<translation>En el total, cada inmueble cuenta según sus personas. En el trayecto más largo, no.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/shortest_travel.py" />
<source>Total travel</source>
<translation>El total de trayectos</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/shortest_travel.py" />
<source>The longest trip</source>
<translation>El trayecto más largo</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>A field with a different value for each feature. If you leave this empty, the feature id is used, or a field demand_id or site_id that has the ids of a cost table.</source>
<translation>Un campo con un valor distinto para cada objeto. Si lo deja en blanco, se usa el id del objeto, o un campo demand_id o site_id que contenga los id de una tabla de costes.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>The places where a site could go.</source>
<translation>Los lugares donde podría ir un punto de recogida.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>Id field of the homes</source>
<translation>Campo de id de los inmuebles</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>Id field of today's sites</source>
<translation>Campo de id de los puntos actuales</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>Leave this empty to use a field with the same name as the candidates' id field, or else the feature id.</source>
<translation>Déjelo en blanco para usar un campo con el mismo nombre que el campo de id de las candidatas o, si no lo hay, el id del objeto.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>{n} {n:candidate is|candidates are} banned.</source>
<translation>Hay {n} {n:candidata excluida|candidatas excluidas}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>Id field of the candidates</source>
<translation>Campo de id de las candidatas</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>BANNED picks every candidate.</source>
<translation>BANNED selecciona todas las candidatas.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>REQUIRED and BANNED both pick {features}. Change one of them.</source>
<translation>Tanto REQUIRED como BANNED seleccionan {features}. Cambie uno de los dos ajustes.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>ADDED_SITES takes points such as “x,y; x,y [EPSG:4326]”, and cannot be used with a cost table.</source>
<translation>ADDED_SITES admite coordenadas como «x,y; x,y [EPSG:4326]» y no se puede usar con una tabla de costes.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>Added sites have the candidates' median capacity and cost.</source>
<translation>Los puntos añadidos reciben la mediana de la capacidad y del coste de las candidatas.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>MATERIAL has no effect without today's sites (EXISTING).</source>
<translation>MATERIAL no tiene efecto sin los puntos actuales (EXISTING).</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>{n} of ADDED_SITES {n:is|are} already in {layer}, and {n:counts|count} among today's sites.</source>
<translation>{n} de los puntos de ADDED_SITES ya {n:está|están} en {layer} y {n:cuenta|cuentan} entre los puntos actuales.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>its ids are also used by the candidates, so they get the prefix “{prefix}”.</source>
<translation>las candidatas usan los mismos id, por lo que los de esta capa reciben el prefijo «{prefix}».</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>in a table of travel costs, each area counts as one place.</source>
<translation>en una tabla de costes de desplazamiento, cada área cuenta como un solo lugar.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>{n} {n:candidate is|candidates are} also in {layer}, and {n:counts|count} among today's sites.</source>
<translation>{n} {n:candidata está|candidatas están} también en {layer} y {n:cuenta|cuentan} entre los puntos actuales.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>BANNED picks {features} at today's sites. These sites stay open.</source>
<translation>BANNED selecciona {features} en puntos actuales. Esos puntos siguen abiertos.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>Reach (metres, unless the unit is changed)</source>
<translation>Alcance (metros, salvo que cambie la unidad)</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>The longest trip that still counts as served. If the unit of a cost table is known, its costs are converted to the unit of the reach.</source>
<translation>El trayecto más largo con el que un inmueble aún se considera atendido. Si se conoce la unidad de una tabla de costes, sus costes se convierten a la unidad del alcance.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>Reach of each home (if it differs)</source>
<translation>Alcance de cada inmueble (si varía)</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>A field or an expression, such as if("zone" = 'centre', 100, 200). Where it is empty, the usual reach applies.</source>
<translation>Un campo o una expresión, como if("zone" = 'centre', 100, 200). Donde no haya valor se aplica el alcance general.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>DEMAND_RADIUS “{text}” is 0 in {features}. Give them a reach, or use nullif() to leave them RADIUS.</source>
<translation>DEMAND_RADIUS «{text}» es 0 en {features}. Asigne un alcance, o use nullif() para que se aplique RADIUS.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>{n} of {all} features {n:has its|have their} own reach (DEMAND_RADIUS).</source>
<translation>{n} de {all} objetos {n:tiene|tienen} su propio alcance (DEMAND_RADIUS).</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>Unit of reach</source>
<translation>Unidad del alcance</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>Minutes are worked out from the speeds. If a cost table has both a distance and a duration, this setting chooses between them.</source>
<translation>Los minutos se calculan a partir de las velocidades. Si una tabla de costes tiene distancia y duración, este ajuste decide cuál se usa.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>Metres</source>
<translation>Metros</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>Minutes</source>
<translation>Minutos</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>One row for each pair of a home and a site. A missing pair or an empty cost is out of reach.</source>
<translation>Una fila por cada par de inmueble y punto. Un par que falta o que no tiene coste queda fuera del alcance.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>DEMAND_RADIUS “{text}” is empty everywhere. Correct it, or clear it.</source>
<translation>DEMAND_RADIUS «{text}» no tiene valor en ningún objeto. Corríjalo o déjelo en blanco.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>BARRIERS can only block travel along streets. Give the streets (NETWORK), or clear BARRIERS.</source>
<translation>Con BARRIERS solo se pueden bloquear desplazamientos por las calles. Indique las calles (NETWORK) o deje BARRIERS en blanco.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>NO_TURNS needs the streets (NETWORK). Give the streets, or clear NO_TURNS.</source>
<translation>Para usar NO_TURNS hacen falta las calles (NETWORK). Indique las calles o deje NO_TURNS en blanco.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>Both streets (NETWORK) and a cost table (COST_TABLE) are given. Travel can follow only one of them. Clear the other.</source>
<translation>Se han indicado a la vez calles (NETWORK) y una tabla de costes (COST_TABLE). Los desplazamientos solo pueden seguir una de las dos opciones. Deje la otra en blanco.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>COST_UNIT has no effect without a cost table (COST_TABLE).</source>
<translation>COST_UNIT no tiene efecto sin una tabla de costes (COST_TABLE).</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>Travel is in minutes, at a default speed of {speed} km/h.</source>
<translation>Los desplazamientos se miden en minutos, a una velocidad predeterminada de {speed} km/h.</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>One row for each pair of sites. If no pair is listed in both directions, each row holds for both.</source>
<translation>Una fila por cada par de puntos. Si ningún par figura en ambos sentidos, cada fila vale para los dos.</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>One feature, where the round starts and ends. In a script you can write “x,y [EPSG:…]”.</source>
<translation>Un solo objeto, donde empieza y termina el recorrido. En un script puede escribir «x,y [EPSG:…]».</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>The truck's way of travelling</source>
<translation>Modo de desplazamiento del camión</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>Leave this empty to use “Truck”. The truck keeps to one-way streets, as their tags or the direction field give them.</source>
<translation>Déjelo en blanco para usar «Camión». El camión respeta los sentidos únicos que indiquen las etiquetas de las calles o el campo de sentido.</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>The depot's id in the truck's table</source>
<translation>Id de la base en la tabla del camión</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>Leave this empty to use the depot's value in a field with the same name as the candidates' id field, or else “depot”.</source>
<translation>Déjelo en blanco para usar el valor de la base en un campo con el mismo nombre que el campo de id de las candidatas o, si no lo hay, «depot».</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>The truck's cost table</source>
<translation>Tabla de costes del camión</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>For the truck:</source>
<translation>Para el camión:</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>The truck is assumed to drive in straight lines, because there is no table of its costs (TOUR_COST_TABLE).</source>
<translation>Se supone que el camión va en línea recta, porque no hay una tabla con sus costes (TOUR_COST_TABLE).</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>DEPOT needs one feature, and there are {n}. Select one, or filter the layer.</source>
<translation>DEPOT necesita un solo objeto, y hay {n}. Seleccione uno o filtre la capa.</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>No truck gets within {metres} m of {n} {n:site|sites} that {n:was|were} chosen by hand ({n:id|ids} {ids}).</source>
<translation>Ningún camión puede acercarse a {metres} m de {n} {n:punto elegido|puntos elegidos} a mano (id {ids}).</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>no truck gets within {metres} m of any candidate. Check the streets and the truck's size, raise TRUCK_REACH, or set it to -1.</source>
<translation>ningún camión puede acercarse a {metres} m de ninguna ubicación candidata. Revise las calles y el tamaño del camión, aumente TRUCK_REACH o póngalo en -1.</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>{n} {n:candidate is|candidates are} left out, because no truck gets within {metres} m. Beyond TRUCK_REACH: {plots}.</source>
<translation>Se {n:omite|omiten} {n} {n:ubicación candidata|ubicaciones candidatas} porque ningún camión puede llegar a menos de {metres} m. Fuera de TRUCK_REACH: {plots}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>the sites have no positions, so the truck needs a table of costs between them (TOUR_COST_TABLE).</source>
<translation>los puntos no tienen posición, por lo que el camión necesita una tabla con los costes entre ellos (TOUR_COST_TABLE).</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>no line is a street for trucks, so it was not checked whether a truck can get to the sites.</source>
<translation>ninguna línea es una calle apta para camiones, por lo que no se ha comprobado si un camión puede llegar a los puntos.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>No trip grows by more than {length}.</source>
<translation>Ningún trayecto se alarga más de {length}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>A trip counts as longer if it grows for any stream, and as shorter if it grows for none.</source>
<translation>Un trayecto cuenta como más largo si crece para alguna fracción, y como más corto solo si no crece para ninguna.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>This is a fresh plan, and it is not proven optimal. Some of the difference may be chance.</source>
<translation>Este plan se ha hecho desde cero y no se ha demostrado que sea óptimo. Parte de la diferencia puede deberse al azar.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>Moved {n} m, from {site}</source>
<translation>Trasladado {n} m, desde {site}</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>No site has changed since the draft.</source>
<translation>Ningún punto ha cambiado respecto al borrador.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>Only those with every stream in reach count as served.</source>
<translation>Solo cuenta como atendido quien tiene todas las fracciones a su alcance.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>Added</source>
<translation>Añadido</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>Dropped</source>
<translation>Suprimido</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>Other containers</source>
<translation>Otros contenedores</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>{change}, on request</source>
<translation>{change}, a petición</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>Change</source>
<translation>Cambio</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>The plan now costs {cost} more a year.</source>
<translation>El plan cuesta ahora {cost} más al año.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>The containers to buy cost {now}, instead of {before}.</source>
<translation>Los contenedores que hay que comprar cuestan {now}, en lugar de {before}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>It serves as many people as before.</source>
<translation>Atiende al mismo número de personas que antes.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>{n} {n:site is|sites are} moved.</source>
<translation>Se {n:traslada|trasladan} {n} {n:punto|puntos}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>{n} {n:site is|sites are} dropped.</source>
<translation>Se {n:suprime|suprimen} {n} {n:punto|puntos}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>{n} {n:site is|sites are} added.</source>
<translation>Se {n:añade|añaden} {n} {n:punto|puntos}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>At {n} other {n:site|sites}, the containers or their emptying change.</source>
<translation>En {n} {n:punto|puntos} más cambian los contenedores o su vaciado.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>The trip to the nearest site is shorter for {who}.</source>
<translation>El trayecto al punto más cercano se acorta para {who}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>The trip to the nearest site is longer for {who}.</source>
<translation>El trayecto al punto más cercano se alarga para {who}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>The draft served {who} that this plan does not serve.</source>
<translation>El borrador atendía a {who} que este plan no atiende.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>In the draft</source>
<translation>En el borrador</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>Now</source>
<translation>Ahora</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>What changed since the draft</source>
<translation>Qué ha cambiado respecto al borrador</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>The plan now costs {cost} less a year.</source>
<translation>El plan cuesta ahora {cost} menos al año.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>It serves {n} more {people}.</source>
<translation>Atiende a {n} {people} más.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>It serves {n} fewer {people}.</source>
<translation>Atiende a {n} {people} menos.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>The yearly cost stays the same.</source>
<translation>El coste anual no cambia.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>{each} must have at least {asks}.</source>
<translation>{each} debe tener, como mínimo, {asks}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>{n} of {all} districts {n:is|are} below {n:its|their} minimum: {names}.</source>
<translation>{n} de {all} distritos {n:está|están} por debajo de su mínimo: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>The true cost of the minimums is proven to lie between {least} and {most}.</source>
<translation>Está demostrado que el coste real de los mínimos se sitúa entre {least} y {most}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>The district that is served worst is {label}, with {share:%}.</source>
<translation>El distrito peor atendido es {label}, con el {share:%}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>Each district</source>
<translation>Cada distrito</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>Each district with a minimum</source>
<translation>Cada distrito con un mínimo</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>{each} must have at least {asks} by the last year.</source>
<translation>{each} debe tener en el último año, como mínimo, {asks}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>{n:The district meets its minimum|All districts meet their minimums}.</source>
<translation>{n:El distrito cumple su mínimo|Todos los distritos cumplen sus mínimos}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>It is not known what the districts' minimums cost. The time ran out before a plan without them was found.</source>
<translation>No se sabe cuánto cuestan los mínimos de los distritos. El tiempo se agotó antes de encontrar un plan sin ellos.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>The districts' minimums cost the town nothing. No plan without them does better.</source>
<translation>Los mínimos de los distritos no le cuestan nada al municipio. Ningún plan sin ellos da mejor resultado.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>No better plan was found without the districts' minimums. They cost at most {most}.</source>
<translation>No se ha encontrado un plan mejor sin los mínimos de los distritos. Su coste es, como máximo, de {most}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>The districts' minimums cost the town {cost} more. Without them, {free} would be enough.</source>
<translation>Los mínimos de los distritos le cuestan al municipio {cost} más. Sin ellos bastaría con {free}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>{share} served</source>
<translation>{share} de cobertura</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>{sites} {n:site|sites}</source>
<translation>{sites} {n:punto|puntos}</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>Because of the districts' minimums, the town as a whole serves {cost} fewer, added up over the years.</source>
<translation>Debido a los mínimos de los distritos, en el conjunto del municipio se atiende a {cost} menos, en la suma de los años.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>Because of the districts' minimums, the town as a whole serves {cost} fewer. Without them, {share:%} would be served.</source>
<translation>Debido a los mínimos de los distritos, en el conjunto del municipio se atiende a {cost} menos. Sin ellos se atendería al {share:%}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>With this plan, {share} of {people} have a site within {reach}.</source>
<translation>Con este plan, el {share} del total de {people} tiene un punto de recogida a un máximo de {reach}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>That is true if each home uses the site that the plan gives it. If each home uses its nearest site, {share:%} are served.</source>
<translation>Esto es así si cada inmueble usa el punto que le asigna el plan. Si cada uno usa el más cercano, se atiende al {share:%}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The plan sends {who} past their nearest open site.</source>
<translation>El plan envía a {who} más allá de su punto abierto más cercano.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>If everyone used the nearest site, the fullest site would be {label}. It would be {fill:%} full, with a load of {load} and a capacity of {capacity}.</source>
<translation>Si todos usaran el punto más cercano, el más lleno sería {label}. Estaría al {fill:%}, con una carga de {load} y una capacidad de {capacity}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The sites do not serve {who}.</source>
<translation>Los puntos de recogida dejan sin servicio a {who}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The largest {n:group is|groups are} marked on the map: {groups}.</source>
<translation>{n:El grupo más numeroso está marcado|Los grupos más numerosos están marcados} en el mapa: {groups}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{n} of {all} ({share:%})</source>
<translation>{n} de {all} ({share:%})</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>In a large town, part of that gap comes from NEAREST itself, and a longer search does not close it.</source>
<translation>En un municipio grande, parte de ese margen se debe a la propia regla NEAREST, y una búsqueda más larga no lo elimina.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Open {n} new collection {n:site|sites} for {material}.</source>
<translation>Abrir {n} {n:nuevo punto|nuevos puntos} de recogida de {material}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Build them over {n} years.</source>
<translation>Realizar la instalación a lo largo de {n} años.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Close {n} of today's sites.</source>
<translation>Cerrar {n} de los puntos actuales.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Today, {share} of {people} have a site within {reach}.</source>
<translation>Hoy, el {share} del total de {people} tiene un punto de recogida a un máximo de {reach}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The new sites cost {cost}.</source>
<translation>Los puntos nuevos cuestan {cost}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The sites serve {who}.</source>
<translation>Los puntos atienden a {who}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>It no longer serves {who}.</source>
<translation>Deja de atender a {who}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Nobody is sent past their nearest open site.</source>
<translation>No se envía a nadie más allá de su punto abierto más cercano.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>If everyone used the nearest site, site {label} would get a load of {load}, but it has no capacity.</source>
<translation>Si todos usaran el punto más cercano, el punto {label} recibiría una carga de {load}, pero no tiene capacidad.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Set NEAREST to look for a plan in which the sites hold their load even then.</source>
<translation>Active NEAREST para buscar un plan en el que los puntos admitan su carga incluso en ese caso.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>More sites, chosen from the present candidates</source>
<translation>Más puntos, elegidos entre las ubicaciones candidatas actuales</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Left out because {why}: {who}.</source>
<translation>Sin servicio porque {why}: {who}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Nobody is left out.</source>
<translation>Nadie queda sin servicio.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>For {who}, at least one stream has no container within reach.</source>
<translation>Para {who}, falta un contenedor cercano de al menos una fracción.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The sites were given. This plan only puts them in order.</source>
<translation>Los puntos venían dados. Este plan solo los ordena.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{n} {n:site was|sites were} required or banned. The section “The rules of the plan” names {n:it|them}.</source>
<translation>Se {n:ha|han} exigido o excluido {n} {n:ubicación|ubicaciones}. {n:Figura|Figuran} en el apartado «Las reglas del plan».</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The yearly budget is {budget}.</source>
<translation>El presupuesto anual es de {budget}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>fewer {people} served</source>
<translation>{people} menos con servicio</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{n} of today's sites {n:closes|close}: {names}.</source>
<translation>Se {n:cierra|cierran} {n} de los puntos actuales: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>A longer TIME_LIMIT may give a better plan.</source>
<translation>Si aumenta TIME_LIMIT, puede obtener un plan mejor.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Open no new collection site.</source>
<translation>No abrir ningún punto de recogida nuevo.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Today it is {before}.</source>
<translation>Hoy es de {before}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>With this plan, the average trip to a site is {after}.</source>
<translation>Con este plan, el trayecto medio a un punto de recogida es de {after}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Closing sites is assumed to save {saved}.</source>
<translation>Se supone que el cierre de puntos ahorra {saved}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The budget is {budget}.</source>
<translation>El presupuesto es de {budget}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The new sites serve {who}.</source>
<translation>Los puntos nuevos atienden a {who}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The plan serves {who} within {reach}.</source>
<translation>El plan atiende a {who} a un máximo de {reach}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>A site that overflows today may then stay as full as it is.</source>
<translation>Un punto que hoy se desborda puede entonces seguir igual de lleno.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>no open site is in reach</source>
<translation>no hay ningún punto abierto al alcance</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>no candidate site is in reach</source>
<translation>no hay ninguna ubicación candidata al alcance</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Further candidate sites near these homes</source>
<translation>Más ubicaciones candidatas cerca de estos inmuebles</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>the sites in reach are full</source>
<translation>los puntos al alcance están llenos</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>More room at those sites</source>
<translation>Más capacidad en esos puntos</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>the home brings more than any open site in reach can hold</source>
<translation>el inmueble lleva más de lo que cabe en cualquier punto abierto a su alcance</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>A larger site, or containers of their own</source>
<translation>Un punto mayor, o contenedores propios</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>the home is far from the streets, or has no usable position</source>
<translation>el inmueble está lejos de las calles o no tiene una posición válida</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Correcting the data</source>
<translation>Corregir los datos</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>the plan has no container for some stream in reach</source>
<translation>el plan no prevé un contenedor al alcance para alguna de las fracciones</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>there is no candidate site for some stream in reach</source>
<translation>no hay ninguna ubicación candidata al alcance para alguna de las fracciones</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>For {n} of them there is no way to any site, whatever the reach.</source>
<translation>Para {n} de ellos no hay camino a ningún punto, sea cual sea el alcance.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Required ({n}): {names}.</source>
<translation>Ubicaciones exigidas ({n}): {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Added by hand ({n}): {names}.</source>
<translation>Ubicaciones añadidas a mano ({n}): {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Banned ({n}): {names}.</source>
<translation>Ubicaciones excluidas ({n}): {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>All the sites of a finished plan are built.</source>
<translation>Se instalan todos los puntos de un plan terminado.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>New sites allowed, year by year: {figures}.</source>
<translation>Puntos nuevos permitidos, año a año: {figures}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Budget, year by year: {figures}. Money that is not spent carries over.</source>
<translation>Presupuesto, año a año: {figures}. El dinero que no se gasta pasa al año siguiente.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The target is to serve {share:%}. If fewer can be reached, the target is to serve all of those.</source>
<translation>El objetivo es atender al {share:%}. Si no se puede llegar a tantos, el objetivo es atender a todos a los que se pueda llegar.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Each home needs {n} sites in reach.</source>
<translation>Cada inmueble necesita {n} puntos a su alcance.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Up to {n} of today's sites may close.</source>
<translation>Se {n:puede|pueden} cerrar hasta {n} de los puntos actuales.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>New sites are at least {n} m from every other site.</source>
<translation>Los puntos nuevos están al menos a {n} m de cualquier otro punto.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The sites must hold their load when everyone uses the nearest site.</source>
<translation>Los puntos deben admitir su carga cuando todos usan el más cercano.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>There {n:is|are} {n} {n:site|sites} today{kind}.</source>
<translation>Hoy hay {n} {n:punto|puntos} de recogida{kind}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{n} new {n:site opens|sites open}: {names}.</source>
<translation>Se {n:abre|abren} {n} {n:punto nuevo|puntos nuevos}: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>No new site opens.</source>
<translation>No se abre ningún punto nuevo.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{n} of today's sites{kind} {n:stays|stay} open.</source>
<translation>{n} de los puntos actuales{kind} {n:sigue abierto|siguen abiertos}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The truck's round is {length} long.</source>
<translation>El recorrido del camión es de {length}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>These sites are not on the round, because the truck cannot get there: {names}.</source>
<translation>Estos puntos no están en el recorrido, porque el camión no puede llegar a ellos: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{who} are served within {reach}.</source>
<translation>Se atiende a {who} a un máximo de {reach}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{who} are served.</source>
<translation>Se atiende a {who}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Their trip is {mean} on average, and at most {most}.</source>
<translation>Su trayecto medio es de {mean}, y el más largo, de {most}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Year {year}: {new_sites} new {new_sites:site|sites}, {share:%} served.</source>
<translation>Año {year}: {new_sites} {new_sites:punto nuevo|puntos nuevos}, cobertura del {share:%}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>In all, {spent} is spent, and {left} is left.</source>
<translation>En total se gastan {spent} y sobran {left}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Everyone who uses {n:this site|these sites} has another site in reach: {names}.</source>
<translation>Todos los que usan {n:este punto|estos puntos} tienen otro a su alcance: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{n} {n:site gets|sites get} more load than {n:it holds|they hold}: {names}.</source>
<translation>{n} {n:punto recibe|puntos reciben} más carga de la que {n:admite|admiten}: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>With this plan, the longest trip to a site is {after}.</source>
<translation>Con este plan, el trayecto más largo a un punto de recogida es de {after}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>In all, the plan serves {who} more than today.</source>
<translation>En total, el plan atiende a {who} más que hoy.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>A reach of {radius} would serve {n} of them.</source>
<translation>Con un alcance de {radius} se atendería a {n} de ellos.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>A reach of {radius} would serve them.</source>
<translation>Con un alcance de {radius} tendrían servicio.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{letter}, around {street}</source>
<translation>{letter}, en torno a {street}</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>No candidate site was required or banned.</source>
<translation>No se ha impuesto ni vetado a mano ninguna ubicación candidata.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Each site holds a limited load. People may be sent to any site in reach.</source>
<translation>Cada punto admite una carga limitada. Se puede enviar a cada persona a cualquier punto a su alcance.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>more in cost</source>
<translation>más de coste</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>more in the number of sites</source>
<translation>más en el número de puntos</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{unit} more on the longest trip</source>
<translation>{unit} más en el trayecto más largo</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{unit} more on all trips together</source>
<translation>{unit} más en el total de los trayectos</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>fewer {people} expected to use a site</source>
<translation>{people} menos en el uso previsto de los puntos</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The plan newly serves {who}.</source>
<translation>El plan incorpora al servicio a {who}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Nobody is newly served.</source>
<translation>No se incorpora a nadie al servicio.</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>in row {row} ({name}), the column {column} is {said}. {cure}</source>
<translation>en la fila {row} ({name}), el valor de la columna {column} no es válido: {said}. {cure}</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>the {n:column|columns} {missing} {n:is|are} missing. The table needs: {needed}. It has: {fields}.</source>
<translation>{n:falta la columna|faltan las columnas} {missing}. La tabla necesita: {needed}. Tiene: {fields}.</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>{n:this column is|these columns are} not understood, and not used: {names}.</source>
<translation>{n:esta columna no se reconoce y no se usa|estas columnas no se reconocen y no se usan}: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>the table has no rows. Add one for each {kind}.</source>
<translation>la tabla no tiene filas. Añada una por cada valor de «{kind}».</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>empty</source>
<translation>sin contenido</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>the column “{name}” is not understood. If it means “{meant}”, rename it. If not, remove it.</source>
<translation>no se reconoce la columna «{name}». Si equivale a «{meant}», cámbiele el nombre. Si no, elimínela.</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>Give each row a name of its own, without a semicolon.</source>
<translation>Dé a cada fila un nombre propio, sin punto y coma.</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>Write a number alone, without its unit.</source>
<translation>Escriba solo el número, sin la unidad.</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>Write it as a fraction, such as 0.85, or as 85 %.</source>
<translation>Escríbalo como proporción, por ejemplo 0.85, o como 85 %.</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>Write a number from {least} to {most}.</source>
<translation>Escriba un número entre {least} y {most}.</translation>
</message>
<message>
<location filename="../../algorithms/sources/opening.py" />
<source>{name}: “{address}” cannot be opened. Check the path and the layer's name.</source>
<translation>{name}: no se puede abrir «{address}». Revise la ruta y el nombre de la capa.</translation>
</message>
<message>
<location filename="../../algorithms/sources/opening.py" />
<source>{name}: of the {n} layers of {file}, “{layer}” is read. For another, type “{path}|layername=” and its name.</source>
<translation>{name}: de las {n} capas de {file} se lee «{layer}». Para usar otra, escriba «{path}|layername=» y su nombre.</translation>
</message>
<message>
<location filename="../../algorithms/sources/opening.py" />
<source>{name}: {file} has {n} layers: {layers}. To say which layer you mean, type “{path}|layername=” and its name.</source>
<translation>{name}: {file} tiene {n} capas: {layers}. Para indicar cuál quiere usar, escriba «{path}|layername=» y su nombre.</translation>
</message>
<message>
<location filename="../../algorithms/sources/opening.py" />
<source>table</source>
<translation>tabla</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_extract.py" />
<source>{n} {n:building is|buildings are} left out, because {file} has only a part of {n:its|their} outline.</source>
<translation>Se {n:omite|omiten} {n} {n:edificio|edificios}, porque {file} solo contiene parte de su contorno.</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_extract.py" />
<source>{n} {n:way has|ways have} nodes that the file lacks, and {n:ends|end} there.</source>
<translation>{n} {n:vía tiene|vías tienen} nodos que faltan en el archivo y {n:termina|terminan} en ese lugar.</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_extract.py" />
<source>Turn restrictions that are not used, because their ways do not meet: {n}.</source>
<translation>Restricciones de giro que no se usan porque sus vías no se tocan: {n}.</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>{name}: of {file}, only the {what} are read: {n}.</source>
<translation>{name}: de {file} solo se leen {what}: {n}.</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>{name}: an OpenStreetMap file holds everything that is mapped, in the layers {layers}. Say which layer and which features are meant, such as “{path}|layername=multipolygons|subset={example}”.</source>
<translation>{name}: un archivo de OpenStreetMap contiene todo lo cartografiado, en las capas {layers}. Indique qué capa y qué objetos quiere usar, por ejemplo «{path}|layername=multipolygons|subset={example}».</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>{n} of its {all} features {n:is|are} no {wanted} by {n:its|their} tags ({kinds}), and {n:is|are} left out.</source>
<translation>según sus etiquetas ({kinds}), {n} de sus {all} objetos no {n:corresponde|corresponden} a un {wanted} y se {n:omite|omiten}.</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>public containers and recycling centres</source>
<translation>contenedores públicos y puntos limpios</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>{file} has no {what}. {cure}</source>
<translation>{file} no contiene {what}. {cure}</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>collection point</source>
<translation>punto de recogida</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>home</source>
<translation>inmueble</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>none of its features is a {wanted} by its tags ({kinds}). Choose another layer.</source>
<translation>según sus etiquetas ({kinds}), ninguno de sus objetos es un {wanted}. Elija otra capa.</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>streets and paths</source>
<translation>calles y caminos</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>buildings</source>
<translation>edificios</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>untagged</source>
<translation>sin etiquetas</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>Garages, shops, schools and the like are left out: {n}.</source>
<translation>Garajes, comercios, centros escolares y similares que se omiten: {n}.</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>buildings that can be homes</source>
<translation>edificios que pueden ser inmuebles</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_homes.py" />
<source>no type, and as large as a hall</source>
<translation>sin tipo y del tamaño de una nave</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_homes.py" />
<source>no type, and as small as a shed</source>
<translation>sin tipo y del tamaño de un cobertizo</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_homes.py" />
<source>garage or shed</source>
<translation>garaje o cobertizo</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_homes.py" />
<source>not residential</source>
<translation>no residencial</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_homes.py" />
<source>Buildings that are mapped as mere points are left out: {n}.</source>
<translation>Edificios que se omiten por estar cartografiados solo como puntos: {n}.</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_homes.py" />
<source>no type, on {use}</source>
<translation>sin tipo, en suelo {use}</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_sites.py" />
<source>Private containers are left out: {n}.</source>
<translation>Contenedores privados que se omiten: {n}.</translation>
</message>
<message>
<location filename="../../algorithms/sources/storeys.py" />
<source>“{name}” holds no storeys, but such as “{value}”. Choose another field for LEVELS.</source>
<translation>«{name}» no contiene números de plantas, sino valores como «{value}». Elija otro campo para LEVELS.</translation>
</message>
<message>
<location filename="../../algorithms/sources/storeys.py" />
<source>“{name}” has no number of storeys in {features}. The usual number for the type of building is assumed.</source>
<translation>«{name}» no tiene número de plantas en {features}. Se supone el número habitual para el tipo de edificio.</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>score {n} (less is better)</source>
<translation>puntuación {n} (cuanto menor, mejor)</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>{name} (“{label}”) must be a number of {least} or more, not “{value}”.</source>
<translation>{name} («{label}») debe ser un número igual o mayor que {least}, no «{value}».</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>The result in words</source>
<translation>El resultado en palabras</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>What was assumed or left out, a line for each</source>
<translation>Lo que se ha supuesto u omitido, con una línea por caso</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>{name} (“{label}”) is missing.</source>
<translation>Falta {name} («{label}»).</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>{name} cannot be “{value}”. Choose one of: {options}.</source>
<translation>{name} no puede ser «{value}». Elija una de estas opciones: {options}.</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>{name} (“{label}”) cannot be “{value}”.</source>
<translation>{name} («{label}») no puede ser «{value}».</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>{name} (“{label}”) must be a number from {least} to {most}, not “{value}”.</source>
<translation>{name} («{label}») debe ser un número entre {least} y {most}, no «{value}».</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>Prepare</source>
<translation>Preparar</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>Choose sites</source>
<translation>Elegir puntos</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>Assess</source>
<translation>Evaluar</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>Set up</source>
<translation>Configurar</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>The CRS of the layer's coordinates, if the layer has none or a wrong one.</source>
<translation>El SRC de las coordenadas de la capa, si esta no tiene ninguno o tiene uno incorrecto.</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>Encoding of CSV files</source>
<translation>Codificación de los archivos CSV</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>For files that are not Unicode, such as Windows-1250 or Shift-JIS. Leave this empty to have the encoding detected.</source>
<translation>Para archivos que no son Unicode, como Windows-1250 o Shift-JIS. Déjelo en blanco para que la codificación se detecte automáticamente.</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>Decimal sign in tables</source>
<translation>Separador decimal de las tablas</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>For a column of text such as “1.200”, if nothing else shows whether that means 1.2 or 1200.</source>
<translation>Para una columna con textos como «1.200», si nada más permite saber si significa 1,2 o 1200.</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>As the table shows it</source>
<translation>Según se deduzca de la tabla</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>Point</source>
<translation>Punto</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>Comma</source>
<translation>Coma</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>For a table: the columns of x and y, such as “east, north”, or one column that holds both. Leave this empty to have them recognised.</source>
<translation>Para una tabla: las columnas de x e y, como «east, north», o una columna que contenga ambas. Déjelo en blanco para que se reconozcan automáticamente.</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>{layer}: position columns</source>
<translation>{layer}: columnas de posición</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>{layer}: CRS</source>
<translation>{layer}: SRC</translation>
</message>
<message>
<location filename="../../algorithms/town/crowding.py" />
<source>the density is impossible in {features}, such as {people} people in {floor} m² of floor. If PEOPLE is a whole area's count, give the areas as CENSUS.</source>
<translation>la densidad es imposible en {features}, por ejemplo {people} personas en {floor} m² construidos. Si PEOPLE es el recuento de toda un área, indique las áreas en CENSUS.</translation>
</message>
<message>
<location filename="../../algorithms/town/crowding.py" />
<source>areas overlap or are repeated in {features}, such as “{one}” and “{other}”. The people there would be counted twice. Filter the layer to one level of areas and one row for each, or run “Delete duplicate geometries” on it.</source>
<translation>hay áreas que se solapan o se repiten en {features}, como «{one}» y «{other}». Su población se contaría dos veces. Filtre la capa para dejar un solo nivel de áreas y una fila por área, o aplíquele «Borrar geometrías duplicadas».</translation>
</message>
<message>
<location filename="../../algorithms/town/crowding.py" />
<source>the density is impossible in {features}: as many as {people} people land in {floor} m² of floor. Check that CENSUS_PEOPLE counts people, that the buildings cover each area, and that LEVELS gives their storeys. Without BUILDINGS, the people are spread along streets or evenly.</source>
<translation>la densidad es imposible en {features}: resultan hasta {people} personas en {floor} m² construidos. Compruebe que CENSUS_PEOPLE cuenta personas, que los edificios cubren cada área y que LEVELS da su número de plantas. Sin BUILDINGS, la población se reparte a lo largo de las calles o de manera uniforme.</translation>
</message>
<message>
<location filename="../../algorithms/town/crowding.py" />
<source>some areas reach far beyond the buildings: {features}. All their {people} people are put into the few buildings there. Add the missing buildings, filter these areas out, or reduce their count to the part that you study.</source>
<translation>algunas áreas se extienden mucho más allá de los edificios: {features}. Sus {people} personas se asignan a los pocos edificios que hay en ellas. Añada los edificios que faltan, quite estas áreas con un filtro o reduzca su recuento a la parte que estudia.</translation>
</message>
<message>
<location filename="../../algorithms/town/crowding.py" />
<source>areas larger than any home, of up to {hectares} hectares, would count as floor in {features}. Leave them out with EXCLUDE, or give their people in PEOPLE.</source>
<translation>en {features} contarían como superficie construida áreas mayores que cualquier inmueble, de hasta {hectares} hectáreas. Omítalas con EXCLUDE o indique su población en PEOPLE.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Estimate demand</source>
<translation>Estimar la demanda</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>How many people and how much waste, where?</source>
<translation>¿Cuántas personas y cuántos residuos hay, y dónde?</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Turns buildings or areas into homes. Each home has its people, and the waste that they bring between two collections. In a siting tool, use “people” as the weight and “waste_kg” as the load.</source>
<translation>Convierte edificios o áreas en inmuebles. Cada inmueble tiene sus personas y los residuos que estas llevan entre dos recogidas. En una herramienta de elección de puntos, use «people» como peso y «waste_kg» como carga.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>The people can come from a figure for each building, from its floor area, or from census areas. The count of a census area is shared among its buildings by floor area, so the total stays the same.</source>
<translation>La población puede proceder de una cifra por edificio, de su superficie construida o de áreas censales. El recuento de un área censal se reparte entre sus edificios según la superficie construida, de modo que el total no cambia.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Garages, shops, schools, forests and the like are left out, where the layer has OpenStreetMap's types. Large areas, such as districts, can be spread evenly over many points.</source>
<translation>Se omiten los garajes, comercios, centros escolares, bosques y similares, si la capa tiene los tipos de OpenStreetMap. Las áreas grandes, como los distritos, pueden repartirse de manera uniforme entre muchos puntos.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Where buildings are missing, give a population raster, census areas or the town's total. The people are put into buildings where there are some. Elsewhere they are spread along the streets, or evenly.</source>
<translation>Si faltan edificios, indique un ráster de población, áreas censales o el total del municipio. La población se asigna a los edificios donde los hay. En el resto se reparte a lo largo de las calles o de manera uniforme.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>population,buildings,census,dasymetric,waste generation,households</source>
<translation>población,edificios,censo,padrón,dasimétrico,generación de residuos,hogares</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Give BUILDINGS, census areas (CENSUS), a POPULATION_RASTER, or a STUDY_AREA with its TOWN_TOTAL.</source>
<translation>Indique BUILDINGS, áreas censales (CENSUS), POPULATION_RASTER, o bien STUDY_AREA junto con TOWN_TOTAL.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Buildings or areas</source>
<translation>Edificios o áreas</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Polygons or points. If you have none, give the people by area.</source>
<translation>Polígonos o puntos. Si no los tiene, indique la población por áreas.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>People come from</source>
<translation>Origen de la población</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>The floor area is the footprint times the storeys. If you leave this empty, census areas are used if there are any. Otherwise the people of each building are used if they are known, and else the floor area if the storeys are known.</source>
<translation>La superficie construida es la superficie en planta multiplicada por el número de plantas. Si lo deja en blanco, se usan las áreas censales, si las hay. Si no, se usan las personas de cada edificio, si se conocen, y en último término la superficie construida, si se conoce el número de plantas.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>A figure for each building</source>
<translation>Una cifra por edificio</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Floor area</source>
<translation>Superficie construida</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Census areas</source>
<translation>Áreas censales</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>People in each building</source>
<translation>Personas por edificio</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>A field, a number or an expression. Leave this empty to use a field such as “people”, or else 3.</source>
<translation>Un campo, un número o una expresión. Déjelo en blanco para usar un campo como «people» o, si no lo hay, 3.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Polygons with a count of people.</source>
<translation>Polígonos con un recuento de población.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>People in each census area</source>
<translation>Personas por área censal</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>A field or an expression.</source>
<translation>Un campo o una expresión.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>People in the whole town</source>
<translation>Población de todo el municipio</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>The estimate is scaled to this total.</source>
<translation>La estimación se ajusta a este total.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Only the people inside this area count. A pixel or a census area on its edge counts with the share that lies inside.</source>
<translation>Solo cuenta la población que está dentro de esta área. Un píxel o un área censal situados en su borde cuentan en la proporción que queda dentro.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Streets, for where buildings are missing</source>
<translation>Calles, para donde falten edificios</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>The people of an area with no home are spread along its streets.</source>
<translation>La población de un área sin inmuebles se reparte a lo largo de sus calles.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Spread the people of census areas without buildings</source>
<translation>Repartir la población de las áreas censales sin edificios</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>With streets, with a raster or without any buildings, these people are always spread.</source>
<translation>Con calles, con un ráster o sin ningún edificio, esta población se reparte siempre.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Waste (kg a person a day)</source>
<translation>Residuos (kg por persona y día)</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>All household waste, recyclable or not.</source>
<translation>Todos los residuos domésticos, reciclables o no.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Share that is brought to the sites (1 is all)</source>
<translation>Proporción que se lleva a los puntos (1 es todo)</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>0.4 is 40 %.</source>
<translation>0.4 es el 40 %.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Days between collections</source>
<translation>Días entre recogidas</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>The waste piles up for this long.</source>
<translation>Los residuos se acumulan durante este tiempo.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Floor area for each person (m²)</source>
<translation>Superficie construida por persona (m²)</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>This is used when the people come from the floor area.</source>
<translation>Se usa cuando la población se obtiene de la superficie construida.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Storeys</source>
<translation>Número de plantas</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Leave this empty to use a field such as “building:levels”. A building without a figure gets the median of its type.</source>
<translation>Déjelo en blanco para usar un campo como «building:levels». Un edificio sin cifra recibe la mediana de su tipo.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Leave out garages, shops and the like</source>
<translation>Omitir garajes y comercios, entre otros</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>This goes by OpenStreetMap's types and tags. If the people of each building come from a field, only garages and sheds are left out.</source>
<translation>Se basa en los tipos y las etiquetas de OpenStreetMap. Si las personas de cada edificio proceden de un campo, solo se omiten los garajes y cobertizos.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Leave out footprints under (m²)</source>
<translation>Omitir superficies en planta menores de (m²)</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Small buildings are seldom homes.</source>
<translation>Los edificios pequeños rara vez son inmuebles.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Also leave out</source>
<translation>Omitir también</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>A condition, such as "use" = 'industry'.</source>
<translation>Una condición, como "use" = 'industry'.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Density of the waste (kg/m³)</source>
<translation>Densidad de los residuos (kg/m³)</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Give the density to get the volume of the waste too.</source>
<translation>Indique la densidad para obtener también el volumen de los residuos.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Spread large areas over points this far apart (metres)</source>
<translation>Separación de los puntos al repartir áreas grandes (metros)</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>A sixth of the reach is fine enough. Leave this empty to use 50 m, for areas of more than a hectare.</source>
<translation>Basta con una sexta parte del alcance. Déjelo en blanco para usar 50 m en las áreas de más de una hectárea.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>A point for each inhabited building.</source>
<translation>Un punto por cada edificio habitado.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Census areas without buildings</source>
<translation>Áreas censales sin edificios</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>The people of these areas are in no home.</source>
<translation>La población de estas áreas no está en ningún inmueble.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>People in the homes</source>
<translation>Personas en los inmuebles</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Waste between two collections, in kg</source>
<translation>Residuos entre dos recogidas, en kg</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>People in census areas without buildings</source>
<translation>Personas en áreas censales sin edificios</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Give census areas (CENSUS) or a POPULATION_RASTER, not both.</source>
<translation>Indique áreas censales (CENSUS) o POPULATION_RASTER, pero no ambas cosas.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Without buildings, census areas or a raster, give a STUDY_AREA and its TOWN_TOTAL.</source>
<translation>Si no hay edificios, áreas censales ni ráster, indique STUDY_AREA junto con TOWN_TOTAL.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>The estimate has no people, so it cannot be scaled to TOWN_TOTAL.</source>
<translation>La estimación no tiene población, por lo que no se puede ajustar a TOWN_TOTAL.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>{n} {n:home has|homes have} {TOTAL_PEOPLE} people and {TOTAL_WASTE} kg of waste for each collection.</source>
<translation>{n} {n:inmueble tiene|inmuebles tienen} {TOTAL_PEOPLE} personas y {TOTAL_WASTE} kg de residuos por recogida.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>no building in {features} can be a home, so {UNPLACED_PEOPLE} people are not counted. KEEP_TOTAL spreads them over their areas.</source>
<translation>ningún edificio de {features} puede ser un inmueble, por lo que no se cuentan {UNPLACED_PEOPLE} personas. KEEP_TOTAL las reparte por sus áreas.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>People from census areas need both the areas (CENSUS) and their count (CENSUS_PEOPLE).</source>
<translation>Para obtener la población de áreas censales hacen falta las áreas (CENSUS) y su recuento (CENSUS_PEOPLE).</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Census areas are given, so the people come from them, whatever METHOD says.</source>
<translation>Se han indicado áreas censales, por lo que la población se obtiene de ellas, sea cual sea el valor de METHOD.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>That is scaled from an estimate of {n} people.</source>
<translation>Esa cifra se ha ajustado a partir de una estimación de {n} personas.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Because buildings are missing, {street} people are spread along streets and {area} evenly.</source>
<translation>Como faltan edificios, {street} personas se reparten a lo largo de las calles y {area} de manera uniforme.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Left out: {why}.</source>
<translation>Omitidos: {why}.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Generate candidates</source>
<translation>Generar candidatas</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>I have no list of possible sites</source>
<translation>No tengo una lista de ubicaciones posibles</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Proposes places for the siting tools to choose from. They show where a site would help most. You must check whether there is room for a site there.</source>
<translation>Propone lugares entre los que pueden escoger las herramientas de elección de puntos. Muestran dónde sería más útil un punto de recogida. Usted debe comprobar si hay espacio para instalarlo.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>By default, the tool draws a random sample of the homes. The homes that cover the most of that sample become the candidates, and are moved to the street or out of their building. The candidates can also be the centres of clusters, or lie along streets, on a grid, or at the kerb where a truck can stop.</source>
<translation>De forma predeterminada, la herramienta toma una muestra aleatoria de los inmuebles. Los inmuebles que cubren la mayor parte de esa muestra pasan a ser las candidatas, y se desplazan a la calle o fuera de su edificio. Las candidatas también pueden ser centros de agrupaciones, o situarse a lo largo de las calles, en una cuadrícula o junto al bordillo, donde pueda parar un camión.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Ask for three to five times as many candidates as you want to open. The log says how near they are to the homes.</source>
<translation>Pida entre tres y cinco veces más candidatas que puntos quiera abrir. El registro indica a qué distancia quedan de los inmuebles.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>candidate sites,sample,cluster,k-means,grid,streets</source>
<translation>ubicaciones candidatas,muestra,agrupación,k-medias,cuadrícula,calles</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>No candidate is placed inside one of these buildings. Leave this empty to use the outlines of the homes.</source>
<translation>No se coloca ninguna candidata dentro de estos edificios. Déjelo en blanco para usar los contornos de los inmuebles.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Homes in a sample</source>
<translation>Inmuebles por muestra</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>The candidates are chosen among this many homes.</source>
<translation>Las candidatas se eligen entre este número de inmuebles.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>For the first two methods you give the number of candidates. For the others you give their spacing.</source>
<translation>En los dos primeros métodos se indica el número de candidatas. En los demás, su separación.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Homes that cover the most</source>
<translation>Inmuebles que más cubren</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Centres of clusters</source>
<translation>Centros de agrupaciones</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Along streets</source>
<translation>A lo largo de las calles</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>On a grid</source>
<translation>En una cuadrícula</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>At the kerb, for trucks</source>
<translation>Junto al bordillo, para camiones</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Number of candidates</source>
<translation>Número de candidatas</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>This applies to the first two methods.</source>
<translation>Se aplica a los dos primeros métodos.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>The distance that a candidate covers. Along streets, a candidate must be this near to a home.</source>
<translation>La distancia que cubre una candidata. A lo largo de las calles, una candidata debe estar como máximo a esta distancia de un inmueble.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Streets</source>
<translation>Calles</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>The streets along which candidates are placed. With the first two methods, each candidate moves to the nearest street.</source>
<translation>Las calles a lo largo de las cuales se colocan las candidatas. Con los dos primeros métodos, cada candidata se desplaza a la calle más cercana.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Buildings to keep out of</source>
<translation>Edificios que evitar</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Spacing (metres)</source>
<translation>Separación (metros)</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>This applies along streets and on a grid. Leave this empty to use the reach.</source>
<translation>Se aplica a lo largo de las calles y en una cuadrícula. Déjelo en blanco para usar el alcance.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Only streets open to</source>
<translation>Solo calles aptas para el modo</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>This goes by the streets' OpenStreetMap tags. Tunnels, bridges, motorways and private roads get no candidates. Leave this empty to use “Walk”. At the kerb, only streets for trucks count.</source>
<translation>Se basa en las etiquetas de OpenStreetMap de las calles. No se colocan candidatas en túneles, puentes, autopistas ni vías privadas. Déjelo en blanco para usar «A pie». Junto al bordillo solo cuentan las calles aptas para camiones.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Candidates</source>
<translation>Candidatas</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Each candidate, with the people to whom it is the nearest.</source>
<translation>Cada candidata, con las personas para las que es la más cercana.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Average metres from a home to its nearest candidate</source>
<translation>Distancia media, en metros, de un inmueble a su candidata más cercana</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Greatest number of metres from a home to its nearest candidate</source>
<translation>Distancia máxima, en metros, de un inmueble a su candidata más cercana</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>There {n:is|are} {n} {n:candidate|candidates}. A home is {mean} m from the nearest on average, and {most} m at most.</source>
<translation>Hay {n} {n:candidata|candidatas}. Los inmuebles están a una media de {mean} m de la más cercana, y a {most} m como máximo.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>The candidates stand on homes, because the outlines of the buildings are not known. Give streets (NETWORK) or BUILDINGS to move them out.</source>
<translation>Las candidatas quedan sobre los inmuebles, porque se desconocen los contornos de los edificios. Indique calles (NETWORK) o BUILDINGS para sacarlas de ellos.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Candidates along streets need a street layer (NETWORK).</source>
<translation>Para colocar candidatas a lo largo de las calles hace falta una capa de calles (NETWORK).</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>With this method, their number follows from SPACING, and not from COUNT.</source>
<translation>Con este método, su número depende de SPACING y no de COUNT.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>That is fewer than {n}, because the homes lie at only this many places.</source>
<translation>Son menos de {n}, porque los inmuebles solo ocupan ese número de posiciones distintas.</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>Each building that is no home, with the reason.</source>
<translation>Los edificios que no son inmuebles, con el motivo.</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>Buildings left out</source>
<translation>Edificios omitidos</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>too small</source>
<translation>demasiado pequeño</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>no usable position</source>
<translation>sin posición válida</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>every building is left out ({why}). Check the filters, SKIP_OUTBUILDINGS and each layer's CRS.</source>
<translation>se omiten todos los edificios ({why}). Revise los filtros, SKIP_OUTBUILDINGS y el SRC de cada capa.</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>Each building is assumed to have {n} people (PEOPLE).</source>
<translation>Se supone que cada edificio tiene {n} {n:persona|personas} (PEOPLE).</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>by the condition</source>
<translation>por la condición</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>in no census area</source>
<translation>fuera de las áreas censales</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>where nobody is counted</source>
<translation>donde no consta población</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>outside the study area</source>
<translation>fuera del área de estudio</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>these are areas, not buildings. Set PEOPLE to the field that holds their people.</source>
<translation>son áreas, no edificios. Indique en PEOPLE el campo que contiene su población.</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>no building</source>
<translation>no es un edificio</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>floor area needs polygons. Give a figure for each building instead.</source>
<translation>para calcular la superficie construida hacen falta polígonos. Indique en su lugar una cifra por edificio.</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>left out as “{reason}”: {kinds}.</source>
<translation>omitidos por el motivo «{reason}»: {kinds}.</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>The storeys are not known (LEVELS), so each building is assumed to have one.</source>
<translation>Se desconoce el número de plantas (LEVELS), por lo que se supone que cada edificio tiene una.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Import OpenStreetMap</source>
<translation>Importar OpenStreetMap</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>I have no data</source>
<translation>No tengo datos</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Makes all the layers that a plan needs from one downloaded .osm or .pbf file. They are the homes with their people, the streets, today's containers, candidate sites, the districts and the boundary.</source>
<translation>Crea todas las capas que necesita un plan a partir de un solo archivo .osm o .pbf descargado. Son los inmuebles con su población, las calles, los contenedores actuales, las ubicaciones candidatas, los distritos y el límite.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>The tool imports the whole file, a named place in it, a polygon or an extent. It estimates the people from the buildings, so give the town's total if you know it. It needs no internet.</source>
<translation>La herramienta importa el archivo entero, un lugar con nombre que figure en él, un polígono o una extensión. Estima la población a partir de los edificios, así que indique el total del municipio si lo conoce. No necesita internet.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>openstreetmap,osm,pbf,import,buildings,kerbside,start</source>
<translation>openstreetmap,osm,pbf,importar,edificios,bordillo,empezar</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Streets and today's sites are imported this far beyond the area.</source>
<translation>Las calles y los puntos actuales se importan hasta esta distancia fuera del área.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>This is used for buildings whose flats are not counted.</source>
<translation>Se usa para los edificios cuyo número de viviendas no consta.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Containers this near are one site (metres)</source>
<translation>Distancia para unir contenedores en un punto (metros)</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>The site takes all the materials of these containers.</source>
<translation>El punto admite todos los materiales de esos contenedores.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>A smaller spacing gives more candidates, and makes planning slower.</source>
<translation>Una separación menor da más candidatas y hace más lenta la planificación.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Roads for trucks are imported this far beyond the area, so that routes can reach the depot and the unloading sites.</source>
<translation>Las vías para camiones se importan hasta esta distancia fuera del área, para que las rutas puedan llegar a la base y a las plantas de descarga.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>An .osm.pbf file, or an .osm file, which may be packed as .gz or .bz2. The manual says where to get one.</source>
<translation>Un archivo .osm.pbf, o un archivo .osm, que puede estar comprimido como .gz o .bz2. El manual indica dónde conseguirlo.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Place (a name in the file)</source>
<translation>Lugar (un nombre del archivo)</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>If the name is not found, the message lists the places that the file has.</source>
<translation>Si no se encuentra el nombre, el mensaje enumera los lugares que contiene el archivo.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Area, instead</source>
<translation>Área, como alternativa</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Polygons.</source>
<translation>Polígonos.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>For example the extent of the map. Without a place, an area or an extent, the whole file is read.</source>
<translation>Por ejemplo, la extensión del mapa. Si no indica un lugar, un área ni una extensión, se lee el archivo entero.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>People in the whole area</source>
<translation>Población de toda el área</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Margin (metres)</source>
<translation>Margen (metros)</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Spacing of kerbside candidates (metres)</source>
<translation>Separación de las candidatas junto al bordillo (metros)</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Margin for trucks (metres)</source>
<translation>Margen para camiones (metros)</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>The residential buildings, with their people.</source>
<translation>Los edificios residenciales, con su población.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>The streets, with their gates and turn restrictions, and the rivers and railways.</source>
<translation>Las calles, con sus barreras y restricciones de giro, y los ríos y las vías férreas.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Car parks, shops, schools and kerbside places.</source>
<translation>Aparcamientos, comercios, centros escolares y lugares junto al bordillo.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>The public containers, with their materials.</source>
<translation>Los contenedores públicos, con sus materiales.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>This layer is empty if the file has no districts.</source>
<translation>Esta capa queda vacía si el archivo no tiene distritos.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Boundary</source>
<translation>Límite</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>The area that was imported.</source>
<translation>El área que se ha importado.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>What the place is called</source>
<translation>Nombre del lugar</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Reading {file}…</source>
<translation>Leyendo {file}…</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Give only one of {names}.</source>
<translation>Indique solo uno de estos ajustes: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Looking for “{name}”…</source>
<translation>Buscando «{name}»…</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>EXTENT is empty, or lacks its CRS. Write it as “west,east,south,north [EPSG:4326]”.</source>
<translation>EXTENT está en blanco o no tiene SRC. Escríbalo como «oeste,este,sur,norte [EPSG:4326]».</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>OpenStreetMap file</source>
<translation>Archivo de OpenStreetMap</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Extent, instead</source>
<translation>Extensión, como alternativa</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>All files</source>
<translation>Todos los archivos</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>OpenStreetMap files</source>
<translation>Archivos de OpenStreetMap</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/named_places.py" />
<source>there is no place “{name}”. The file has: {places}.</source>
<translation>no hay ningún lugar llamado «{name}». El archivo contiene: {places}.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/named_places.py" />
<source>“{name}” is taken to be {one}, and not {others}.</source>
<translation>Se entiende que «{name}» es {one}, y no {others}.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/named_places.py" />
<source>The file has no outline of “{name}”, so a circle of {metres} m around its centre is used. To use another outline, give an AREA.</source>
<translation>El archivo no contiene el contorno de «{name}», por lo que se usa un círculo de {metres} m en torno a su centro. Para usar otro contorno, indíquelo en AREA.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/named_places.py" />
<source>the file has no named places. Leave PLACE empty, or give an AREA or EXTENT.</source>
<translation>el archivo no contiene lugares con nombre. Deje PLACE en blanco, o indique AREA o EXTENT.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/named_places.py" />
<source>level {n}</source>
<translation>nivel {n}</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/named_places.py" />
<source> and {n} more</source>
<translation> y {n} más</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/survey.py" />
<source>“Estimate demand” can make homes from a population raster, census areas or a town's total instead.</source>
<translation>Como alternativa, «Estimar la demanda» puede crear inmuebles a partir de un ráster de población, de áreas censales o del total del municipio.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/survey.py" />
<source>There is no street that a truck can use, and so no kerbside candidate.</source>
<translation>No hay ninguna calle apta para camiones y, por tanto, ninguna candidata junto al bordillo.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/survey.py" />
<source>there are no buildings here.</source>
<translation>aquí no hay edificios.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/survey.py" />
<source>there are no buildings in the area that was asked for.</source>
<translation>no hay edificios en el área solicitada.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/survey.py" />
<source>none of its {n} buildings is a home by its tags.</source>
<translation>según sus etiquetas, ninguno de sus {n} edificios es un inmueble.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/survey.py" />
<source>Candidates that are left out, because no truck gets within {metres} m: {n}.</source>
<translation>Ubicaciones candidatas que se omiten porque ningún camión puede acercarse a {metres} m: {n}.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>OpenStreetMap has no containers here. If the town has some, give your own list as today's sites.</source>
<translation>OpenStreetMap no tiene contenedores aquí. Si el municipio tiene alguno, indique su propia lista como puntos actuales.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>Candidates: {kinds}.</source>
<translation>Candidatas: {kinds}.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>Data: {credit} (ODbL).</source>
<translation>Datos: {credit} (ODbL).</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>{n} {n:home has|homes have} {people} people, scaled from an estimate of {guess}.</source>
<translation>{n} {n:inmueble tiene|inmuebles tienen} {people} personas, cifra ajustada a partir de una estimación de {guess}.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>{n} {n:home has|homes have} an estimated {people} people. Give TOTAL_PEOPLE to scale the estimate.</source>
<translation>Se estima que {n} {n:inmueble tiene|inmuebles tienen} {people} personas. Indique TOTAL_PEOPLE para ajustar la estimación.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>Buildings left out: {why}.</source>
<translation>Edificios omitidos: {why}.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>{n} {n:container makes|containers make} {sites} {sites:site|sites}, in and near the area.</source>
<translation>{n} {n:contenedor forma|contenedores forman} {sites} {sites:punto|puntos}, dentro del área y en sus alrededores.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>{n} of those sites {n:is a recycling centre|are recycling centres}.</source>
<translation>{n} de esos puntos {n:es un punto limpio|son puntos limpios}.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>A truck must reverse out from {n} of them.</source>
<translation>De {n} de ellas, el camión debe salir marcha atrás.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>There are {n} districts.</source>
<translation>Hay {n} {n:distrito|distritos}.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>The file has no districts here.</source>
<translation>El archivo no tiene distritos en esta área.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>People in each pixel, in its first band.</source>
<translation>Las personas de cada píxel, en su primera banda.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>Population raster, instead</source>
<translation>Ráster de población, como alternativa</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>POPULATION_RASTER cannot be opened. Check the path.</source>
<translation>No se puede abrir POPULATION_RASTER. Revise la ruta.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>{raster}: it has no people here.</source>
<translation>{raster}: no tiene población en esta área.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>{raster}: it has too many inhabited pixels. Give a STUDY_AREA.</source>
<translation>{raster}: tiene demasiados píxeles habitados. Indique STUDY_AREA.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>none of its people live in the study area. Check that each has the right CRS.</source>
<translation>ninguna de sus personas vive en el área de estudio. Compruebe que cada capa tiene el SRC correcto.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>only a raster file can give the population. Export it as a GeoTIFF first.</source>
<translation>la población solo se puede leer de un archivo ráster. Exporte antes la capa como GeoTIFF.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>Only one of the raster and the study area has a CRS. Both are assumed to have that CRS.</source>
<translation>De las dos capas, el ráster y el área de estudio, solo una tiene SRC. Se supone que ambas tienen ese SRC.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>this layer does not reach the study area. Check that each layer has the right CRS.</source>
<translation>esta capa no llega al área de estudio. Compruebe que cada capa tiene el SRC correcto.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>more than {limit} of its pixels lie in the study area. Make it coarser first.</source>
<translation>tiene más de {limit} píxeles dentro del área de estudio. Reduzca antes su resolución.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>its pixels are colours or classes, not counts of people. Choose a population raster.</source>
<translation>sus píxeles son colores o clases, no recuentos de personas. Elija un ráster de población.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>{n} {n:pixel is|pixels are} negative, and {n:counts|count} as 0.</source>
<translation>{n} {n:píxel es negativo y cuenta|píxeles son negativos y cuentan} como 0.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>its values make {density} people per km², an impossible density. Each pixel must hold a count of people, not a density or a code. Check that, and its no-data value.</source>
<translation>sus valores dan {density} personas por km², una densidad imposible. Cada píxel debe contener un número de personas, no una densidad ni un código. Compruébelo, y revise también su valor «sin datos».</translation>
</message>
<message>
<location filename="../../algorithms/town/sample_town.py" />
<source>Today's containers</source>
<translation>Contenedores actuales</translation>
</message>
<message>
<location filename="../../algorithms/town/sample_town.py" />
<source>Plots</source>
<translation>Parcelas</translation>
</message>
<message>
<location filename="../../algorithms/town/sample_town.py" />
<source>Buildings</source>
<translation>Edificios</translation>
</message>
<message>
<location filename="../../algorithms/town/sample_town.py" />
<source>River</source>
<translation>Río</translation>
</message>
<message>
<location filename="../../algorithms/town/sample_town.py" />
<source>Alderwick (sample town)</source>
<translation>Alderwick (municipio de ejemplo)</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Screen candidates</source>
<translation>Filtrar candidatas</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Which plots meet the rules?</source>
<translation>¿Qué parcelas cumplen las reglas?</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Sorts plots into accepted and rejected ones. It checks their area, how near they are to a road, and how far they are from rivers, wells, homes or anything else. Each rejected plot is listed with all its reasons.</source>
<translation>Clasifica las parcelas en aceptadas y rechazadas. Comprueba su superficie, su cercanía a una vía y su distancia a ríos, pozos, inmuebles o cualquier otro elemento. Cada parcela rechazada figura con todos sus motivos.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Distances are measured from the edge of the plot. The minimum area of 200 m² is that of the Indonesian standard.</source>
<translation>Las distancias se miden desde el borde de la parcela. La superficie mínima de 200 m² es la de la norma indonesia.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>suitability,setback,buffer,plots,parcels,constraints</source>
<translation>idoneidad,retranqueo,zona de influencia,buffer,solares,parcelas,restricciones</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>{n} of {all} lines are roads for trucks.</source>
<translation>{n} de {all} líneas {n:es una vía apta|son vías aptas} para camiones.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>within {metres} m of {layer}</source>
<translation>a menos de {metres} m de {layer}</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Polygons or points.</source>
<translation>Polígonos o puntos.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Minimum area (m²)</source>
<translation>Superficie mínima (m²)</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>0 lets every plot pass.</source>
<translation>Con 0 pasan todas las parcelas.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Roads</source>
<translation>Vías</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>A plot must lie near a road that a truck can use.</source>
<translation>La parcela debe estar cerca de una vía apta para camiones.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Greatest distance from a road (metres)</source>
<translation>Distancia máxima a una vía (metros)</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>A truck must be able to get to the plot.</source>
<translation>Un camión debe poder llegar a la parcela.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Area (m²), instead of that of the shape</source>
<translation>Superficie (m²), en lugar de la de la geometría</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>For plots that are points.</source>
<translation>Para parcelas que son puntos.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Accepted</source>
<translation>Aceptadas</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>The plots that meet every rule.</source>
<translation>Las parcelas que cumplen todas las reglas.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Rejected</source>
<translation>Rechazadas</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>The other plots, each with all its reasons.</source>
<translation>Las demás parcelas, cada una con todos sus motivos.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Plots accepted</source>
<translation>Parcelas aceptadas</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Plots rejected</source>
<translation>Parcelas rechazadas</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>by their tags, none of its lines is a road for trucks. Choose another layer for ROADS.</source>
<translation>según sus etiquetas, ninguna de sus líneas es una vía apta para camiones. Elija otra capa para ROADS.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>these are no polygons, so MIN_AREA cannot be checked. Give their area in AREA.</source>
<translation>no son polígonos, por lo que no se puede comprobar MIN_AREA. Indique su superficie en AREA.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Such as rivers, wells or homes.</source>
<translation>Por ejemplo, ríos, pozos o inmuebles.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>At 0, a plot only must not touch these features.</source>
<translation>Con 0, basta con que la parcela no toque estos objetos.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>{n} of {all} plots {n:meets|meet} every rule.</source>
<translation>{n} de {all} parcelas {n:cumple|cumplen} todas las reglas.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>more than {metres} m from a road</source>
<translation>a más de {metres} m de una vía</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Keep away from ({n})</source>
<translation>Guardar distancia con ({n})</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>By at least (metres) ({n})</source>
<translation>Distancia mínima (metros) ({n})</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>this layer lies nowhere near the plots. Check that each layer has the right CRS.</source>
<translation>esta capa queda muy lejos de las parcelas. Compruebe que cada capa tiene el SRC correcto.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Reasons for rejection: {why}.</source>
<translation>Motivos de rechazo: {why}.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>smaller than {least} m²</source>
<translation>de menos de {least} m²</translation>
</message>
<message>
<location filename="../../algorithms/town/town_styles.py" />
<source>No home</source>
<translation>No es un inmueble</translation>
</message>
<message>
<location filename="../../algorithms/town/town_styles.py" />
<source>Car park</source>
<translation>Aparcamiento</translation>
</message>
<message>
<location filename="../../algorithms/town/town_styles.py" />
<source>Shop</source>
<translation>Comercio</translation>
</message>
<message>
<location filename="../../algorithms/town/town_styles.py" />
<source>School</source>
<translation>Centro escolar</translation>
</message>
<message>
<location filename="../../algorithms/town/town_styles.py" />
<source>Kerbside</source>
<translation>Junto al bordillo</translation>
</message>
<message>
<location filename="../../algorithms/town/town_styles.py" />
<source>Recycling centre</source>
<translation>Punto limpio</translation>
</message>
<message>
<location filename="../../algorithms/town/town_styles.py" />
<source>Kerbside, in a dead end</source>
<translation>Junto al bordillo, en calle sin salida</translation>
</message>
<message>
<location filename="../../algorithms/town/town_styles.py" />
<source>{low} to {high} people</source>
<translation>De {low} a {high} personas</translation>
</message>
<message>
<location filename="../../algorithms/town/town_styles.py" />
<source>{low} people or more</source>
<translation>{low} personas o más</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_table.py" />
<source>from “{origin}” to “{target}”, at the cost in “{cost}”.</source>
<translation>de «{origin}» a «{target}», con el coste de «{cost}».</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_table.py" />
<source>“{name}” is negative in {features}. Leave the cost empty where there is no way.</source>
<translation>«{name}» es negativo en {features}. Deje el coste en blanco donde no haya camino.</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_table.py" />
<source>a matrix, from each row to each column.</source>
<translation>una matriz, de cada fila a cada columna.</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_table.py" />
<source>cost</source>
<translation>coste</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_table.py" />
<source>“{name}” is not a clear duration in {features}, such as “{value}”. Write hours, minutes and seconds throughout, as in 00:02:30, or plain numbers.</source>
<translation>«{name}» no es una duración clara en {features}, como «{value}». Escriba siempre horas, minutos y segundos, como en 00:02:30, o solo números.</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_table.py" />
<source>the column for {parameter} was not recognised. Set {parameter} to one of: {fields}.</source>
<translation>no se ha reconocido la columna para {parameter}. Indique en {parameter} una de estas: {fields}.</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_table.py" />
<source>a matrix with a row for each site and a column for each home.</source>
<translation>una matriz con una fila por punto y una columna por inmueble.</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_table.py" />
<source>a matrix with a row for each home and a column for each site.</source>
<translation>una matriz con una fila por inmueble y una columna por punto.</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>{n} {n:hour|hours}</source>
<translation>{n} {n:hora|horas}</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>{n} {n:second|seconds}</source>
<translation>{n} {n:segundo|segundos}</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>{n} {n:mile|miles}</source>
<translation>{n} {n:milla|millas}</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>{n} {n:foot|feet}</source>
<translation>{n} {n:pie|pies}</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>metres</source>
<translation>metros</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>kilometres</source>
<translation>kilómetros</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>seconds</source>
<translation>segundos</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>minutes</source>
<translation>minutos</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>hours</source>
<translation>horas</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>miles</source>
<translation>millas</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>feet</source>
<translation>pies</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_levels.py" />
<source>END_LEVEL_FIELD needs LEVEL_FIELD too, for the level at which each line starts.</source>
<translation>END_LEVEL_FIELD necesita también LEVEL_FIELD, para el nivel en que empieza cada línea.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_levels.py" />
<source>the levels of overpasses are read from “{fields}”.</source>
<translation>los niveles de los pasos elevados se leen de «{fields}».</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>“{field}” is not understood on {n} {n:line|lines}: {values}.</source>
<translation>no se reconoce el valor de «{field}» en {n} {n:línea|líneas}: {values}.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>Give them OpenStreetMap's road classes, such as residential or footway; or set {parameter} to 0, so that every line is used.</source>
<translation>Asígneles clases de vía de OpenStreetMap, como residential o footway; o ponga {parameter} en 0 para que se usen todas las líneas.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>Name the field in DIRECTION_FIELD, and its values in VALUE_FORWARD, VALUE_BACKWARD and VALUE_BOTH.</source>
<translation>Indique el campo en DIRECTION_FIELD, y sus valores en VALUE_FORWARD, VALUE_BACKWARD y VALUE_BOTH.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>people on foot do not follow the directions in “{field}”.</source>
<translation>quienes van a pie no siguen los sentidos de «{field}».</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>{n} turn {n:restriction applies|restrictions apply}.</source>
<translation>Se {n:aplica|aplican} {n} {n:restricción|restricciones} de giro.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>{n} {n:line is|lines are} one-way.</source>
<translation>{n} {n:línea es|líneas son} de sentido único.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>“{field}” is empty, zero, negative or unreadable on {n} {n:line|lines}, which {n:takes|take} the default speed of {speed} km/h.</source>
<translation>«{field}» está en blanco, es cero, es negativo o no se puede leer en {n} {n:línea, que toma|líneas, que toman} la velocidad predeterminada de {speed} km/h.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>every line is used as given, even {kinds}. Clear {parameter} to keep to the streets that may be used.</source>
<translation>se usan todas las líneas tal cual, incluso {kinds}. Deje {parameter} en blanco para usar solo las calles permitidas.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>the road classes are read from “{field}”.</source>
<translation>las clases de vía se leen de «{field}».</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>by their tags, {n} of {all} lines are closed to this way of travelling.</source>
<translation>según sus etiquetas, {n} de {all} líneas {n:está cerrada|están cerradas} a este modo de desplazamiento.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>{n} {n:line is|lines are} open only where a trip starts or ends, as private roads are.</source>
<translation>{n} {n:línea solo se puede|líneas solo se pueden} usar al principio o al final de un trayecto, como las vías privadas.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>the field “rule” names barriers or turn restrictions, but the field “other_tags” with their details is missing. Use the streets as they were imported. Or delete the field “rule” too, to drive without these rules.</source>
<translation>el campo «rule» indica barreras o restricciones de giro, pero falta el campo «other_tags» con sus detalles. Use las calles tal como se importaron. O borre también el campo «rule» para circular sin estas reglas.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>in “{field}”, yes, Y, 1 and F are read as forward, -1 and T as backward.</source>
<translation>en «{field}», yes, Y, 1 y F se leen como sentido directo, y -1 y T, como sentido inverso.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>in “{field}”, F and T may mean false and true, or forward and backward. Name the field in DIRECTION_FIELD, and its values in VALUE_FORWARD, VALUE_BACKWARD and VALUE_BOTH.</source>
<translation>en «{field}», F y T pueden significar falso y verdadero, o sentido directo e inverso. Indique el campo en DIRECTION_FIELD, y sus valores en VALUE_FORWARD, VALUE_BACKWARD y VALUE_BOTH.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>in “{field}”, N may mean “not one-way” or “no travel”. For the first, name the field in DIRECTION_FIELD, with N in VALUE_BOTH. For the second, filter those lines out.</source>
<translation>en «{field}», N puede significar «no es de sentido único» o «no se puede circular». En el primer caso, indique el campo en DIRECTION_FIELD y ponga N en VALUE_BOTH. En el segundo, quite esas líneas con un filtro.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>{n} {n:line that is|lines that are} no road, such as streams and railways</source>
<translation>{n} {n:línea que no es una vía|líneas que no son vías} de circulación, como arroyos y ferrocarriles</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>{n} motorway {n:line|lines}</source>
<translation>{n} {n:línea|líneas} de autopista</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>“{value}” is one-way</source>
<translation>«{value}» es sentido único</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>All are two-way</source>
<translation>Todas son de doble sentido</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>no field holds OpenStreetMap's road classes, so every line counts as a street that may be used.</source>
<translation>ningún campo contiene las clases de vía de OpenStreetMap, por lo que todas las líneas cuentan como calles transitables.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>They are not used.</source>
<translation>Esos valores no se usan.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>False and true</source>
<translation>Falso y verdadero</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>Forward and backward</source>
<translation>Sentido directo e inverso</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>N means not one-way</source>
<translation>N significa doble sentido</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>Those lines take the default direction.</source>
<translation>Esas líneas toman el sentido predeterminado.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>Those lines count as streets.</source>
<translation>Esas líneas cuentan como calles.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>Those lines are not used.</source>
<translation>Esas líneas no se usan.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>With streets, trips follow the streets. Without streets, trips are straight lines. Lines join at their ends and at shared vertices.</source>
<translation>Con calles, los trayectos las siguen. Sin calles, los trayectos son líneas rectas. Las líneas se unen en sus extremos y en los vértices compartidos.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>The truck keeps off streets with a lower limit.</source>
<translation>El camión evita las calles con un límite inferior.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Way of travelling</source>
<translation>Modo de desplazamiento</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Where the streets have OpenStreetMap tags, this decides which streets may be used, and their directions and speeds. If you leave this empty, people walk where the lines have road classes. Otherwise the streets are used as given.</source>
<translation>Si las calles tienen etiquetas de OpenStreetMap, determina qué calles se pueden usar, sus sentidos y sus velocidades. Si lo deja en blanco, las personas van a pie cuando las líneas tienen clases de vía. Si no las tienen, las calles se usan tal cual.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Default speed (km/h)</source>
<translation>Velocidad predeterminada (km/h)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>The speed on straight lines, on the way to the street, and on streets without a speed. Leave this empty to use 5 km/h on foot, 15 by bicycle and 30 by car.</source>
<translation>La velocidad en línea recta, en el tramo hasta la calle y en las calles sin velocidad. Déjelo en blanco para usar 5 km/h a pie, 15 en bicicleta y 30 en coche.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Speed field (km/h)</source>
<translation>Campo de velocidad (km/h)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Each street's speed. “30 mph” is understood.</source>
<translation>La velocidad de cada calle. Se admite «30 mph».</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Direction field</source>
<translation>Campo de sentido</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>This field marks one-way streets. If you give no values below, then yes, Y, 1 and F mean forward, and -1 and T mean backward.</source>
<translation>Este campo marca las calles de sentido único. Si no indica valores a continuación, yes, Y, 1 y F significan sentido directo, y -1 y T, sentido inverso.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Value for forward direction</source>
<translation>Valor para el sentido directo</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Travel is allowed only in the direction in which the line is drawn. Put a semicolon between several values.</source>
<translation>Solo se puede circular en el sentido en que está dibujada la línea. Si hay varios valores, sepárelos con punto y coma.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Value for backward direction</source>
<translation>Valor para el sentido inverso</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Travel is allowed only against the direction of the line.</source>
<translation>Solo se puede circular en sentido contrario al de la línea.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Value for both directions</source>
<translation>Valor para ambos sentidos</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Travel is allowed in both directions.</source>
<translation>Se puede circular en ambos sentidos.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Default direction</source>
<translation>Sentido predeterminado</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>For streets whose direction is not given.</source>
<translation>Para las calles cuyo sentido no se indica.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Forward direction</source>
<translation>Sentido directo</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Backward direction</source>
<translation>Sentido inverso</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Both directions</source>
<translation>Ambos sentidos</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Level field</source>
<translation>Campo de nivel</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>This field keeps overpasses apart from the streets below. Leave this empty to have fields such as F_ZLEV, T_ZLEV, layer and bridge recognised.</source>
<translation>Este campo separa los pasos elevados de las calles que pasan por debajo. Déjelo en blanco para que se reconozcan campos como F_ZLEV, T_ZLEV, layer y bridge.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Level field of a line's end</source>
<translation>Campo de nivel del final de la línea</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Use this if the level field gives only the level at the start of a line.</source>
<translation>Úselo si el campo de nivel solo da el nivel del principio de la línea.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Lines that cross without a shared vertex</source>
<translation>Líneas que se cruzan sin vértice común</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>This applies to lines on the same level. If you leave this empty, such crossings are bridges, but the tool stops and asks if there are many.</source>
<translation>Se aplica a las líneas del mismo nivel. Si lo deja en blanco, esos cruces se consideran puentes, pero la herramienta se detiene y pregunta si hay muchos.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Are junctions</source>
<translation>Son intersecciones</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Are bridges</source>
<translation>Son puentes</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Close street gaps of up to (metres)</source>
<translation>Cerrar huecos entre calles de hasta (metros)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>A dead end that is this near to another line on its level is joined to that line.</source>
<translation>Un extremo suelto que queda a esta distancia o menos de otra línea de su nivel se une a ella.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Greatest distance from a street (metres)</source>
<translation>Distancia máxima a una calle (metros)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>A point that is farther from every usable street is marked as having no usable position.</source>
<translation>Un punto que queda más lejos de todas las calles transitables se marca como sin posición válida.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Barriers</source>
<translation>Barreras</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Lines that cannot be crossed and areas that cannot be entered, when travel follows streets.</source>
<translation>Líneas que no se pueden cruzar y áreas en las que no se puede entrar, cuando los desplazamientos siguen las calles.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Banned turns</source>
<translation>Giros prohibidos</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Lines that you draw from one street into another. No vehicle takes these turns.</source>
<translation>Líneas que usted dibuja de una calle a otra. Ningún vehículo hace esos giros.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Folder for street costs</source>
<translation>Carpeta para los costes por las calles</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Runs that name the same folder reuse each other's street costs.</source>
<translation>Las ejecuciones que indican la misma carpeta reutilizan los costes por las calles ya calculados.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Greatest distance from a truck's street (metres)</source>
<translation>Distancia máxima a una calle para camiones (metros)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>A site is left out if its edge is farther than this from every street on which a truck can come and go. This applies where the streets have road classes. Set it to -1 to turn the check off.</source>
<translation>Un punto se omite si su borde queda a más de esta distancia de todas las calles por las que un camión puede ir y volver. Se aplica cuando las calles tienen clases de vía. Ponga -1 para desactivar la comprobación.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Streets as given</source>
<translation>Calles tal cual</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Walk</source>
<translation>A pie</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Cycle</source>
<translation>En bicicleta</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Drive</source>
<translation>En coche</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Truck</source>
<translation>Camión</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Truck's weight (tonnes)</source>
<translation>Peso del camión (toneladas)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Truck's height (metres)</source>
<translation>Altura del camión (metros)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Truck's width (metres)</source>
<translation>Anchura del camión (metros)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Truck's length (metres)</source>
<translation>Longitud del camión (metros)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Truck's axle load (tonnes)</source>
<translation>Carga por eje del camión (toneladas)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>TRUCK_REACH must be 0 or more, or -1 to turn it off.</source>
<translation>TRUCK_REACH debe ser 0 o más, o -1 para desactivarlo.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>{name} counts only where {profile} is “Truck”.</source>
<translation>{name} solo se tiene en cuenta si {profile} es «Camión».</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Choose “Truck”, or clear the figure.</source>
<translation>Elija «Camión» o borre la cifra.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>Leave this empty to have the columns of Dropsite, QGIS, QNEAT3, ORS Tools and Valhalla recognised.</source>
<translation>Déjelo en blanco para que se reconozcan las columnas de Dropsite, QGIS, QNEAT3, ORS Tools y Valhalla.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>The unit of the table's costs. With “As in the table”, the unit comes from the name of the column, or else from its figures.</source>
<translation>La unidad de los costes de la tabla. Con «Como en la tabla», la unidad se deduce del nombre de la columna o, si no es posible, de sus cifras.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>This applies to places that lie far apart. If you leave this empty, the tool stops and asks when it meets such a pair.</source>
<translation>Se aplica a lugares muy distantes entre sí. Si lo deja en blanco, la herramienta se detiene y pregunta cuando encuentra un par así.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>compared with the positions, its costs seem to be {unit}, and not {expected}. Name their unit in {parameter}.</source>
<translation>a juzgar por las posiciones, sus costes parecen estar en {unit}, y no en {expected}. Indique su unidad en {parameter}.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>As in the table</source>
<translation>Como en la tabla</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>{table}: unit</source>
<translation>{table}: unidad</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>Cost table: a cost of 0 means</source>
<translation>Tabla de costes: un coste de 0 significa</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>No travel</source>
<translation>Sin desplazamiento</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>No route</source>
<translation>No hay ruta</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>the table has {unit}, so the kilometres are only estimates, at {speed} km/h (DEFAULT_SPEED).</source>
<translation>la tabla está en {unit}, por lo que los kilómetros son solo una estimación, a {speed} km/h (DEFAULT_SPEED).</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>{n} {n:pair costs|pairs cost} 0, though the layers put {n:its|their} ends up to {metres} m apart. If 0 means that there is no route, empty those cells, or set ZERO_COST to 1. If it is a true cost, set ZERO_COST to 0.</source>
<translation>{n} {n:par tiene|pares tienen} un coste de 0, aunque según las capas sus extremos distan hasta {metres} m. Si 0 significa que no hay ruta, deje esas celdas en blanco o ponga ZERO_COST en 1. Si es un coste real, ponga ZERO_COST en 0.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>its costs are durations, but {name} says {unit}. Set it to minutes.</source>
<translation>sus costes son duraciones, pero {name} indica {unit}. Cámbielo a minutos.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>“{column}” is read as {stated}, as {parameter} says, though its name says {named}.</source>
<translation>«{column}» se lee en {stated}, como indica {parameter}, aunque su nombre indica {named}.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>its costs are times, but the reach is in metres. Set UNIT to minutes, and give the reach in minutes. Or give the speed at which the table was made in DEFAULT_SPEED.</source>
<translation>sus costes son tiempos, pero el alcance está en metros. Ponga UNIT en minutos e indique el alcance en minutos. O indique en DEFAULT_SPEED la velocidad con la que se calculó la tabla.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>its {unit} are converted to {wanted} at {speed} km/h (DEFAULT_SPEED).</source>
<translation>sus {unit} se convierten en {wanted} a {speed} km/h (DEFAULT_SPEED).</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>its costs are used as they are, and are assumed to be {unit}.</source>
<translation>sus costes se usan tal cual, y se supone que están en {unit}.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>Truck's table</source>
<translation>Tabla del camión</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>Cost table</source>
<translation>Tabla de costes</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>from</source>
<translation>origen</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>to</source>
<translation>destino</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>{table}: {column}</source>
<translation>{table}: {column}</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>its costs are assumed to be minutes.</source>
<translation>se supone que sus costes están en minutos.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>its {unit} are converted to {wanted}.</source>
<translation>sus {unit} se convierten en {wanted}.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>the unit of its costs is not known, so they are used as they are. Name the unit in {name}.</source>
<translation>se desconoce la unidad de sus costes, por lo que se usan tal cual. Indique la unidad en {name}.</translation>
</message>
<message>
<location filename="../../bridge/child.py" />
<source>{program} cannot be started: {why}</source>
<translation>No se puede iniciar {program}: {why}</translation>
</message>
<message>
<location filename="../../bridge/cpp_runtime.py" />
<source>The solver needs Microsoft's Visual C++ Redistributable (x64), version {version} or later. Install that, and set the solver up again. Nothing was changed.</source>
<translation>El optimizador necesita Microsoft Visual C++ Redistributable (x64), versión {version} o posterior. Instálelo y vuelva a configurar el optimizador. No se ha modificado nada.</translation>
</message>
<message>
<location filename="../../bridge/install.py" />
<source>Checking the solver…</source>
<translation>Comprobando el optimizador…</translation>
</message>
<message>
<location filename="../../bridge/install.py" />
<source>Another QGIS is installing the solver. Wait until it has finished.</source>
<translation>Otro QGIS está instalando el optimizador. Espere a que termine.</translation>
</message>
<message>
<location filename="../../bridge/install.py" />
<source>Dropsite can download a private Python into your QGIS profile. Allow that with PRIVATE_PYTHON=true.</source>
<translation>Dropsite puede descargar un Python privado en su perfil de QGIS. Permítalo con PRIVATE_PYTHON=true.</translation>
</message>
<message>
<location filename="../../bridge/install.py" />
<source>The solver cannot be put into {folder} ({why}).</source>
<translation>No se puede instalar el optimizador en {folder} ({why}).</translation>
</message>
<message>
<location filename="../../bridge/install.py" />
<source>The test problem failed with it ({why}).</source>
<translation>El problema de prueba ha fallado con él ({why}).</translation>
</message>
<message>
<location filename="../../bridge/install.py" />
<source>Close other QGIS windows, and check that you may write there.</source>
<translation>Cierre las demás ventanas de QGIS y compruebe que tiene permiso de escritura en esa carpeta.</translation>
</message>
<message>
<location filename="../../bridge/install.py" />
<source>The disk is full: free some space.</source>
<translation>El disco está lleno: libere espacio.</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>No Python on this computer can run the solver. {why} Nothing was changed.</source>
<translation>Ningún Python de este equipo puede ejecutar el optimizador. {why} No se ha modificado nada.</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>No packages that fit it were found ({why}).</source>
<translation>No se han encontrado paquetes compatibles con él ({why}).</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>Looking for another Python on this computer…</source>
<translation>Buscando otro Python en este equipo…</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>Installing the solver (about 200 MB to download, 700 MB on disk)…</source>
<translation>Instalando el optimizador (unos 200 MB de descarga y 700 MB en disco)…</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>QGIS's Python has no pip. Install that (on Debian and Ubuntu: “sudo apt install python3-pip”).</source>
<translation>El Python de QGIS no tiene pip. Instálelo (en Debian y Ubuntu: «sudo apt install python3-pip»).</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>{folder} lacks wheels that fit this computer. The manual's set-up page tells how to get them.</source>
<translation>En {folder} faltan archivos wheel compatibles con este equipo. La página de instalación del manual explica cómo conseguirlos.</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>The solver could not be downloaded. Check the internet connection and the proxy in QGIS's network options, or install from a folder of wheels (WHEELS). Nothing was changed.</source>
<translation>No se ha podido descargar el optimizador. Revise la conexión a internet y el proxy en las opciones de red de QGIS, o instálelo desde una carpeta de archivos wheel (WHEELS). No se ha modificado nada.</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>Fetching a private Python {version} (about 50 MB)…</source>
<translation>Descargando un Python {version} privado (unos 50 MB)…</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>The router, PyVRP, has no build for this Python. Only Collection routes needs it.</source>
<translation>El motor de rutas, PyVRP, no tiene versión para este Python. Solo lo necesita «Rutas de recogida».</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>{python} is not suitable. {why}</source>
<translation>{python} no es adecuado. {why}</translation>
</message>
<message>
<location filename="../../bridge/interpreter.py" />
<source>{problem}: {cure}</source>
<translation>{problem}: {cure}</translation>
</message>
<message>
<location filename="../../bridge/interpreter.py" />
<source>click Plugins ▸ Dropsite ▸ Set up solver, or type “qgis_process run dropsite:setupengine”.</source>
<translation>haga clic en Complementos ▸ Dropsite ▸ Configurar el optimizador, o escriba «qgis_process run dropsite:setupengine».</translation>
</message>
<message>
<location filename="../../bridge/interpreter.py" />
<source>This version of Dropsite needs an update of the solver</source>
<translation>Esta versión de Dropsite necesita una actualización del optimizador</translation>
</message>
<message>
<location filename="../../bridge/interpreter.py" />
<source>Collection routes needs the router, PyVRP, which the solver lacks. Click Plugins ▸ Dropsite ▸ Set up solver, or type “qgis_process run dropsite:setupengine -- WITH_PYVRP=true”.</source>
<translation>«Rutas de recogida» necesita el motor de rutas, PyVRP, que falta en el optimizador. Haga clic en Complementos ▸ Dropsite ▸ Configurar el optimizador, o escriba «qgis_process run dropsite:setupengine -- WITH_PYVRP=true».</translation>
</message>
<message>
<location filename="../../bridge/interpreter.py" />
<source>{name} names {path}, which is not a program. Correct it, or clear it to use Dropsite's own solver.</source>
<translation>{name} indica {path}, que no es un programa. Corrija el valor, o déjelo en blanco para usar el optimizador propio de Dropsite.</translation>
</message>
<message>
<location filename="../../bridge/interpreter.py" />
<source>The solver was installed for another version of Python, or for one that is gone</source>
<translation>El optimizador se instaló para otra versión de Python, o para una que ya no existe</translation>
</message>
<message>
<location filename="../../bridge/interpreter.py" />
<source>The solver is not installed yet</source>
<translation>El optimizador aún no está instalado</translation>
</message>
<message>
<location filename="../../bridge/interpreter.py" />
<source>The solver set-up</source>
<translation>La configuración del optimizador</translation>
</message>
<message>
<location filename="../../bridge/log.py" />
<source>Cancelled. Nothing was written.</source>
<translation>Cancelado. No se ha escrito nada.</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>The disk is full: free some space in {folder}.</source>
<translation>El disco está lleno: libere espacio en {folder}.</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>{stage}</source>
<translation>{stage}</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>The solver ended unexpectedly (exit code {code}). Nothing was written. If “Set up solver” finds no fault, please report this with the log.</source>
<translation>El optimizador ha terminado de forma inesperada (código de salida {code}). No se ha escrito nada. Si «Configurar el optimizador» no encuentra ningún fallo, informe de este error y adjunte el registro.</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>The solver's working files cannot be written ({why}).</source>
<translation>No se pueden escribir los archivos de trabajo del optimizador ({why}).</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Check that you may write to {folder}.</source>
<translation>Compruebe que tiene permiso de escritura en {folder}.</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>The solver could not use a file or a connection ({why}).</source>
<translation>El optimizador no ha podido usar un archivo o una conexión ({why}).</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Windows cannot load one of the solver's libraries ({why}).</source>
<translation>Windows no puede cargar una de las bibliotecas del optimizador ({why}).</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>macOS does not let this Python load the solver. To move to another, {cure}</source>
<translation>macOS no permite que este Python cargue el optimizador. Para cambiar a otro, {cure}</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>The solver's files are damaged ({why}): {cure}</source>
<translation>Los archivos del optimizador están dañados ({why}): {cure}</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>{python} lacks the solver's packages ({why}). Install them with “{python} -m pip install -r {file}”, or clear {name} and the solver set-up's own Python.</source>
<translation>A {python} le faltan los paquetes del optimizador ({why}). Instálelos con «{python} -m pip install -r {file}», o deje en blanco {name} y el Python propio en la configuración del optimizador.</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>The solver was stopped, most likely for lack of memory. Nothing was written. Close other programs, or take a part of the town at a time.</source>
<translation>El optimizador se ha detenido, muy probablemente por falta de memoria. No se ha escrito nada. Cierre otros programas o planifique el municipio por partes.</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Best routes so far: {objective} minutes of driving</source>
<translation>Mejores rutas hasta ahora: {objective} minutos de conducción</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Best plan so far: {objective}</source>
<translation>Mejor plan hasta ahora: {objective}</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>To give it the C++ runtime that it needs, {cure}</source>
<translation>Para instalar las bibliotecas de C++ que necesita, {cure}</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Working out who can reach what…</source>
<translation>Calculando qué queda al alcance de quién…</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Working out the truck's ways…</source>
<translation>Calculando los caminos del camión…</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Searching for the best plan…</source>
<translation>Buscando el mejor plan…</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Solving the scenarios…</source>
<translation>Resolviendo los escenarios…</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Placing candidates…</source>
<translation>Colocando las candidatas…</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Measuring…</source>
<translation>Midiendo…</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Laying the grid…</source>
<translation>Trazando la cuadrícula…</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Searching all rectangles…</source>
<translation>Examinando todos los rectángulos…</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Preparing the results…</source>
<translation>Preparando los resultados…</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Nothing was written.</source>
<translation>No se ha escrito nada.</translation>
</message>
<message>
<location filename="../../dialogs/background.py" />
<source>No Python on this computer can run the solver. May Dropsite download a private Python (about 50 MB) into your QGIS profile? That needs no administrator rights, and changes nothing else.</source>
<translation>Ningún Python de este equipo puede ejecutar el optimizador. ¿Permite que Dropsite descargue un Python privado (unos 50 MB) en su perfil de QGIS? No requiere permisos de administrador ni modifica nada más.</translation>
</message>
<message>
<location filename="../../dialogs/canvas/marks.py" />
<source>required</source>
<translation>exigida</translation>
</message>
<message>
<location filename="../../dialogs/canvas/marks.py" />
<source>banned</source>
<translation>excluida</translation>
</message>
<message>
<location filename="../../dialogs/canvas/marks.py" />
<source>added</source>
<translation>añadido</translation>
</message>
<message>
<location filename="../../dialogs/canvas/marks.py" />
<source>new</source>
<translation>nuevo</translation>
</message>
<message>
<location filename="../../dialogs/canvas/marks.py" />
<source>dropped</source>
<translation>suprimido</translation>
</message>
<message>
<location filename="../../dialogs/canvas/plan_group.py" />
<source>Dropsite backdrop</source>
<translation>Fondo de Dropsite</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>This project's plans were stored by a newer Dropsite. Update the plugin to work on them.</source>
<translation>Los planes de este proyecto se guardaron con un Dropsite más reciente. Actualice el complemento para trabajar con ellos.</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>No data yet? Open the sample town</source>
<translation>¿Sin datos? Abra el municipio de ejemplo</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Start from an OpenStreetMap file…</source>
<translation>Partir de un archivo OpenStreetMap…</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Kept as “{name}”. Rename and compare it under Scenarios.</source>
<translation>Guardado como «{name}». Puede renombrarlo y compararlo en «Escenarios».</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Question</source>
<translation>Pregunta</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Result</source>
<translation>Resultado</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Why here?</source>
<translation>Motivo</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Update the solver</source>
<translation>Actualizar optimizador</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Install the solver</source>
<translation>Instalar optimizador</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Solve again</source>
<translation>Recalcular</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>The solver is installed once, which takes about a minute.</source>
<translation>El optimizador se instala una sola vez, en un minuto aproximadamente.</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>No plan with new sites is on the map. Find a plan first, or remove the tick.</source>
<translation>En el mapa no hay ningún plan con puntos nuevos. Calcule antes un plan o desmarque la casilla.</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>The plan that was on the map is kept as “{name}”.</source>
<translation>El plan que estaba en el mapa se ha guardado como «{name}».</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Select one site in the list first. Then press Containers.</source>
<translation>Seleccione antes un punto de la lista. Después pulse «Contenedores».</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Find the plan</source>
<translation>Calcular el plan</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Show me</source>
<translation>Mostrar</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Then press “Solve again”.</source>
<translation>Después pulse «Recalcular».</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>The solver is ready.</source>
<translation>El optimizador está listo.</translation>
</message>
<message>
<location filename="../../dialogs/hand_over.py" />
<source>The command is copied, but these layers have no file of their own, or have unsaved edits: {layers}. Save the layers and the project, and press the button again.</source>
<translation>Se ha copiado el comando, pero estas capas no tienen archivo propio o tienen cambios sin guardar: {layers}. Guarde las capas y el proyecto, y vuelva a pulsar el botón.</translation>
</message>
<message>
<location filename="../../dialogs/hand_over.py" />
<source>The command is on the clipboard. It writes to {folder}.</source>
<translation>El comando está en el portapapeles. Escribe sus resultados en {folder}.</translation>
</message>
<message>
<location filename="../../dialogs/hand_over.py" />
<source>Only plans of sites can be compared. These scenarios are left out: {names}.</source>
<translation>Solo se pueden comparar planes de puntos de recogida. Se omiten estos escenarios: {names}.</translation>
</message>
<message>
<location filename="../../dialogs/hand_over.py" />
<source>No program opened the file. It is {path}.</source>
<translation>Ningún programa ha abierto el archivo. Está en {path}.</translation>
</message>
<message>
<location filename="../../dialogs/hand_over.py" />
<source>The layers have changed since this plan was made. Solve it again first.</source>
<translation>Las capas han cambiado desde que se hizo este plan. Recalcúlelo antes.</translation>
</message>
<message>
<location filename="../../dialogs/hand_over.py" />
<source>The file cannot be written ({why}).</source>
<translation>No se puede escribir el archivo ({why}).</translation>
</message>
<message>
<location filename="../../dialogs/hand_over.py" />
<source>The file opens. It is saved as {path}</source>
<translation>Se abre el archivo. Está guardado como {path}</translation>
</message>
<message>
<location filename="../../dialogs/hand_over.py" />
<source>The file opens. To keep it, save it from there. Or save the project, and press the button again.</source>
<translation>Se abre el archivo. Para conservarlo, guárdelo desde el programa que lo abre. O guarde el proyecto y vuelva a pulsar el botón.</translation>
</message>
<message>
<location filename="../../dialogs/menu.py" />
<source>Plan collection points</source>
<translation>Planificar puntos de recogida</translation>
</message>
<message>
<location filename="../../dialogs/menu.py" />
<source>Start from an OpenStreetMap file</source>
<translation>Partir de un archivo OpenStreetMap</translation>
</message>
<message>
<location filename="../../dialogs/menu.py" />
<source>Open the sample town</source>
<translation>Abrir el municipio de ejemplo</translation>
</message>
<message>
<location filename="../../dialogs/menu.py" />
<source>Edit a copy of an example model</source>
<translation>Editar una copia de un modelo de ejemplo</translation>
</message>
<message>
<location filename="../../dialogs/menu.py" />
<source>Set up solver…</source>
<translation>Configurar el optimizador…</translation>
</message>
<message>
<location filename="../../dialogs/menu.py" />
<source>“{name}” is now under Models in the toolbox. Right-click it to edit it.</source>
<translation>«{name}» está ahora en «Modelos», en la caja de herramientas de Procesos. Haga clic derecho para editarlo.</translation>
</message>
<message>
<location filename="../../dialogs/migrations.py" />
<source>regions in need</source>
<translation>zonas con carencias</translation>
</message>
<message>
<location filename="../../dialogs/migrations.py" />
<source>new sites</source>
<translation>puntos nuevos</translation>
</message>
<message>
<location filename="../../dialogs/migrations.py" />
<source>served</source>
<translation>con servicio</translation>
</message>
<message>
<location filename="../../dialogs/migrations.py" />
<source>their average trip</source>
<translation>su trayecto medio</translation>
</message>
<message>
<location filename="../../dialogs/papers.py" />
<source>lists</source>
<translation>listas</translation>
</message>
<message>
<location filename="../../dialogs/question/checks.py" />
<source>This layer's data cannot be opened.</source>
<translation>No se pueden abrir los datos de esta capa.</translation>
</message>
<message>
<location filename="../../dialogs/question/checks.py" />
<source>This layer has no features. Check its filter.</source>
<translation>Esta capa no tiene objetos. Revise su filtro.</translation>
</message>
<message>
<location filename="../../dialogs/question/checks.py" />
<source>This layer lies far from {demand}. Check its CRS.</source>
<translation>Esta capa queda lejos de {demand}. Revise su SRC.</translation>
</message>
<message>
<location filename="../../dialogs/question/checks.py" />
<source>This is not a field, a number or an expression.</source>
<translation>No es un campo, un número ni una expresión.</translation>
</message>
<message>
<location filename="../../dialogs/question/checks.py" />
<source>“{field}” holds something other than numbers.</source>
<translation>«{field}» contiene valores que no son números.</translation>
</message>
<message>
<location filename="../../dialogs/question/checks.py" />
<source>“{field}” has negative values.</source>
<translation>«{field}» tiene valores negativos.</translation>
</message>
<message>
<location filename="../../dialogs/question/checks.py" />
<source>{layer} has no field “{field}”.</source>
<translation>{layer} no tiene el campo «{field}».</translation>
</message>
<message>
<location filename="../../dialogs/question/checks.py" />
<source>Type one number for each year, with commas between and no thousands separator.</source>
<translation>Escriba un número por año, separados por comas y sin separador de miles.</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Work out the amounts from a log of weighings or sensor readings</source>
<translation>Calcular las cantidades a partir de un registro de pesajes o de lecturas de sensores</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Choose the homes</source>
<translation>Elija los inmuebles</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>each home counts as 1</source>
<translation>cada inmueble cuenta 1</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>the same as the people</source>
<translation>igual que las personas</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>No list of candidates</source>
<translation>Sin lista de candidatas</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>field or number</source>
<translation>campo o número</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>None</source>
<translation>Ninguno</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>any</source>
<translation>cualquiera</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>not known</source>
<translation>se desconoce</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Around the homes</source>
<translation>En torno a los inmuebles</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Straight lines</source>
<translation>Líneas rectas</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>the same for all</source>
<translation>igual para todos</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>12 m²</source>
<translation>12 m²</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>such as 3, 3, 2</source>
<translation>p. ej., 3, 3, 2</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>no limit</source>
<translation>sin límite</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>coverage</source>
<translation>cobertura</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>short round</source>
<translation>recorrido corto</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>such as 80 %</source>
<translation>p. ej., 80 %</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Clear these settings</source>
<translation>Borrar estos ajustes</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Propose candidates</source>
<translation>Proponer candidatas</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>From a log of readings…</source>
<translation>Desde un registro…</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>More settings…</source>
<translation>Más ajustes…</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>All other settings of this tool</source>
<translation>Todos los demás ajustes de esta herramienta</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Take the sites of the plan on the map</source>
<translation>Usar los puntos del plan del mapa</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>All new sites of that plan are built, and no others</source>
<translation>Se instalan todos los puntos nuevos de ese plan y ningún otro</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Choose the town's boundary, or the homes.</source>
<translation>Elija el límite del municipio o los inmuebles.</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Type a number of sites for each year, or give the money below.</source>
<translation>Escriba un número de puntos por año, o indique abajo el dinero.</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Makes a new layer of places that suit the homes</source>
<translation>Crea una capa nueva con lugares adecuados para los inmuebles</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Also set: {settings}</source>
<translation>Otros ajustes: {settings}</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Choose a layer.</source>
<translation>Elija una capa.</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Choose a field, or type a number.</source>
<translation>Elija un campo o escriba un número.</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>The depot layer needs just one feature.</source>
<translation>La capa de la base debe tener un solo objeto.</translation>
</message>
<message>
<location filename="../../dialogs/question/questions.py" />
<source>reach the most people</source>
<translation>llegar a más personas</translation>
</message>
<message>
<location filename="../../dialogs/question/questions.py" />
<source>reach everyone</source>
<translation>llegar a todos</translation>
</message>
<message>
<location filename="../../dialogs/question/questions.py" />
<source>serve the most when sites fill up</source>
<translation>atender a más si los puntos se llenan</translation>
</message>
<message>
<location filename="../../dialogs/question/questions.py" />
<source>make the walk short</source>
<translation>acortar el camino</translation>
</message>
<message>
<location filename="../../dialogs/question/questions.py" />
<source>keep the truck's round short</source>
<translation>acortar el recorrido del camión</translation>
</message>
<message>
<location filename="../../dialogs/question/questions.py" />
<source>year by year</source>
<translation>año a año</translation>
</message>
<message>
<location filename="../../dialogs/question/questions.py" />
<source>what to buy, at what cost</source>
<translation>qué comprar y a qué coste</translation>
</message>
<message>
<location filename="../../dialogs/question/questions.py" />
<source>find the gaps</source>
<translation>hallar las carencias</translation>
</message>
<message>
<location filename="../../dialogs/question/questions.py" />
<source>check today's sites</source>
<translation>revisar los actuales</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>Add a row</source>
<translation>Añadir fila</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>Remove the row</source>
<translation>Quitar fila</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>From a table</source>
<translation>Desde una tabla</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>Typical figures</source>
<translation>Valores de referencia</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>The table starts with typical figures. Replace them with the figures of your town.</source>
<translation>La tabla empieza con valores de referencia. Sustitúyalos por los de su municipio.</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>A file…</source>
<translation>Un archivo…</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>Tables</source>
<translation>Tablas</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>With the columns: {names}</source>
<translation>Con las columnas: {names}</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>{n} typical: edit…</source>
<translation>De referencia ({n}): editar…</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>{n} of your own: edit…</source>
<translation>Datos propios ({n}): editar…</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>Finish</source>
<translation>Terminar</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>End the search, and keep the best plan so far</source>
<translation>Terminar la búsqueda y conservar el mejor plan hasta ahora</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>Cancel</source>
<translation>Cancelar</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>End the run with no result</source>
<translation>Terminar la ejecución sin resultado</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>Run again with this setting. {words}</source>
<translation>Ejecutar de nuevo con este ajuste. {words}</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>Another run is under way. Try again when it has ended, or cancel it.</source>
<translation>Hay otra ejecución en curso. Inténtelo de nuevo cuando termine, o cancélela.</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>Starting…</source>
<translation>Iniciando…</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>Best so far: {figure}.</source>
<translation>Mejor hasta ahora: {figure}.</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>Best so far: {figure} (gap {gap}).</source>
<translation>Mejor hasta ahora: {figure} (margen: {gap}).</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>Stopping, with the best plan so far…</source>
<translation>Terminando con el mejor plan hasta ahora…</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>The result cannot be put into the project ({why}).</source>
<translation>No se puede añadir el resultado al proyecto ({why}).</translation>
</message>
<message>
<location filename="../../dialogs/settings.py" />
<source>These settings become part of the plan, together with those in the panel.</source>
<translation>Estos ajustes pasan a formar parte del plan, junto con los del panel.</translation>
</message>
<message>
<location filename="../../dialogs/settings.py" />
<source>More settings: {tool}</source>
<translation>Más ajustes: {tool}</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Dropsite's solver is downloaded once, into your QGIS profile. It needs no administrator rights.</source>
<translation>El optimizador de Dropsite se descarga una sola vez, en su perfil de QGIS. No requiere permisos de administrador.</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Without internet access</source>
<translation>Sin acceso a internet</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Folder of wheels</source>
<translation>Carpeta de archivos wheel</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Or a Python that has the packages</source>
<translation>O un Python con los paquetes</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Check this computer</source>
<translation>Comprobar el equipo</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Plan the sample town, and write each kind of output</source>
<translation>Planificar el municipio de ejemplo y escribir cada tipo de salida</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Copy diagnosis</source>
<translation>Copiar diagnóstico</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>For a bug report. It holds no personal paths.</source>
<translation>Para informar de un error. No contiene rutas de archivo personales.</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>The solver is set up.</source>
<translation>El optimizador está configurado.</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>The solver is not installed yet.</source>
<translation>El optimizador aún no está instalado.</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Set up Dropsite's solver</source>
<translation>Configurar el optimizador de Dropsite</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Progress is shown here.</source>
<translation>Aquí se muestra el progreso.</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Check the solver</source>
<translation>Comprobar optimizador</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Install</source>
<translation>Instalar</translation>
</message>
<message>
<location filename="../../dialogs/siting/container_editor.py" />
<source>{type}
{litres} litres</source>
<translation>{type}
{litres} litros</translation>
</message>
<message>
<location filename="../../dialogs/siting/container_editor.py" />
<source>Price and check</source>
<translation>Valorar y comprobar</translation>
</message>
<message>
<location filename="../../dialogs/siting/container_editor.py" />
<source>The numbers include today's containers. All other sites stay as they are.</source>
<translation>Las cifras incluyen los contenedores actuales. Los demás puntos se quedan como están.</translation>
</message>
<message>
<location filename="../../dialogs/siting/container_editor.py" />
<source>Containers at this site</source>
<translation>Contenedores de este punto</translation>
</message>
<message>
<location filename="../../dialogs/siting/curve.py" />
<source>Yearly cost (click a point to see it)</source>
<translation>Coste anual (clic en un plan para verlo)</translation>
</message>
<message>
<location filename="../../dialogs/siting/curve.py" />
<source>New sites (click a point to see it)</source>
<translation>Puntos nuevos (clic en un plan para verlo)</translation>
</message>
<message>
<location filename="../../dialogs/siting/curve.py" />
<source>Served (%)</source>
<translation>Cobertura (%)</translation>
</message>
<message>
<location filename="../../dialogs/siting/curve.py" />
<source>{n} a year serves {share:%}</source>
<translation>Con {n} al año se atiende al {share:%}</translation>
</message>
<message>
<location filename="../../dialogs/siting/curve.py" />
<source>{n} {n:site serves|sites serve} {share:%}</source>
<translation>{n} {n:punto atiende|puntos atienden} al {share:%}</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>With the tick, a what-if changes only what it must. Without the tick, it gives a fresh plan.</source>
<translation>Con la casilla marcada, una variante solo cambia lo imprescindible. Sin marcar, da un plan hecho desde cero.</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Required: {required}. Banned: {banned}. Added: {added}.</source>
<translation>Exigidos: {required}. Excluidos: {banned}. Añadidos: {added}.</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>There {n:is|are} {n} more under Details.</source>
<translation>Hay {n} más en «Detalles».</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Every site and every home, as a spreadsheet. It is not for publication.</source>
<translation>Todos los puntos y todos los inmuebles, en una hoja de cálculo. No debe publicarse.</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>The plan in full</source>
<translation>El plan completo</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Undo all</source>
<translation>Deshacer</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>The plan on one page</source>
<translation>El plan en una página</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>A sheet for each site, to check it on the spot</source>
<translation>Una ficha por punto, para revisarlo sobre el terreno</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>The report to edit in Word or LibreOffice</source>
<translation>El informe editable en Word o LibreOffice</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>A web page on which residents look up their address</source>
<translation>Una página web donde los habitantes buscan su dirección</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>A list of addresses for letters</source>
<translation>Una lista de direcciones para cartas</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Command</source>
<translation>Comando</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Keep</source>
<translation>Guardar</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Keep the other sites</source>
<translation>Mantener los demás</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Containers…</source>
<translation>Contenedores…</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Trucks, sheets…</source>
<translation>Camiones, hojas…</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Trucks…</source>
<translation>Camiones…</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Details, with {n} {n:warning|warnings}…</source>
<translation>Detalles, con {n} {n:aviso|avisos}…</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Details…</source>
<translation>Detalles…</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Warning: {words}</source>
<translation>Aviso: {words}</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Routes for {stream}</source>
<translation>Rutas de {stream}</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>No routes: the sites and homes</source>
<translation>Sin rutas: puntos y inmuebles</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Require</source>
<translation>Exigir</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Ban</source>
<translation>Excluir</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Add</source>
<translation>Añadir</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Take back all what-ifs, and the marks on the map</source>
<translation>Deshacer todas las variantes y quitar las marcas del mapa</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Open the report in your browser</source>
<translation>Abrir el informe en el navegador</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Print layouts, a report to edit, and papers for residents</source>
<translation>Composiciones de impresión, un informe editable y documentos para los habitantes</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Copy a command that makes this plan again without the QGIS window</source>
<translation>Copiar un comando que vuelve a generar este plan sin la ventana de QGIS</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Keep this plan as a scenario</source>
<translation>Guardar este plan como escenario</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Change the containers at the site that is selected</source>
<translation>Cambiar los contenedores del punto seleccionado</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>On the map: {stream}</source>
<translation>En el mapa: {stream}</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Sites: every stream</source>
<translation>Puntos: todas las fracciones</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>By hand: {n}.</source>
<translation>A mano: {n}.</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>What if? Choose a button, then click the map.</source>
<translation>¿Y si…? Elija un botón y haga clic en el mapa.</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Click a candidate on the map. The plan must then open it.</source>
<translation>Haga clic en una candidata del mapa. El plan tendrá que abrirla.</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Click a refused site on the map, or select its row first.</source>
<translation>Haga clic en el mapa en el punto que descarta, o seleccione antes su fila.</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Click anywhere on the map. The plan then opens a site there.</source>
<translation>Haga clic en cualquier lugar del mapa. El plan abrirá allí un punto.</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Lists</source>
<translation>Listas</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>all days</source>
<translation>todos los días</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Rename</source>
<translation>Renombrar</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Delete</source>
<translation>Borrar</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Coverage curve</source>
<translation>Curva de cobertura</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Compare in a report</source>
<translation>Comparar en un informe</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Name for the plan on the map</source>
<translation>Nombre del plan del mapa</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Delete the scenario that is on the map</source>
<translation>Borrar el escenario que está en el mapa</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Shows what each further site achieves</source>
<translation>Muestra qué se consigue con cada punto adicional</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>The ticked scenarios, side by side</source>
<translation>Los escenarios marcados, uno junto a otro</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Click a scenario to see it on the map.</source>
<translation>Haga clic en un escenario para verlo en el mapa.</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Kept plans are compared here, and saved with the project.</source>
<translation>Los planes guardados se comparan aquí y se conservan con el proyecto.</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Compare</source>
<translation>Comparar</translation>
</message>
<message>
<location filename="../../dialogs/siting/site_list.py" />
<source>The people whom this site newly serves, after the sites with lower numbers are built</source>
<translation>Las personas que este punto incorpora al servicio, una vez instalados los puntos de número inferior</translation>
</message>
<message>
<location filename="../../dialogs/siting/site_list.py" />
<source>The people who use this site when all sites are built</source>
<translation>Las personas que usan este punto cuando ya están todos instalados</translation>
</message>
<message>
<location filename="../../dialogs/siting/site_list.py" />
<source>Living there</source>
<translation>Población</translation>
</message>
<message>
<location filename="../../dialogs/siting/site_list.py" />
<source>today:</source>
<translation>actual:</translation>
</message>
<message>
<location filename="../../dialogs/siting/what_if_tool.py" />
<source>{n} {n:what-if is|what-ifs are} dropped, because the {n:plot was|plots were} deleted.</source>
<translation>Se {n:descarta|descartan} {n} {n:variante|variantes}, porque se {n:ha borrado la parcela|han borrado las parcelas}.</translation>
</message>
<message>
<location filename="../../dialogs/siting/what_if_tool.py" />
<source>That is one of today's sites, so it stays. To let some of them move, set “Sites to close”.</source>
<translation>Es uno de los puntos actuales, por lo que se mantiene. Para que algunos puedan trasladarse, ajuste «Puntos que cerrar».</translation>
</message>
<message>
<location filename="../../dialogs/siting/what_if_tool.py" />
<source>There is no candidate there. Zoom in, or choose “Add”.</source>
<translation>Ahí no hay ninguna candidata. Acerque el mapa o elija «Añadir».</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>No single swap was found that includes this candidate. Require it to see the best plan that has it.</source>
<translation>No se ha encontrado ninguna sustitución simple que incluya esta candidata. Exíjala para ver el mejor plan que la contiene.</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>as good for the aim, but {who} fewer served</source>
<translation>igual de buena para el objetivo, pero atiende a {who} menos</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>better</source>
<translation>mejor</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>Require this candidate, and solve again</source>
<translation>Exigir esta candidata y recalcular</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>Click a site on the map</source>
<translation>Haga clic en un punto de recogida del mapa</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>You will see who depends on the site, and the next best candidates. Click a candidate that was not chosen to see what requiring it would cost.</source>
<translation>Verá quién depende del punto y cuáles son las mejores candidatas alternativas. Haga clic en una candidata no elegida para ver cuánto costaría exigirla.</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>It serves {who}.</source>
<translation>Atiende a {who}.</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>Added to the plan</source>
<translation>Añadida al plan</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>{how}: {loss}. Requiring this candidate costs no more than that, because other sites may then move too.</source>
<translation>{how}: {loss}. Exigir esta candidata no cuesta más que eso, porque entonces también pueden trasladarse otros puntos.</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>Candidate {id} was not chosen</source>
<translation>No se ha elegido la candidata {id}</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>Require it</source>
<translation>Exigirla</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>Use this candidate instead</source>
<translation>Cambiar por esta candidata</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>The next best candidates, if all other sites stay:</source>
<translation>Las mejores candidatas alternativas, si se mantienen los demás puntos:</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>{n} m away</source>
<translation>a {n} m</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>, or {n} for each person whom the site serves</source>
<translation>, es decir, {n} por cada persona a la que atiende el punto</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>this candidate</source>
<translation>esta candidata</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>In place of {site}</source>
<translation>En lugar de {site}</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>For {who}, this is the only site in reach. Their homes are marked in pink.</source>
<translation>Para {who}, este es el único punto a su alcance. Sus inmuebles están marcados en rosa.</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>All of them have another site in reach.</source>
<translation>Todos tienen otro punto a su alcance.</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>To see the plan without this site, ban it on the tab “Result”.</source>
<translation>Para ver el plan sin este punto, exclúyalo en la pestaña «Resultado».</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>would go</source>
<translation>se suprimiría</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>It was required.</source>
<translation>Es un punto exigido.</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>It is one of today's sites.</source>
<translation>Es uno de los puntos actuales.</translation>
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
<translation>Más salidas</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>Imports the homes, the streets, today's containers and candidate sites from one .osm or .pbf file. Geofabrik and BBBike offer such files for free. If your file holds a whole region, name your town.</source>
<translation>Importa los inmuebles, las calles, los contenedores actuales y las ubicaciones candidatas de un solo archivo .osm o .pbf. Geofabrik y BBBike ofrecen estos archivos gratis. Si su archivo abarca toda una región, indique el nombre de su municipio.</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>Choose a layer</source>
<translation>Elija una capa</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>Import</source>
<translation>Importar</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>File</source>
<translation>Archivo</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>Not known: estimate it</source>
<translation>Se desconoce: estimarla</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>The whole file</source>
<translation>Todo el archivo</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>A place in it</source>
<translation>Un lugar del archivo</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>Within polygons</source>
<translation>Dentro de polígonos</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>What the map shows</source>
<translation>Lo que muestra el mapa</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>Proposed candidates</source>
<translation>Candidatas propuestas</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>The sample town cannot be saved ({why}).</source>
<translation>No se puede guardar el municipio de ejemplo ({why}).</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>such as your town's name</source>
<translation>p. ej., su municipio</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Click on the map</source>
<translation>Marcar en el mapa</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>{n} {n:point|points} on the map</source>
<translation>{n} {n:punto|puntos} en el mapa</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>One type, as below: use a table…</source>
<translation>Un tipo, el de abajo: usar una tabla…</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Give the depot and the size of the truck. To get a cost, give both prices.</source>
<translation>Indique la base y el tamaño del camión. Para obtener el coste, indique los dos precios.</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>The fields below fill only the empty cells of the table.</source>
<translation>Los campos de abajo solo llenan las celdas vacías de la tabla.</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Save GPX</source>
<translation>Guardar GPX</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Waste of each {one}</source>
<translation>Residuos por {one}</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>The routes' report, the drivers' sheets and GPX are under Trucks.</source>
<translation>El informe de las rutas, las hojas de ruta y el GPX están en «Camiones».</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Trucks for this plan</source>
<translation>Camiones para este plan</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>At the depot</source>
<translation>En la base</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Emptied every</source>
<translation>Vaciado cada</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>A truck carries</source>
<translation>Carga útil</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>A truck holds</source>
<translation>Volumen útil</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Break</source>
<translation>Pausa</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>No emptying before</source>
<translation>No vaciar antes de</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>At a stop</source>
<translation>Por parada</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Cost of an hour, with the crew</source>
<translation>Coste por hora, con personal</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Search for</source>
<translation>Buscar durante</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Save GPX…</source>
<translation>Guardar GPX…</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>routes</source>
<translation>rutas</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Find the routes</source>
<translation>Calcular rutas</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Add the router (2 MB) and find the routes</source>
<translation>Añadir motor de rutas (2 MB) y calcular</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>it could not be made with the routes; see the warnings under Details</source>
<translation>no se pudo crear junto con las rutas; consulte los avisos en «Detalles»</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>The routes are saved as {path}.</source>
<translation>Las rutas se han guardado como {path}.</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>“{name}” keeps its earlier routes.</source>
<translation>«{name}» conserva sus rutas anteriores.</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>The waste is assumed to be {n} kg a year each, as is typical of glass.</source>
<translation>Se suponen {n} kg de residuos al año por cada uno, un valor de referencia para el vidrio.</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Because of the rest days, there is at most one emptying on each working day.</source>
<translation>Debido a los días de descanso, hay como máximo un vaciado por día laborable.</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source> kg a year</source>
<translation> kg al año</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source> days</source>
<translation> días</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>None; or such as Sat Sun</source>
<translation>Ninguno; o p. ej. sáb dom</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Not known</source>
<translation>Se desconoce</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source> m³ of loose waste</source>
<translation> m³ sin compactar</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source> hours</source>
<translation> horas</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source> minutes</source>
<translation> minutos</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Any time; or such as 07:00, or glass 08:00</source>
<translation>A cualquier hora; o 07:00, o vidrio 08:00</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source> seconds</source>
<translation> segundos</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>The routes cannot be saved ({why}).</source>
<translation>No se pueden guardar las rutas ({why}).</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>As few as possible</source>
<translation>Los menos posibles</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Click the place on the map.</source>
<translation>Haga clic en el lugar en el mapa.</translation>
</message>
<message>
<location filename="../../engine/containers.py" />
<source>Stream “{name}” needs an amount, and a density, a reach and days above 0.</source>
<translation>La fracción «{name}» necesita una cantidad, además de una densidad, un alcance y unos días mayores que 0.</translation>
</message>
<message>
<location filename="../../engine/containers.py" />
<source>“farthest” of stream “{name}” must be its reach or more.</source>
<translation>El valor «farthest» de la fracción «{name}» debe ser igual o mayor que su alcance.</translation>
</message>
<message>
<location filename="../../engine/containers.py" />
<source>The share of stream “{name}” is a fraction from 0 to 1.</source>
<translation>La cobertura objetivo de la fracción «{name}» es una proporción de 0 a 1.</translation>
</message>
<message>
<location filename="../../engine/containers.py" />
<source>Type “{name}” needs litres and years above 0, and no figure below 0.</source>
<translation>El tipo «{name}» necesita litros y años mayores que 0, y ninguna cifra negativa.</translation>
</message>
<message>
<location filename="../../engine/floors.py" />
<source>The minimums need one figure for all districts, or one figure and one name for each.</source>
<translation>Los mínimos necesitan una sola cifra para todos los distritos, o una cifra y un nombre para cada uno.</translation>
</message>
<message>
<location filename="../../engine/floors.py" />
<source>DISTRICT_SHARE is a fraction from 0 to 1. Write 80 % as 0.8.</source>
<translation>DISTRICT_SHARE es una proporción de 0 a 1. Escriba el 80 % como 0.8.</translation>
</message>
<message>
<location filename="../../engine/floors.py" />
<source>DISTRICT_SITES must be a number of 0 or more.</source>
<translation>DISTRICT_SITES debe ser un número igual o mayor que 0.</translation>
</message>
<message>
<location filename="../../engine/jobs/cache.py" />
<source>The travel costs of {n} {n:site are|sites are} reused.</source>
<translation>Se reutilizan los costes de desplazamiento de {n} {n:punto|puntos}.</translation>
</message>
<message>
<location filename="../../engine/jobs/calibration.py" />
<source>MEASURED has only {kg} kg of {stream} a year at {site}, where {assumed} kg would be usual. If the figure is in tonnes, write it in kg. Otherwise remove the row.</source>
<translation>MEASURED solo tiene {kg} kg de {stream} al año en {site}, donde lo habitual serían {assumed} kg. Si la cifra está en toneladas, escríbala en kg. Si no, quite la fila.</translation>
</message>
<message>
<location filename="../../engine/jobs/calibration.py" />
<source>At {sites}, less {stream} was measured than the other producers alone are said to bring. The measured amount counts.</source>
<translation>En {sites} se ha medido menos {stream} de lo que, según los datos, llevan solo los otros productores. Cuenta la cantidad medida.</translation>
</message>
<message>
<location filename="../../engine/jobs/candidates.py" />
<source>{layer}: no feature has a usable position. Check the layer's geometry and its CRS.</source>
<translation>{layer}: ningún objeto tiene una posición válida. Revise la geometría de la capa y su SRC.</translation>
</message>
<message>
<location filename="../../engine/jobs/candidates.py" />
<source>No street passes within RADIUS of the homes. Check the CRS of the layers, or raise RADIUS.</source>
<translation>Ninguna calle pasa a una distancia de los inmuebles igual o menor que RADIUS. Revise el SRC de las capas o aumente RADIUS.</translation>
</message>
<message>
<location filename="../../engine/jobs/cluster.py" />
<source>The scenarios run on {n} Dask {n:worker|workers}.</source>
<translation>Los escenarios se ejecutan en {n} {n:nodo|nodos} de trabajo de Dask.</translation>
</message>
<message>
<location filename="../../engine/jobs/cluster.py" />
<source>The solver runs on Python {own}, but the Dask cluster has another: {others}. Start the cluster with Python {own}, or name a Python like its own in DROPSITE_PYTHON.</source>
<translation>El optimizador se ejecuta con Python {own}, pero el clúster de Dask tiene otro: {others}. Inicie el clúster con Python {own}, o indique en DROPSITE_PYTHON un Python igual al del clúster.</translation>
</message>
<message>
<location filename="../../engine/jobs/cluster.py" />
<source>The Dask scheduler has no workers. Start some, or clear DASK_SCHEDULER.</source>
<translation>El planificador de Dask no tiene nodos de trabajo. Inicie alguno o deje DASK_SCHEDULER en blanco.</translation>
</message>
<message>
<location filename="../../engine/jobs/cluster.py" />
<source>These machines of the Dask cluster lack dropsite-engine {version}: {names}. Install it there with pip.</source>
<translation>A estas máquinas del clúster de Dask les falta dropsite-engine {version}: {names}. Instálelo en ellas con pip.</translation>
</message>
<message>
<location filename="../../engine/jobs/cluster.py" />
<source>A Dask scheduler is named, but Dask is not installed. Run “Set up solver” with “Also install Dask”.</source>
<translation>Se ha indicado un planificador de Dask, pero Dask no está instalado. Ejecute «Configurar el optimizador» con «Instalar también Dask».</translation>
</message>
<message>
<location filename="../../engine/jobs/cluster.py" />
<source>No Dask scheduler answers at {address} ({why}). Check DASK_SCHEDULER, or clear it to work on this computer.</source>
<translation>Ningún planificador de Dask responde en {address} ({why}). Revise DASK_SCHEDULER, o déjelo en blanco para trabajar en este equipo.</translation>
</message>
<message>
<location filename="../../engine/jobs/cluster.py" />
<source>It failed on the cluster: {why}</source>
<translation>Ha fallado en el clúster: {why}</translation>
</message>
<message>
<location filename="../../engine/jobs/cluster.py" />
<source>The cluster has no workers left, so {n} {n:scenario was|scenarios were} not run.</source>
<translation>Al clúster no le quedan nodos de trabajo, por lo que no se {n:ha|han} ejecutado {n} {n:escenario|escenarios}.</translation>
</message>
<message>
<location filename="../../engine/jobs/containers.py" />
<source>The curve has no point for {budget}. {why}</source>
<translation>La curva no tiene ningún valor para {budget}. {why}</translation>
</message>
<message>
<location filename="../../engine/jobs/regions.py" />
<source>{layer}: {inside} of its {total} people live in the study area's cells.</source>
<translation>{layer}: {inside} de sus {total} personas viven en las celdas del área de estudio.</translation>
</message>
<message>
<location filename="../../engine/jobs/regions.py" />
<source>{layer}: {n} {n:point lies|points lie} outside the study area, or {n:has|have} no position.</source>
<translation>{layer}: {n} {n:punto queda|puntos quedan} fuera del área de estudio o no {n:tiene|tienen} posición.</translation>
</message>
<message>
<location filename="../../engine/jobs/regions.py" />
<source>{layer}: none of its population lies in the study area. Check that each layer has the right CRS.</source>
<translation>{layer}: toda su población queda fuera del área de estudio. Compruebe que cada capa tiene el SRC correcto.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>There are {n} stops, and {most} can be routed at once. Filter STOPS to one district or STREAM at a time.</source>
<translation>Hay {n} paradas, y solo se pueden calcular rutas para {most} a la vez. Filtre STOPS para tratar cada vez un solo distrito, o una sola fracción con STREAM.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>One of today's routes has no way from a stop to the next. Complete the cost table or the streets.</source>
<translation>En una de las rutas actuales no hay camino de una parada a la siguiente. Complete la tabla de costes o las calles.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>The depot has no usable position, or no street that the truck may use is near it. Check its CRS, or raise MAX_SNAP.</source>
<translation>La base no tiene una posición válida, o no hay cerca ninguna calle apta para el camión. Revise su SRC o aumente MAX_SNAP.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>No unloading site has a way from the depot and back. Complete the cost table.</source>
<translation>No hay camino de ida y vuelta entre la base y ninguna planta de descarga. Complete la tabla de costes.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>No unloading site has a way from the depot and back. Move them or the depot to a street that the truck may use, or raise MAX_SNAP. If the streets end before the unloading sites, import them with a wider TRUCK_MARGIN.</source>
<translation>No hay camino de ida y vuelta entre la base y ninguna planta de descarga. Mueva las plantas o la base a una calle apta para el camión, o aumente MAX_SNAP. Si las calles terminan antes de llegar a las plantas de descarga, impórtelas con un valor mayor de TRUCK_MARGIN.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>No truck gets to the unloading site in row {tips} of TIPS and back, and {n} {n:stop has|stops have} no other. Move it to a street that the truck may use. If the streets end before it, import them with a wider TRUCK_MARGIN.</source>
<translation>Ningún camión puede ir a la planta de descarga de la fila {tips} de TIPS y volver, y {n} {n:parada no tiene|paradas no tienen} otra. Muévala a una calle que el camión pueda usar. Si las calles terminan antes, impórtelas con un TRUCK_MARGIN mayor.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>No truck gets to unloading site {tips} and back, so it is not used.</source>
<translation>Ningún camión puede ir a la planta de descarga {tips} y volver, por lo que no se usa.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>No stop has a way from the depot and back. Move DEPOT onto a street that the truck may use, check the truck's weight, height and width, or complete the cost table.</source>
<translation>No hay camino de ida y vuelta entre la base y ninguna parada. Mueva DEPOT a una calle apta para el camión, revise el peso, la altura y la anchura del camión, o complete la tabla de costes.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>Most stops are cut off from the depot. Check that it lies on a street that the truck may use, and the truck's weight, height and width; or that the cost table has the way there and back.</source>
<translation>La mayoría de las paradas están incomunicadas con la base. Compruebe que la base está en una calle apta para el camión, y revise el peso, la altura y la anchura de este; o compruebe que la tabla de costes contiene la ida y la vuelta.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>DEPOT and {name} lie nowhere near each other: the nearest is {km} km away. Check that x and y, or longitude and latitude, are not swapped, and that each has the right CRS.</source>
<translation>DEPOT y {name} quedan muy lejos entre sí: la menor distancia es de {km} km. Compruebe que no se han intercambiado x e y, o la longitud y la latitud, y que cada capa tiene el SRC correcto.</translation>
</message>
<message>
<location filename="../../engine/jobs/study.py" />
<source>{layer}: REQUIRED picks sites that have no usable position (ids {ids}). Correct them, or change REQUIRED.</source>
<translation>{layer}: REQUIRED selecciona puntos que no tienen una posición válida (id {ids}). Corríjalos o cambie REQUIRED.</translation>
</message>
<message>
<location filename="../../engine/jobs/study.py" />
<source>Sites without a usable position serve nobody: ids {ids}.</source>
<translation>Los puntos sin posición válida no atienden a nadie: id {ids}.</translation>
</message>
<message>
<location filename="../../engine/jobs/travelling.py" />
<source>{demand} and {sites} lie nowhere near each other: their closest points are {km} km apart. Check that each layer has the right CRS, and that x and y are not swapped.</source>
<translation>{demand} y {sites} quedan muy lejos entre sí: sus puntos más próximos distan {km} km. Compruebe que cada capa tiene el SRC correcto y que no se han intercambiado x e y.</translation>
</message>
<message>
<location filename="../../engine/jobs/travelling.py" />
<source>{layer} and {streets} lie nowhere near each other: no point is within {metres} m of a street. Check that each layer has the right CRS, or raise MAX_SNAP.</source>
<translation>{layer} y {streets} quedan muy lejos entre sí: ningún punto está a {metres} m o menos de una calle. Compruebe que cada capa tiene el SRC correcto, o aumente MAX_SNAP.</translation>
</message>
<message>
<location filename="../../engine/jobs/travelling.py" />
<source>{layer}: {n} {n:point has|points have} no way to a usable street of {streets} within {metres} m, and {n:is|are} left out. Raise MAX_SNAP, or add the missing streets.</source>
<translation>{layer}: {n} {n:punto no tiene|puntos no tienen} acceso a una calle transitable de {streets} a {metres} m o menos, y se {n:omite|omiten}. Aumente MAX_SNAP o añada las calles que faltan.</translation>
</message>
<message>
<location filename="../../engine/jobs/truck.py" />
<source>A tour can choose among at most {limit} sites, and there are {n}. Use fewer candidates.</source>
<translation>Un recorrido puede elegir entre {limit} puntos como máximo, y hay {n}. Use menos candidatas.</translation>
</message>
<message>
<location filename="../../engine/jobs/truck.py" />
<source>The truck cannot drive to and from {n} of today's sites ({n:id|ids} {ids}). {n:That site stays|These sites stay} open, but not on the round. Check the streets there, and the truck's way of travelling (TRUCK_PROFILE).</source>
<translation>El camión no puede llegar a {n} de los puntos actuales y volver (id {ids}). {n:Ese punto sigue abierto|Esos puntos siguen abiertos}, pero fuera del recorrido. Revise las calles del lugar y el modo de desplazamiento del camión (TRUCK_PROFILE).</translation>
</message>
<message>
<location filename="../../engine/jobs/truck.py" />
<source>The truck's streets:</source>
<translation>Las calles del camión:</translation>
</message>
<message>
<location filename="../../engine/jobs/typical_shares.py" />
<source>No plan was found that gives every stream its typical share of {usual:%}. This plan has lower targets: {shares}. More candidates, more SPACE or a longer reach would serve more people.</source>
<translation>No se ha encontrado ningún plan que logre la cobertura de referencia del {usual:%} en todas las fracciones. Este plan tiene objetivos más bajos: {shares}. Con más candidatas, más SPACE o un alcance mayor se atendería a más personas.</translation>
</message>
<message>
<location filename="../../engine/jobs/typical_shares.py" />
<source>{stream} {share:%}</source>
<translation>{stream} {share:%}</translation>
</message>
<message>
<location filename="../../engine/jobs/typical_shares.py" />
<source>To keep the changes small, the earlier targets were lowered to: {shares}.</source>
<translation>Para que los cambios sean pequeños, los objetivos anteriores se han rebajado a: {shares}.</translation>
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
<translation>El tiempo se ha agotado antes de encontrar un plan que cumpla todas las reglas. Aumente TIME_LIMIT o suavice la regla más estricta.</translation>
</message>
<message>
<location filename="../../engine/messages.py" />
<source>{others} or {last}</source>
<translation>{others} o {last}</translation>
</message>
<message>
<location filename="../../engine/models/capacitated_coverage.py" />
<source>INNER_RADII must be more than 0, and less than RADIUS ({radius}).</source>
<translation>Los valores de INNER_RADII deben ser mayores que 0 y menores que RADIUS ({radius}).</translation>
</message>
<message>
<location filename="../../engine/models/capacitated_coverage.py" />
<source>With NEAREST, no plan with {count} {count:site|sites} was found in which no site overflows. A plan with {n} sites serves everyone in reach. Raise COUNT to {n}, raise CAPACITY, or switch NEAREST off.</source>
<translation>Con NEAREST no se ha encontrado ningún plan de {count} {count:punto|puntos} en el que no se desborde ninguno. Un plan de {n} puntos atiende a todos los que están al alcance. Aumente COUNT a {n}, aumente CAPACITY o desactive NEAREST.</translation>
</message>
<message>
<location filename="../../engine/models/collection_routes.py" />
<source>VISITS must be whole numbers up to the {n} working days.</source>
<translation>Los valores de VISITS deben ser números enteros que no superen los {n} días laborables.</translation>
</message>
<message>
<location filename="../../engine/models/collection_routes.py" />
<source>The driving times must be a square table of 0 or more, for the stops, the depots and the unloading sites.</source>
<translation>Los tiempos de conducción deben formar una tabla cuadrada de valores iguales o mayores que 0, para las paradas, las bases y las plantas de descarga.</translation>
</message>
<message>
<location filename="../../engine/models/collection_routes.py" />
<source>The stops make {n} loads, and {most} can be routed at once. Check the loads' units.</source>
<translation>Las paradas suman {n} cargas, y solo se pueden calcular rutas para {most} a la vez. Revise las unidades de las cargas.</translation>
</message>
<message>
<location filename="../../engine/models/collection_routes.py" />
<source>Routes need PyVRP, and Python 3.11 or later. Install it with “pip install 'pyvrp&gt;=0.14,&lt;0.15'”.</source>
<translation>Las rutas necesitan PyVRP y Python 3.11 o posterior. Instálelo con «pip install 'pyvrp&gt;=0.14,&lt;0.15'».</translation>
</message>
<message>
<location filename="../../engine/models/container_plan.py" />
<source>The waste needs a row for each stream, with a figure of 0 or more for each home.</source>
<translation>Los residuos necesitan una fila por fracción, con una cifra igual o mayor que 0 para cada inmueble.</translation>
</message>
<message>
<location filename="../../engine/models/container_plan.py" />
<source>MAX_FILL is a fraction: more than 0, and 1 at most. Write 80 % as 0.8.</source>
<translation>MAX_FILL es una proporción: mayor que 0 y como máximo 1. Escriba el 80 % como 0.8.</translation>
</message>
<message>
<location filename="../../engine/models/container_plan.py" />
<source>BUDGET must be 0 or more.</source>
<translation>BUDGET debe ser 0 o más.</translation>
</message>
<message>
<location filename="../../engine/models/container_plan.py" />
<source>The target for {stream} is {target:%}, but the sites can reach only {share:%}. The plan uses that lower target.</source>
<translation>El objetivo para la fracción {stream} es el {target:%}, pero los puntos solo pueden llegar al {share:%}. El plan usa ese objetivo más bajo.</translation>
</message>
<message>
<location filename="../../engine/models/covering_tour.py" />
<source>BETA and ALPHA must lie between 0 (coverage only) and 1 (length counts most).</source>
<translation>BETA y ALPHA deben estar entre 0 (solo cobertura) y 1 (la longitud cuenta al máximo).</translation>
</message>
<message>
<location filename="../../engine/models/covering_tour.py" />
<source>legs needs a row and a column for each site, and for the depot if any, with no negative length.</source>
<translation>legs necesita una fila y una columna por cada punto, y por la base si la hay, sin longitudes negativas.</translation>
</message>
<message>
<location filename="../../engine/models/covering_tour.py" />
<source>The truck cannot drive to and from these stops, which must be on the round: {ids}. Check the streets there and the truck's profile, or leave them out of EXISTING, REQUIRED or DEPOT.</source>
<translation>El camión no tiene camino de ida y vuelta a estas paradas, que deben estar en el recorrido: {ids}. Revise las calles del lugar y el modo de desplazamiento del camión, o quítelas de EXISTING, REQUIRED o DEPOT.</translation>
</message>
<message>
<location filename="../../engine/models/covering_tour.py" />
<source>COUNT is {count}, but only {n} {n:candidate is|candidates are} there for the truck to reach and leave. Lower COUNT, or add candidates.</source>
<translation>COUNT es {count}, pero solo hay {n} {n:candidata|candidatas} con camino de ida y vuelta para el camión. Reduzca COUNT o añada candidatas.</translation>
</message>
<message>
<location filename="../../engine/models/covering_tour.py" />
<source>A round needs a stop: set COUNT to 1 or more.</source>
<translation>Un recorrido necesita alguna parada: ponga COUNT en 1 o más.</translation>
</message>
<message>
<location filename="../../engine/models/covering_tour.py" />
<source>No round of {n} stops can be driven with the legs in the truck's cost table. Add the missing pairs.</source>
<translation>Con los tramos de la tabla de costes del camión no se puede hacer ningún recorrido de {n} paradas. Añada los pares que faltan.</translation>
</message>
<message>
<location filename="../../engine/models/fewest_sites.py" />
<source>TARGET_SHARE is a fraction: more than 0, and 1 at most. Write 90 % as 0.9.</source>
<translation>TARGET_SHARE es una proporción: mayor que 0 y como máximo 1. Escriba el 90 % como 0.9.</translation>
</message>
<message>
<location filename="../../engine/models/fewest_sites.py" />
<source>The target (TARGET_SHARE) is {target:%}, but the sites can reach only {reachable:%}. The plan uses that lower target.</source>
<translation>El objetivo (TARGET_SHARE) es el {target:%}, pero los puntos solo pueden llegar al {reachable:%}. El plan usa ese objetivo más bajo.</translation>
</message>
<message>
<location filename="../../engine/models/fewest_sites.py" />
<source>{n} {n:home has|homes have} fewer than {redundancy} sites in reach, and can get only those sites.</source>
<translation>{n} {n:inmueble tiene|inmuebles tienen} menos de {redundancy} puntos a su alcance y solo {n:puede|pueden} contar con esos.</translation>
</message>
<message>
<location filename="../../engine/models/fewest_sites.py" />
<source>{n} {n:home has|homes have} a weight of 0. No site is opened for {n:it|them}.</source>
<translation>{n} {n:inmueble tiene|inmuebles tienen} un peso de 0. No se abre ningún punto para {n:él|ellos}.</translation>
</message>
<message>
<location filename="../../engine/models/filling.py" />
<source>{n} of today's sites {n:overflows|overflow} already, and may get no fuller: {places}.</source>
<translation>{n} de los puntos actuales ya se {n:desborda y no puede|desbordan y no pueden} llenarse más: {places}.</translation>
</message>
<message>
<location filename="../../engine/models/filling.py" />
<source>In this plan, {n} of them still {n:overflows|overflow}: {places}. Add capacity there.</source>
<translation>En este plan, {n} de ellos {n:sigue|siguen} desbordándose: {places}. Añada capacidad allí.</translation>
</message>
<message>
<location filename="../../engine/models/filling.py" />
<source>{site} ({load} / {capacity})</source>
<translation>{site} ({load} / {capacity})</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>The yearly cost is above the budget.</source>
<translation>El coste anual supera el presupuesto.</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>The containers need more space than there is</source>
<translation>Los contenedores necesitan más espacio del que hay</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>A new site does not take every stream</source>
<translation>Un punto nuevo no admite todas las fracciones</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>A required site has no container</source>
<translation>Un punto exigido no tiene ningún contenedor</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>More of today's sites close than MAY_CLOSE allows</source>
<translation>Se cierran más puntos actuales de los que permite MAY_CLOSE</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>Sites lie closer than MIN_SPACING</source>
<translation>Hay puntos más próximos entre sí de lo que permite MIN_SPACING</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>These districts are below their minimum: {names}.</source>
<translation>Estos distritos están por debajo de su mínimo: {names}.</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>The containers for {stream} get too full at {n} {n:site|sites}: {sites}. The limit is {most:%}, and they reach {fill:%}.</source>
<translation>Los contenedores de {stream} se llenan demasiado en {n} {n:punto|puntos}: {sites}. El límite es el {most:%}, y llegan al {fill:%}.</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>Only {share:%} have {stream} within reach. The target is {target:%}.</source>
<translation>Solo el {share:%} tiene a su alcance un contenedor de {stream}. El objetivo es el {target:%}.</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>{fault}: {sites}.</source>
<translation>{fault}: {sites}.</translation>
</message>
<message>
<location filename="../../engine/models/limits.py" />
<source>No sites within COUNT, BUDGET and MIN_SPACING put everyone within reach. Loosen these limits, raise RADIUS, or do not ask that everyone is reached.</source>
<translation>Ningún conjunto de puntos que respete COUNT, BUDGET y MIN_SPACING queda al alcance de todos. Suavice estos límites, aumente RADIUS o no pida que se llegue a todos.</translation>
</message>
<message>
<location filename="../../engine/models/limits.py" />
<source>MIN_SPACING and RADIUS conflict. Sites that keep their distance cannot reach as many people as you ask for. The best sites that were found reach {share:%}. Lower MIN_SPACING, raise RADIUS, or run “Fewest sites” with a TARGET_SHARE of {fraction}.</source>
<translation>MIN_SPACING y RADIUS son incompatibles. Unos puntos que guarden esa distancia no pueden llegar a tantas personas como pide. Los mejores puntos encontrados llegan al {share:%}. Reduzca MIN_SPACING, aumente RADIUS o ejecute «Mínimo de puntos» con TARGET_SHARE en {fraction}.</translation>
</message>
<message>
<location filename="../../engine/models/limits.py" />
<source>This model takes no minimums for districts. Leave them out, or choose a covering model.</source>
<translation>Este modelo no admite mínimos por distrito. Quítelos o elija un modelo de cobertura.</translation>
</message>
<message>
<location filename="../../engine/models/limits.py" />
<source>Only {n} of the {count} new sites allowed {n:opens|open}. No other site was found that adds something, keeps the rules, and holds the load of everyone who would be nearest to it. Raise CAPACITY, or lower RADIUS. “Fewest sites” with NEAREST says how many sites are needed to share all the load.</source>
<translation>Solo se {n:abre|abren} {n} de los {count} puntos nuevos permitidos. No se ha encontrado otro punto que aporte algo, cumpla las reglas y admita la carga de todos los que lo tendrían como más cercano. Aumente CAPACITY o reduzca RADIUS. «Mínimo de puntos» con NEAREST indica cuántos puntos hacen falta para repartir toda la carga.</translation>
</message>
<message>
<location filename="../../engine/models/limits.py" />
<source>COUNT and RADIUS conflict. {count} new {count:site|sites} cannot put everyone within reach, but {n} can. Raise COUNT to {n}, raise RADIUS, or do not ask that everyone is reached.</source>
<translation>COUNT y RADIUS son incompatibles. Con {count} {count:punto nuevo|puntos nuevos} no se puede llegar a todos, pero con {n} sí. Aumente COUNT a {n}, aumente RADIUS o no pida que se llegue a todos.</translation>
</message>
<message>
<location filename="../../engine/models/limits.py" />
<source>MIN_SPACING and REDUNDANCY conflict. Sites that keep their distance cannot give each home {redundancy} sites in reach. Lower one of these settings, or raise RADIUS.</source>
<translation>MIN_SPACING y REDUNDANCY son incompatibles. Si los puntos guardan esa distancia, no todos los inmuebles pueden tener {redundancy} a su alcance. Reduzca uno de estos ajustes o aumente RADIUS.</translation>
</message>
<message>
<location filename="../../engine/models/limits.py" />
<source>Only {n} of the {count} new sites allowed {n:opens|open}. Another site would add nothing.</source>
<translation>Solo se {n:abre|abren} {n} de los {count} puntos nuevos permitidos. Otro punto no aportaría nada.</translation>
</message>
<message>
<location filename="../../engine/models/limits.py" />
<source>Only {n} of the {count} new sites allowed {n:opens|open}. Another site would add nothing, or would break BUDGET or MIN_SPACING.</source>
<translation>Solo se {n:abre|abren} {n} de los {count} puntos nuevos permitidos. Otro punto no aportaría nada, o incumpliría BUDGET o MIN_SPACING.</translation>
</message>
<message>
<location filename="../../engine/models/limits.py" />
<source>BUDGET and RADIUS conflict. Putting everyone within reach costs {cost}. Raise BUDGET to that amount, raise RADIUS, or do not ask that everyone is reached.</source>
<translation>BUDGET y RADIUS son incompatibles. Llegar a todos cuesta {cost}. Aumente BUDGET hasta ese importe, aumente RADIUS o no pida que se llegue a todos.</translation>
</message>
<message>
<location filename="../../engine/models/rollout.py" />
<source>The sites that must be built cost {cost}. The yearly budgets, {money} in all, cannot pay for them in time. Raise BUDGETS or COUNTS, or add years.</source>
<translation>Los puntos que hay que instalar cuestan {cost}. Los presupuestos anuales, {money} en total, no permiten pagarlos a tiempo. Aumente BUDGETS o COUNTS, o añada años.</translation>
</message>
<message>
<location filename="../../engine/models/rollout.py" />
<source>Give the new sites of each year (COUNTS), the money of each year (BUDGETS), or both, such as “2, 2, 3”, for 1 to {most} years.</source>
<translation>Indique los puntos nuevos de cada año (COUNTS), el dinero de cada año (BUDGETS) o ambos, por ejemplo «2, 2, 3», para un periodo de 1 a {most} años.</translation>
</message>
<message>
<location filename="../../engine/models/rollout.py" />
<source>COUNTS has {counts} {counts:figure|figures} and BUDGETS {budgets}. Give one for each year in both.</source>
<translation>COUNTS tiene {counts} {counts:cifra|cifras} y BUDGETS, {budgets}. Indique en ambos una por año.</translation>
</message>
<message>
<location filename="../../engine/models/rollout.py" />
<source>Each figure in BUDGETS must be 0 or more.</source>
<translation>Cada cifra de BUDGETS debe ser 0 o más.</translation>
</message>
<message>
<location filename="../../engine/models/rollout.py" />
<source>{n} {n:site|sites} must be built, but the years have room for only {room}. Raise COUNTS, or add years.</source>
<translation>Hay que instalar {n} {n:punto|puntos}, pero en esos años solo hay cabida para {room}. Aumente COUNTS o añada años.</translation>
</message>
<message>
<location filename="../../engine/models/rounding.py" />
<source>The numbers in LOAD and CAPACITY, or in the site costs and BUDGET, are too far apart in size to tell what fits. Replace the largest ones with realistic figures.</source>
<translation>Los números de LOAD y CAPACITY, o los de los costes de los puntos y BUDGET, tienen magnitudes demasiado distintas para saber qué cabe. Sustituya los más altos por cifras realistas.</translation>
</message>
<message>
<location filename="../../engine/models/shortest_travel.py" />
<source>MINIMISE must be one of: {options}.</source>
<translation>MINIMISE debe ser una de estas opciones: {options}.</translation>
</message>
<message>
<location filename="../../engine/models/stranded.py" />
<source>The truck cannot reach and leave {n} {n:candidate|candidates}, which {n:is|are} left out: {ids}.</source>
<translation>El camión no puede llegar a {n} {n:candidata y salir de ella|candidatas y salir de ellas}, por lo que se {n:omite|omiten}: {ids}.</translation>
</message>
<message>
<location filename="../../engine/models/underserved_regions.py" />
<source>RADIUS is {cells} cells, and must be from 1 to {most}. Set CELL_SIZE to about a seventh of RADIUS.</source>
<translation>RADIUS equivale a {cells} celdas, y debe estar entre 1 y {most}. Ponga CELL_SIZE en aproximadamente la séptima parte de RADIUS.</translation>
</message>
<message>
<location filename="../../engine/models/underserved_regions.py" />
<source>INDICATOR must be one of: {options}.</source>
<translation>INDICATOR debe ser una de estas opciones: {options}.</translation>
</message>
<message>
<location filename="../../engine/models/underserved_regions.py" />
<source>The {name} ranking needs a population. Give DEMAND or POPULATION_RASTER.</source>
<translation>La ordenación {name} necesita la población. Indique DEMAND o POPULATION_RASTER.</translation>
</message>
<message>
<location filename="../../engine/models/underserved_regions.py" />
<source>No region that is RADIUS across fits inside the study area. Lower RADIUS, or choose a larger area.</source>
<translation>En el área de estudio no cabe ninguna zona con una anchura igual a RADIUS. Reduzca RADIUS o elija un área mayor.</translation>
</message>
<message>
<location filename="../../engine/models/underserved_regions.py" />
<source>people needs a number of 0 or more for each cell.</source>
<translation>people necesita un número igual o mayor que 0 para cada celda.</translation>
</message>
<message>
<location filename="../../engine/models/use.py" />
<source>DECAY must be one of: {decays}.</source>
<translation>DECAY debe ser una de estas opciones: {decays}.</translation>
</message>
<message>
<location filename="../../engine/models/use.py" />
<source>DECAY needs a RADIUS.</source>
<translation>DECAY necesita un valor de RADIUS.</translation>
</message>
<message>
<location filename="../../engine/models/use.py" />
<source>HALF_USE_AT must be more than 0.</source>
<translation>HALF_USE_AT debe ser mayor que 0.</translation>
</message>
<message>
<location filename="../../engine/models/use.py" />
<source>AVAILABILITY is a chance: more than 0, and 1 at most. Write 80 % as 0.8.</source>
<translation>AVAILABILITY es una probabilidad: mayor que 0 y como máximo 1. Escriba el 80 % como 0.8.</translation>
</message>
<message>
<location filename="../../engine/prepare/candidates.py" />
<source>A spacing of {metres} m gives more than {limit} candidates. Raise SPACING.</source>
<translation>Una separación de {metres} m da más de {limit} candidatas. Aumente SPACING.</translation>
</message>
<message>
<location filename="../../engine/prepare/dates.py" />
<source>Some dates have the day first, and others the month. Write them all in one way.</source>
<translation>Unas fechas empiezan por el día y otras por el mes. Escríbalas todas del mismo modo.</translation>
</message>
<message>
<location filename="../../engine/prepare/dates.py" />
<source>In “{date}”, it is not clear which part is the day and which the month. Set DATE_ORDER.</source>
<translation>En «{date}» no está claro qué parte es el día y cuál el mes. Indíquelo en DATE_ORDER.</translation>
</message>
<message>
<location filename="../../engine/prepare/spread.py" />
<source>Spreading along the streets would take more than {limit} points. Raise SPREAD.</source>
<translation>El reparto a lo largo de las calles necesitaría más de {limit} puntos. Aumente SPREAD.</translation>
</message>
<message>
<location filename="../../engine/prepare/spread.py" />
<source>Spreading the areas would take {cells} cells, and the limit is {limit}. Raise SPREAD, or leave out the largest areas.</source>
<translation>El reparto por las áreas necesitaría {cells} celdas, y el límite es {limit}. Aumente SPREAD u omita las áreas más grandes.</translation>
</message>
<message>
<location filename="../../engine/problem.py" />
<source>{name} must be a whole number of {least} or more.</source>
<translation>{name} debe ser un número entero igual o mayor que {least}.</translation>
</message>
<message>
<location filename="../../engine/problem.py" />
<source>{name} needs one number, or {size} of them.</source>
<translation>{name} necesita un solo número, o bien {size}.</translation>
</message>
<message>
<location filename="../../engine/problem.py" />
<source>{name} must be a number of 0 or more, and is not at {bad}.</source>
<translation>{name} debe ser un número igual o mayor que 0, y no lo es en {bad}.</translation>
</message>
<message>
<location filename="../../engine/problem.py" />
<source>DEMAND_RADIUS needs a figure above 0, or NaN, for each home.</source>
<translation>DEMAND_RADIUS necesita una cifra mayor que 0, o NaN, para cada inmueble.</translation>
</message>
<message>
<location filename="../../engine/problem.py" />
<source>{name} needs site indices below {size}, or a mask of that length.</source>
<translation>{name} necesita índices de punto menores que {size}, o una máscara de esa longitud.</translation>
</message>
<message>
<location filename="../../engine/problem.py" />
<source>RADIUS must be more than 0.</source>
<translation>RADIUS debe ser mayor que 0.</translation>
</message>
<message>
<location filename="../../engine/problem.py" />
<source>A plan needs at least one home and one site.</source>
<translation>Un plan necesita al menos un inmueble y un punto de recogida.</translation>
</message>
<message>
<location filename="../../engine/problem.py" />
<source>The minimums need a district, or -1, for each home and for each site.</source>
<translation>Los mínimos necesitan un distrito, o -1, para cada inmueble y para cada punto.</translation>
</message>
<message>
<location filename="../../engine/regions/grid.py" />
<source>CELL_SIZE must be more than 0.</source>
<translation>CELL_SIZE debe ser mayor que 0.</translation>
</message>
<message>
<location filename="../../engine/regions/grid.py" />
<source>The study area encloses no ground. Check its geometry and its CRS.</source>
<translation>El área de estudio no encierra ninguna superficie. Revise su geometría y su SRC.</translation>
</message>
<message>
<location filename="../../engine/regions/grid.py" />
<source>The grid would have {cells} cells, and the limit is {limit}. Set CELL_SIZE to {fitting} m or more, or choose a smaller study area.</source>
<translation>La cuadrícula tendría {cells} celdas, y el límite es {limit}. Ponga CELL_SIZE en {fitting} m o más, o elija un área de estudio menor.</translation>
</message>
<message>
<location filename="../../engine/routes.py" />
<source>TRUCKS must be more than 0.</source>
<translation>TRUCKS debe ser mayor que 0.</translation>
</message>
<message>
<location filename="../../engine/routes.py" />
<source>BREAK must be 0 or more, and shorter than SHIFT. Both are in minutes.</source>
<translation>BREAK debe ser 0 o más, y durar menos que SHIFT. Ambos valores se indican en minutos.</translation>
</message>
<message>
<location filename="../../engine/routes.py" />
<source>UNLOAD_TIME must be 0 minutes or more.</source>
<translation>UNLOAD_TIME debe ser de 0 minutos o más.</translation>
</message>
<message>
<location filename="../../engine/routes.py" />
<source>DAYS must be a whole number from 1 to {most}.</source>
<translation>DAYS debe ser un número entero de 1 a {most}.</translation>
</message>
<message>
<location filename="../../engine/routes.py" />
<source>REST_DAYS has {strays}, but the cycle has the days 1 to {days}. Correct that, or raise DAYS.</source>
<translation>REST_DAYS contiene {strays}, pero el ciclo tiene los días 1 a {days}. Corríjalo o aumente DAYS.</translation>
</message>
<message>
<location filename="../../engine/routes.py" />
<source>REST_DAYS leaves no working day. Take one out, or raise DAYS.</source>
<translation>Con REST_DAYS no queda ningún día laborable. Quite uno o aumente DAYS.</translation>
</message>
<message>
<location filename="../../engine/routes.py" />
<source>{name} must be more than 0.</source>
<translation>{name} debe ser mayor que 0.</translation>
</message>
<message>
<location filename="../../engine/routes.py" />
<source>{name} must be 0 or more.</source>
<translation>{name} debe ser 0 o más.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/missing_room.py" />
<source>To serve everyone who finds no room, the sites need {load} more capacity in all. These sites need the most, with the capacity to add in brackets: {places}.</source>
<translation>Para atender a todos los que no encuentran capacidad libre, los puntos necesitan en total {load} más de capacidad. Estos son los que más necesitan, con la capacidad que hay que añadir entre paréntesis: {places}.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/missing_room.py" />
<source>{n} more {n:home brings|homes bring} too much for any one site (ids {ids}).</source>
<translation>Además, {n} {n:inmueble lleva|inmuebles llevan} demasiado para un solo punto (id {ids}).</translation>
</message>
<message>
<location filename="../../engine/search/capacity/missing_room.py" />
<source>Home {id} brings a load of {load}, which is too much for any one site. Split it, or add {first_lacks} to the capacity of site {first}, or {second_lacks} to that of site {second}.</source>
<translation>El inmueble {id} lleva una carga de {load}, excesiva para un solo punto. Divídalo, o añada {first_lacks} a la capacidad del punto {first}, o {second_lacks} a la del punto {second}.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/missing_room.py" />
<source>Home {id} brings a load of {load}, which is too much for any one site. Split it, or add {first_lacks} to the capacity of site {first}.</source>
<translation>El inmueble {id} lleva una carga de {load}, excesiva para un solo punto. Divídalo, o añada {first_lacks} a la capacidad del punto {first}.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/missing_room.py" />
<source>Home {id} brings a load of {load}, which is too much for any one site. Split it, or raise CAPACITY.</source>
<translation>El inmueble {id} lleva una carga de {load}, excesiva para un solo punto. Divídalo o aumente CAPACITY.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/shortage.py" />
<source>CAPACITY is just too small. The load of {total} would fit only if homes were split between sites. Raise CAPACITY a little, or split the largest homes.</source>
<translation>CAPACITY no basta, por muy poco. La carga de {total} solo cabría si los inmuebles se repartieran entre varios puntos. Aumente un poco CAPACITY o divida los inmuebles más grandes.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/shortage.py" />
<source>LOAD and CAPACITY conflict. {n} {n:home brings|homes bring} more than any site in reach can hold (ids {ids}; up to {load}). Each home must bring its whole load to one site. Raise CAPACITY, or split these homes.</source>
<translation>LOAD y CAPACITY son incompatibles. {n} {n:inmueble lleva|inmuebles llevan} más de lo que cabe en cualquier punto a su alcance (id {ids}; hasta {load}). Cada inmueble debe llevar toda su carga a un solo punto. Aumente CAPACITY o divida estos inmuebles.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/shortage.py" />
<source>CAPACITY is too small. Even with every site open, a load of {short} out of {total} finds no room in reach. Most of it is around the sites {ids}. Raise CAPACITY or RADIUS, or add candidates there. “Capacitated coverage” serves as many as fit.</source>
<translation>CAPACITY no basta. Aun con todos los puntos abiertos, una carga de {short}, de un total de {total}, no cabe en ningún punto al alcance. La mayor parte está en torno a los puntos {ids}. Aumente CAPACITY o RADIUS, o añada candidatas allí. «Cobertura con capacidad» atiende a todos los que caben.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/shortage.py" />
<source>COUNT and CAPACITY conflict. Each home brings its whole load to one site, so the allowed sites hold at most {most}, but the load is {total}. Raise COUNT to {least} or more, or raise CAPACITY.</source>
<translation>COUNT y CAPACITY son incompatibles. Cada inmueble lleva toda su carga a un solo punto, de modo que los puntos permitidos admiten como máximo {most}, pero la carga es de {total}. Aumente COUNT a {least} o más, o aumente CAPACITY.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/shortage.py" />
<source>CAPACITY and TARGET_SHARE conflict. Even with every site open, at most {share:%} find room. Raise CAPACITY or RADIUS, or lower TARGET_SHARE. “Capacitated coverage” shows how many fit.</source>
<translation>CAPACITY y TARGET_SHARE son incompatibles. Aun con todos los puntos abiertos, solo hay capacidad para el {share:%} como máximo. Aumente CAPACITY o RADIUS, o reduzca TARGET_SHARE. «Cobertura con capacidad» muestra cuántos caben.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/shortage.py" />
<source>COUNT, CAPACITY and MIN_SPACING conflict. So few sites, at that distance from each other, cannot hold all the load in reach. Raise COUNT, CAPACITY or RADIUS, or lower MIN_SPACING.</source>
<translation>COUNT, CAPACITY y MIN_SPACING son incompatibles. Tan pocos puntos, a esa distancia entre sí, no pueden admitir toda la carga dentro del alcance. Aumente COUNT, CAPACITY o RADIUS, o reduzca MIN_SPACING.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/shortage.py" />
<source>CAPACITY and MIN_SPACING conflict. No sites that keep their distance can hold all the load in reach. Lower MIN_SPACING, or raise CAPACITY, RADIUS or the number of sites.</source>
<translation>CAPACITY y MIN_SPACING son incompatibles. Ningún conjunto de puntos que guarde esa distancia puede admitir toda la carga dentro del alcance. Reduzca MIN_SPACING, o aumente CAPACITY, RADIUS o el número de puntos.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/shortage.py" />
<source>CAPACITY and TARGET_SHARE conflict. Even with every site open, that share finds no room. Raise CAPACITY or RADIUS, or lower TARGET_SHARE. “Capacitated coverage” shows how many fit.</source>
<translation>CAPACITY y TARGET_SHARE son incompatibles. Aun con todos los puntos abiertos, no hay capacidad para esa cobertura. Aumente CAPACITY o RADIUS, o reduzca TARGET_SHARE. «Cobertura con capacidad» muestra cuántos caben.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/shortage.py" />
<source>COUNT and CAPACITY conflict. So few sites cannot hold all the load, if each home brings its whole load to one site in reach. Raise COUNT, CAPACITY or RADIUS. “Fewest sites” says how many sites are needed.</source>
<translation>COUNT y CAPACITY son incompatibles. Tan pocos puntos no pueden admitir toda la carga, si cada inmueble lleva toda la suya a un solo punto a su alcance. Aumente COUNT, CAPACITY o RADIUS. «Mínimo de puntos» indica cuántos puntos hacen falta.</translation>
</message>
<message>
<location filename="../../engine/search/clock.py" />
<source>TIME_LIMIT must be 0 seconds or more.</source>
<translation>TIME_LIMIT debe ser de 0 segundos o más.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>Near {n} {n:home|homes} (ids {ids}), no candidate site has room for the {stream} of everyone who would use it. Other homes may have no candidate in reach. In all, at most {share:%} can have this stream. Raise SPACE, add candidates there, allow fewer days between emptyings, or lower the target share.</source>
<translation>En el entorno de {n} {n:inmueble|inmuebles} (id {ids}), ninguna ubicación candidata tiene espacio suficiente para la fracción {stream}. Además, puede haber inmuebles sin ninguna ubicación candidata al alcance. En conjunto, la cobertura de esta fracción no puede superar el {share:%}. Aumente SPACE, añada candidatas allí, permita menos días entre vaciados o reduzca la cobertura objetivo.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>No plan meets the target shares under all the rules. The required sites, or the sites that keep MIN_SPACING, have too little SPACE for the people nearest to them. Lower MIN_SPACING, the target shares or the districts' minimums. Or raise SPACE, or change REQUIRED.</source>
<translation>Ningún plan alcanza los objetivos de cobertura cumpliendo todas las reglas. En los puntos exigidos, o en los que respetan MIN_SPACING, SPACE no basta para las personas que los tienen más cerca. Reduzca MIN_SPACING, los objetivos de cobertura o los mínimos de los distritos. O aumente SPACE, o cambie REQUIRED.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>In the time allowed, no plan was found that ends all of today's overflow. These containers may stay as full as they are.</source>
<translation>En el tiempo disponible no se ha encontrado ningún plan que acabe con todos los desbordamientos actuales. Estos contenedores pueden seguir igual de llenos.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>A plan needs one type of container or more, and one stream or more, each with its own name.</source>
<translation>Un plan necesita al menos un tipo de contenedor y al menos una fracción, cada uno con su propio nombre.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>A plan can have at most {n} streams. Join some streams, or plan them separately.</source>
<translation>Un plan puede tener como máximo {n} fracciones. Agrupe algunas o planifíquelas por separado.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>Each of today's containers needs an existing site, a stream, a type and litres above 0.</source>
<translation>Cada contenedor actual necesita un punto existente, una fracción, un tipo y un número de litros mayor que 0.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>TOGETHER is not possible. The smallest containers of all streams need {area} m², and no site has more than {space} m². Raise SPACE, or let sites take only some streams.</source>
<translation>No es posible cumplir TOGETHER. Los contenedores más pequeños de todas las fracciones necesitan {area} m², y ningún punto tiene más de {space} m². Aumente SPACE o permita que los puntos admitan solo algunas fracciones.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>No container of the type “{type}” is bought. It needs {area} m², and no site has more than {space} m². Raise SPACE to allow it.</source>
<translation>No se compra ningún contenedor del tipo «{type}». Necesita {area} m², y ningún punto tiene más de {space} m². Aumente SPACE para permitirlo.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>The required {n:site|sites} {ids} cannot hold the waste of those who live nearest. Raise SPACE, allow fewer days between emptyings, or change REQUIRED.</source>
<translation>{n:El punto exigido|Los puntos exigidos} {ids} no {n:puede|pueden} admitir los residuos de quienes viven más cerca. Aumente SPACE, permita menos días entre vaciados o cambie REQUIRED.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>No site in reach can hold the {stream} of {n} {n:home|homes} (ids {ids}). The largest of them brings {litres} litres, even with the most frequent emptying. Other homes may have no candidate in reach. In all, at most {share:%} can have this stream. Raise SPACE, add a larger type, empty more often, lower the target share, or filter out buildings that have their own bins.</source>
<translation>Los residuos de la fracción {stream} de {n} {n:inmueble|inmuebles} (id {ids}) no caben en ningún punto a su alcance. {n:Ese inmueble|El mayor} genera {litres} litros entre dos vaciados, aun con la frecuencia máxima. Además, puede haber inmuebles sin ninguna ubicación candidata al alcance. En conjunto, la cobertura de esta fracción no puede superar el {share:%}. Aumente SPACE, añada un tipo más grande, vacíe más a menudo, reduzca la cobertura objetivo o quite con un filtro los edificios que tienen contenedores propios.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>The minimum distance (MIN_SPACING) rules out every site for {stream} near {n} {n:home|homes} (ids {ids}). Other homes may have no candidate in reach. In all, at most {share:%} can have this stream. Lower MIN_SPACING, or the target share.</source>
<translation>La distancia mínima (MIN_SPACING) descarta todos los puntos para la fracción {stream} en el entorno de {n} {n:inmueble|inmuebles} (id {ids}). Además, puede haber inmuebles sin ninguna ubicación candidata al alcance. En conjunto, la cobertura de esta fracción no puede superar el {share:%}. Reduzca MIN_SPACING o la cobertura objetivo.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>Today's containers alone cost at least {least} a year, and BUDGET is {budget}. The budget is for the whole system. Raise it, or let some sites close (MAY_CLOSE).</source>
<translation>Solo los contenedores actuales ya cuestan al menos {least} al año, y BUDGET es {budget}. El presupuesto es para todo el sistema. Auméntelo o permita que se cierren algunos puntos (MAY_CLOSE).</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>No plan keeps today's containers, the required sites and the districts' minimums within BUDGET, SPACE and MIN_SPACING. Raise BUDGET or SPACE, lower MIN_SPACING, or loosen the other rules.</source>
<translation>Ningún plan mantiene los contenedores actuales, los puntos exigidos y los mínimos de los distritos respetando BUDGET, SPACE y MIN_SPACING. Aumente BUDGET o SPACE, reduzca MIN_SPACING o suavice las demás reglas.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>No plan within the rules ends all of today's overflow. This plan ends it wherever a site has room for that. The other sites get as many containers as fit.</source>
<translation>Ningún plan que cumpla las reglas acaba con todos los desbordamientos actuales. Este plan acaba con ellos en los puntos que tienen espacio suficiente. Los demás puntos reciben tantos contenedores como caben.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>In the time allowed, no plan was found that ends all of today's overflow. This plan ends it wherever a site has room for that. The other sites get as many containers as fit.</source>
<translation>En el tiempo disponible no se ha encontrado ningún plan que acabe con todos los desbordamientos actuales. Este plan acaba con ellos en los puntos que tienen espacio suficiente. Los demás puntos reciben tantos contenedores como caben.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>No plan within the rules ends all of today's overflow. These containers may stay as full as they are.</source>
<translation>Ningún plan que cumpla las reglas acaba con todos los desbordamientos actuales. Estos contenedores pueden seguir igual de llenos.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>Type “{type}” is for “{stream}”, which is not a stream. The streams are: {names}.</source>
<translation>El tipo «{type}» es para «{stream}», que no es una fracción. Las fracciones son: {names}.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>No type takes “{stream}”. Name it in a type's streams, or leave it out.</source>
<translation>Ningún tipo admite «{stream}». Inclúyala entre las fracciones de algún tipo, o quítela.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>No type for “{stream}” fits anywhere: the smallest, “{type}”, needs {area} m², and no site has more than {space} m². Raise SPACE, or add a smaller type.</source>
<translation>Ningún tipo para «{stream}» cabe en ningún punto: el más pequeño, «{type}», necesita {area} m², y ningún punto tiene más de {space} m². Aumente SPACE o añada un tipo más pequeño.</translation>
</message>
<message>
<location filename="../../engine/search/containers/kits.py" />
<source>A site could hold “{stream}” in thousands of ways, because type “{type}” is so small. Check its litres and area_m2, lower SPACE, or leave that type out.</source>
<translation>Un punto podría admitir «{stream}» de miles de formas, porque el tipo «{type}» es muy pequeño. Revise sus valores de litres y area_m2, reduzca SPACE o quite ese tipo.</translation>
</message>
<message>
<location filename="../../engine/search/floors/conflicts.py" />
<source>The districts' minimums cannot all be met under the other rules. Lower the minimums, or loosen the other rules.</source>
<translation>Con las demás reglas no se pueden cumplir todos los mínimos de los distritos. Reduzca los mínimos o suavice las demás reglas.</translation>
</message>
<message>
<location filename="../../engine/search/floors/conflicts.py" />
<source>The districts' minimums cannot all be met together. The closest plan that was found misses {n} of them: {districts}. Lower the minimums, or loosen the limits on the sites, such as COUNT.</source>
<translation>No se pueden cumplir a la vez todos los mínimos de los distritos. El plan encontrado que más se acerca incumple {n} de ellos: {districts}. Reduzca los mínimos o suavice los límites de los puntos, como COUNT.</translation>
</message>
<message>
<location filename="../../engine/search/floors/conflicts.py" />
<source>DISTRICT_SHARE cannot be met in {n} {n:district|districts}, even if every candidate opens. The most that {n:it|each} can get: {districts}. Lower {n:its|their} minimum, raise RADIUS, or add candidates there.</source>
<translation>No se puede cumplir DISTRICT_SHARE en {n} {n:distrito|distritos}, aunque se abran todas las candidatas. Lo máximo que puede alcanzar {n:ese distrito|cada uno}: {districts}. Reduzca su mínimo, aumente RADIUS o añada candidatas allí.</translation>
</message>
<message>
<location filename="../../engine/search/floors/conflicts.py" />
<source>DISTRICT_SITES cannot be met in {n} {n:district|districts}, where too few sites may open. The most that {n:it|each} can get: {districts}. Lower {n:its|their} minimum, or add candidates there.</source>
<translation>No se puede cumplir DISTRICT_SITES en {n} {n:distrito|distritos}, donde no se pueden abrir puntos suficientes. Lo máximo que puede alcanzar {n:ese distrito|cada uno}: {districts}. Reduzca su mínimo o añada candidatas allí.</translation>
</message>
<message>
<location filename="../../engine/search/floors/conflicts.py" />
<source>{parameter} cannot be met in {district}. Its minimum is {floor}, and under the other rules it can get at most {most}. Lower that minimum, or loosen the limits on the sites, such as COUNT.</source>
<translation>No se puede cumplir {parameter} en {district}. Su mínimo es {floor} y, con las demás reglas, puede alcanzar como máximo {most}. Reduzca ese mínimo o suavice los límites de los puntos, como COUNT.</translation>
</message>
<message>
<location filename="../../engine/search/floors/conflicts.py" />
<source>The districts' minimums cannot all be met together. If the others are met, {district} can get at most {most}, but {parameter} asks for {floor}. Lower the minimums, or loosen the limits on the sites, such as COUNT.</source>
<translation>No se pueden cumplir a la vez todos los mínimos de los distritos. Si se cumplen los demás, {district} puede alcanzar como máximo {most}, pero {parameter} pide {floor}. Reduzca los mínimos o suavice los límites de los puntos, como COUNT.</translation>
</message>
<message>
<location filename="../../engine/search/nearest/conflicts.py" />
<source>NEAREST and MIN_SPACING conflict. If the sites keep their distance and everyone uses the nearest site, one site overflows. Lower MIN_SPACING, raise CAPACITY, or switch NEAREST off.</source>
<translation>NEAREST y MIN_SPACING son incompatibles. Si los puntos guardan esa distancia y todos usan el más cercano, uno se desborda. Reduzca MIN_SPACING, aumente CAPACITY o desactive NEAREST.</translation>
</message>
<message>
<location filename="../../engine/search/nearest/conflicts.py" />
<source>NEAREST and CAPACITY conflict. Even with every site open, {n} {n:site is|sites are} the nearest for more load than {n:it holds|they hold}, and no plan works without {n:it|them}: {places}. Raise CAPACITY there to the load in brackets, add candidates close by, split the largest homes, or switch NEAREST off.</source>
<translation>NEAREST y CAPACITY son incompatibles. Aun con todos los puntos abiertos, {n} {n:punto es el más cercano|puntos son los más cercanos} para más carga de la que {n:admite|admiten}, y ningún plan funciona sin {n:él|ellos}: {places}. Aumente allí CAPACITY hasta la carga indicada entre paréntesis, añada candidatas cerca, divida los inmuebles más grandes o desactive NEAREST.</translation>
</message>
<message>
<location filename="../../engine/search/nearest/conflicts.py" />
<source>COUNT and CAPACITY conflict. Each home brings its whole load to one site, so the sites that COUNT and BUDGET allow hold at most {most}, but the load is {total}. Raise COUNT, BUDGET or CAPACITY. “Fewest sites” with NEAREST says how many sites are needed.</source>
<translation>COUNT y CAPACITY son incompatibles. Cada inmueble lleva toda su carga a un solo punto, de modo que los puntos que permiten COUNT y BUDGET admiten como máximo {most}, pero la carga es de {total}. Aumente COUNT, BUDGET o CAPACITY. «Mínimo de puntos» con NEAREST indica cuántos puntos hacen falta.</translation>
</message>
<message>
<location filename="../../engine/search/nearest/conflicts.py" />
<source>NEAREST and CAPACITY conflict. With so few sites, one of them always overflows if everyone uses the nearest site. Raise COUNT, BUDGET or CAPACITY, lower MIN_SPACING if it is set, or switch NEAREST off.</source>
<translation>NEAREST y CAPACITY son incompatibles. Con tan pocos puntos, siempre se desborda alguno si todos usan el más cercano. Aumente COUNT, BUDGET o CAPACITY, reduzca MIN_SPACING si lo ha indicado, o desactive NEAREST.</translation>
</message>
<message>
<location filename="../../engine/search/rules.py" />
<source>MIN_SPACING cannot be kept. The sites {ids} must all be open, and lie too close together. Lower MIN_SPACING, or change REQUIRED.</source>
<translation>No se puede respetar MIN_SPACING. Los puntos {ids} deben estar todos abiertos y quedan demasiado cerca entre sí. Reduzca MIN_SPACING o cambie REQUIRED.</translation>
</message>
<message>
<location filename="../../engine/search/rules.py" />
<source>MIN_SPACING cannot be kept. Required sites lie too close to {n} of today's sites (ids {ids}), and MAY_CLOSE is {may}. Lower MIN_SPACING, raise MAY_CLOSE to {n}, or change REQUIRED.</source>
<translation>No se puede respetar MIN_SPACING. Hay puntos exigidos demasiado cerca de {n} de los puntos actuales (id {ids}), y MAY_CLOSE es {may}. Reduzca MIN_SPACING, aumente MAY_CLOSE a {n} o cambie REQUIRED.</translation>
</message>
<message>
<location filename="../../engine/search/rules.py" />
<source>Not so many sites of START_PLAN can stay. Raise MAY_CHANGE.</source>
<translation>No se pueden mantener tantos puntos de START_PLAN. Aumente MAY_CHANGE.</translation>
</message>
<message>
<location filename="../../engine/search/rules.py" />
<source>REQUIRED picks {n} {n:site|sites}, but COUNT is {count}. Raise COUNT to {least}, or require fewer sites.</source>
<translation>REQUIRED selecciona {n} {n:punto|puntos}, pero COUNT es {count}. Aumente COUNT a {least} o exija menos puntos.</translation>
</message>
<message>
<location filename="../../engine/search/rules.py" />
<source>The required sites cost {cost}, but BUDGET is {budget}. Raise BUDGET, or require fewer sites.</source>
<translation>Los puntos exigidos cuestan {cost}, pero BUDGET es {budget}. Aumente BUDGET o exija menos puntos.</translation>
</message>
<message>
<location filename="../../engine/travel/base.py" />
<source>DEFAULT_SPEED must be more than 0 km/h.</source>
<translation>DEFAULT_SPEED debe ser mayor que 0 km/h.</translation>
</message>
<message>
<location filename="../../engine/travel/costs.py" />
<source>More than {limit} pairs of a home and a site are within reach. Set a smaller RADIUS, use fewer candidates, or merge the homes into blocks.</source>
<translation>Hay más de {limit} pares de inmueble y punto dentro del alcance. Reduzca RADIUS, use menos candidatas o agrupe los inmuebles por manzanas.</translation>
</message>
<message>
<location filename="../../engine/travel/costs.py" />
<source>demand, site and cost must be arrays of one length.</source>
<translation>demand, site y cost deben ser vectores de la misma longitud.</translation>
</message>
<message>
<location filename="../../engine/travel/costs.py" />
<source>A pair names a home or a site that does not exist. Count both from 0.</source>
<translation>Un par se refiere a un inmueble o a un punto que no existe. Numere ambos desde 0.</translation>
</message>
<message>
<location filename="../../engine/travel/costs.py" />
<source>Some travel costs are negative. Use NaN for a pair that is out of reach.</source>
<translation>Algunos costes de desplazamiento son negativos. Use NaN para los pares que quedan fuera del alcance.</translation>
</message>
<message>
<location filename="../../engine/travel/costs.py" />
<source>The matrix needs a row for each home and a column for each site.</source>
<translation>La matriz necesita una fila por inmueble y una columna por punto.</translation>
</message>
<message>
<location filename="../../engine/travel/drawing.py" />
<source>The street layer has no line that can be travelled. Check its geometry, and PROFILE.</source>
<translation>La capa de calles no tiene ninguna línea transitable. Revise su geometría y PROFILE.</translation>
</message>
<message>
<location filename="../../engine/travel/driving.py" />
<source>{n} {n:stop lies|stops lie} on the wrong side of a one-way street for the truck (SIDE). Move {n:it|them} across the street.</source>
<translation>{n} {n:parada queda|paradas quedan} en una calle de sentido único, en el lado contrario al que necesita el camión (SIDE). {n:Pásela|Páselas} al otro lado de la calle.</translation>
</message>
<message>
<location filename="../../engine/travel/ground.py" />
<source>Coordinates need two columns: x and y, or longitude and latitude.</source>
<translation>Las coordenadas necesitan dos columnas: x e y, o longitud y latitud.</translation>
</message>
<message>
<location filename="../../engine/travel/ground.py" />
<source>The CRS cannot be read ({why}). Reproject the layer.</source>
<translation>No se puede leer el SRC ({why}). Reproyecte la capa.</translation>
</message>
<message>
<location filename="../../engine/travel/health.py" />
<source>In about {n} places, lines of the streets (NETWORK) cross without a shared vertex. Set CROSSINGS to 0 if those are junctions, or to 1 if they are bridges.</source>
<translation>En unos {n} lugares, las líneas de las calles (NETWORK) se cruzan sin vértice común. Ponga CROSSINGS en 0 si son intersecciones, o en 1 si son puentes.</translation>
</message>
<message>
<location filename="../../engine/travel/health.py" />
<source>The streets (NETWORK) fall into pieces, because in {n} places a line ends just short of another, as at {places}. Set TOLERANCE to {metres} m to close those gaps, or to 0.1 m if they are real.</source>
<translation>Las calles (NETWORK) quedan divididas en partes, porque en {n} lugares una línea termina justo antes de tocar otra, como en {places}. Ponga TOLERANCE en {metres} m para cerrar esos huecos, o en 0.1 m si son reales.</translation>
</message>
<message>
<location filename="../../engine/travel/health.py" />
<source>Streets: {km} km in {pieces} connected {pieces:piece|pieces}. The largest holds {share:%} of the length.</source>
<translation>Calles: {km} km en {pieces} {pieces:parte conexa|partes conexas}. La mayor abarca el {share:%} de la longitud.</translation>
</message>
<message>
<location filename="../../engine/travel/health.py" />
<source>The streets fall into large separate parts, with no travel between them. If they are not islands, add the missing streets, or raise TOLERANCE.</source>
<translation>Las calles quedan divididas en grandes partes separadas, sin paso entre ellas. Si no son islas, añada las calles que faltan o aumente TOLERANCE.</translation>
</message>
<message>
<location filename="../../engine/travel/health.py" />
<source>{n} of the pieces {n:is a tiny loose fragment|are tiny loose fragments}.</source>
<translation>{n} de las partes {n:es un pequeño fragmento suelto|son pequeños fragmentos sueltos}.</translation>
</message>
<message>
<location filename="../../engine/travel/health.py" />
<source>In {n} {n:place|places} a street ends within {near} m of another street without joining it, so trips take a detour. The narrowest gaps are: {places}. If these are only gaps in the drawing, and not walls or slopes, set TOLERANCE to {metres} m to close them all.</source>
<translation>En {n} {n:lugar|lugares}, una calle termina a {near} m o menos de otra sin unirse a ella, por lo que los trayectos dan un rodeo. Los huecos más estrechos son: {places}. Si solo son huecos del dibujo, y no muros ni desniveles, ponga TOLERANCE en {metres} m para cerrarlos todos.</translation>
</message>
<message>
<location filename="../../engine/travel/health.py" />
<source>One-way rules leave only {share:%} of the main network with a way there and back. Check DIRECTION_FIELD, its values and DEFAULT_DIRECTION.</source>
<translation>Con los sentidos únicos, solo el {share:%} de la red principal tiene camino de ida y vuelta. Revise DIRECTION_FIELD, sus valores y DEFAULT_DIRECTION.</translation>
</message>
<message>
<location filename="../../engine/travel/network.py" />
<source>MAX_SNAP must be 0 metres or more.</source>
<translation>MAX_SNAP debe ser de 0 metros o más.</translation>
</message>
<message>
<location filename="../../engine/travel/snapping.py" />
<source>{n} {n:point has|points have} only a tunnel, bridge or motorway within MAX_SNAP.</source>
<translation>{n} {n:punto solo tiene|puntos solo tienen} un túnel, un puente o una autopista dentro de MAX_SNAP.</translation>
</message>
<message>
<location filename="../../engine/travel/snapping.py" />
<source>A motorway, railway or river cuts {n} {n:point|points} off from all streets nearby.</source>
<translation>Una autopista, una vía férrea o un río separa {n} {n:punto|puntos} de todas las calles cercanas.</translation>
</message>
<message>
<location filename="../../engine/travel/street_map.py" />
<source>The barriers cover every street. Check the BARRIERS layer.</source>
<translation>Las barreras cubren todas las calles. Revise la capa BARRIERS.</translation>
</message>
<message>
<location filename="../../engine/travel/street_map.py" />
<source>TOLERANCE closed {n} {n:gap|gaps}.</source>
<translation>Con TOLERANCE se {n:ha|han} cerrado {n} {n:hueco|huecos}.</translation>
</message>
<message>
<location filename="../../engine/travel/street_map.py" />
<source>Barriers block {n} street {n:segment|segments}.</source>
<translation>Las barreras bloquean {n} {n:tramo|tramos} de calle.</translation>
</message>
<message>
<location filename="../../engine/travel/streets.py" />
<source>TOLERANCE must be 0 metres or more.</source>
<translation>TOLERANCE debe ser de 0 metros o más.</translation>
</message>
<message>
<location filename="../../engine/travel/turn_bans.py" />
<source>NO_TURNS: {n} {n:line does|lines do} not lead from one street into another (in the layer's order: {rows}). Draw each from a point on a street, over the junction, to a point on the next street.</source>
<translation>NO_TURNS: {n} {n:línea no lleva|líneas no llevan} de una calle a otra (en el orden de la capa: {rows}). Dibuje cada una desde un punto de una calle, pasando por el cruce, hasta un punto de la calle siguiente.</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>glass</source>
<translation>vidrio</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>paper</source>
<translation>papel</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>packaging</source>
<translation>envases</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>organics</source>
<translation>orgánica</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>residual</source>
<translation>resto</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>plastic</source>
<translation>plástico</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>cans</source>
<translation>latas</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>clothes</source>
<translation>ropa</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>side-loaded</source>
<translation>carga lateral</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>wheeled</source>
<translation>con ruedas</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>underground</source>
<translation>soterrado</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>rear loader</source>
<translation>camión de carga trasera</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>crane truck</source>
<translation>camión grúa</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>d MMMM yyyy</source>
<translation>d 'de' MMMM 'de' yyyy</translation>
</message>
<message>
<location filename="../../layers/formulas.py" />
<source>“{name}” is negative in {features}. Correct them or filter them out.</source>
<translation>«{name}» es negativo en {features}. Corrija esos valores o quítelos con un filtro.</translation>
</message>
<message>
<location filename="../../layers/formulas.py" />
<source>“{name}” is above the limit of {most} in {features}. Correct them.</source>
<translation>«{name}» supera el límite de {most} en {features}. Corrija esos valores.</translation>
</message>
<message>
<location filename="../../layers/formulas.py" />
<source>{parameter} is neither true nor false in {features}. Write a condition, such as "kind" = 'school'.</source>
<translation>{parameter} no es ni verdadero ni falso en {features}. Escriba una condición, como "kind" = 'school'.</translation>
</message>
<message>
<location filename="../../layers/formulas.py" />
<source>{parameter} “{text}” is no field, number or working expression ({why}). The fields are: {fields}.</source>
<translation>{parameter} «{text}» no es un campo, un número ni una expresión válida ({why}). Los campos son: {fields}.</translation>
</message>
<message>
<location filename="../../layers/formulas.py" />
<source>“{name}” is empty in {features}, and counts as {blank} there.</source>
<translation>«{name}» está en blanco en {features}, donde cuenta como {blank}.</translation>
</message>
<message>
<location filename="../../layers/formulas.py" />
<source>{parameter} “{text}” picks no feature. Check the spelling and the letter case, or clear it.</source>
<translation>{parameter} «{text}» no selecciona ningún objeto. Revise la ortografía y las mayúsculas, o déjelo en blanco.</translation>
</message>
<message>
<location filename="../../layers/formulas.py" />
<source>{parameter} is “{text}”. Type a number from 0 to {most}, with a decimal point and no thousands separator.</source>
<translation>{parameter} es «{text}». Escriba un número de 0 a {most}, con punto decimal y sin separador de miles.</translation>
</message>
<message>
<location filename="../../layers/formulas.py" />
<source>“{name}” is empty in {features}. Fill them in. If empty means 0, set {parameter} to {filled}.</source>
<translation>«{name}» está en blanco en {features}. Complete esos valores. Si un valor en blanco significa 0, ponga {parameter} en {filled}.</translation>
</message>
<message>
<location filename="../../layers/formulas.py" />
<source>Empty means 0</source>
<translation>En blanco significa 0</translation>
</message>
<message>
<location filename="../../layers/ids.py" />
<source>the id field “{field}” is empty in {features}. Fill them in, or leave {parameter} empty.</source>
<translation>el campo de id «{field}» está en blanco en {features}. Complete esos valores o deje {parameter} en blanco.</translation>
</message>
<message>
<location filename="../../layers/ids.py" />
<source>the id field “{field}” has duplicate values ({values}). Choose a field that is unique, or leave {parameter} empty to use the feature ids.</source>
<translation>el campo de id «{field}» tiene valores duplicados ({values}). Elija un campo con valores únicos, o deje {parameter} en blanco para usar los id de los objetos.</translation>
</message>
<message>
<location filename="../../layers/ids.py" />
<source>If such rows are one site, raise MERGE_WITHIN to join them.</source>
<translation>Si esas filas son un mismo punto, aumente MERGE_WITHIN para unirlas.</translation>
</message>
<message>
<location filename="../../layers/input_layer.py" />
<source>{n} {n:feature|features} ({n:id|ids} {ids})</source>
<translation>{n} {n:objeto|objetos} (id {ids})</translation>
</message>
<message>
<location filename="../../layers/input_layer.py" />
<source>this layer has more than {n} rows, which is the limit. Filter it, or split it.</source>
<translation>esta capa tiene más de {n} filas, que es el límite. Fíltrela o divídala.</translation>
</message>
<message>
<location filename="../../layers/input_layer.py" />
<source>there is no field “{name}” for {parameter}. Choose one of: {fields}.</source>
<translation>no existe el campo «{name}» para {parameter}. Elija uno de estos: {fields}.</translation>
</message>
<message>
<location filename="../../layers/number_columns.py" />
<source>“{name}” is not a number in {features}, such as “{value}”. Correct them or filter them out.</source>
<translation>«{name}» no es un número en {features}, por ejemplo «{value}». Corrija esos valores o quítelos con un filtro.</translation>
</message>
<message>
<location filename="../../layers/number_columns.py" />
<source>“{name}” is ambiguous in {features}: “{value}” may have decimals or thousands. Say which sign is the decimal one in DECIMAL_SIGN, or write the numbers without a thousands separator.</source>
<translation>«{name}» es ambiguo en {features}: «{value}» puede llevar decimales o miles. Indique el separador decimal en DECIMAL_SIGN, o escriba los números sin separador de miles.</translation>
</message>
<message>
<location filename="../../layers/number_columns.py" />
<source>in “{name}”, “{text}” is read as {value}.</source>
<translation>en «{name}», «{text}» se lee como {value}.</translation>
</message>
<message>
<location filename="../../layers/number_columns.py" />
<source>“{text}” is {value}</source>
<translation>«{text}» es {value}</translation>
</message>
<message>
<location filename="../../layers/parameter_text.py" />
<source>{parameter}: “{figure}” may or may not have a thousands separator. Write the figures without one, and with a comma and a space between them: 1500, 2500.</source>
<translation>{parameter}: no está claro si «{figure}» lleva separador de miles. Escriba las cifras sin él, separadas por una coma y un espacio: 1500, 2500.</translation>
</message>
<message>
<location filename="../../layers/parameter_text.py" />
<source>{parameter}: “{text}” is not a list of yearly figures. Write one for each year, up to {most} and with no thousands separator: 2, 2, 3 or 5x20000.</source>
<translation>{parameter}: «{text}» no es una lista de cifras anuales. Escriba una por año, de hasta {most} y sin separador de miles: 2, 2, 3 o 5x20000.</translation>
</message>
<message>
<location filename="../../layers/parameter_text.py" />
<source>{parameter}: “{item}” is no number or range. Write, for example: 1, 2, 5 or 1-8 or 200-600 step 100.</source>
<translation>{parameter}: «{item}» no es un número ni un intervalo. Escriba, por ejemplo: 1, 2, 5 o 1-8 o 200-600 step 100.</translation>
</message>
<message>
<location filename="../../layers/parameter_text.py" />
<source>{parameter} lists more than {limit} values. Use a larger step.</source>
<translation>{parameter} contiene más de {limit} valores. Use un paso mayor.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>Set {parameter}_CRS to the CRS that they are in.</source>
<translation>Indique en {parameter}_CRS el SRC en el que están.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>points</source>
<translation>puntos</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>lines</source>
<translation>líneas</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>polygons</source>
<translation>polígonos</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>this table has no geometry, and no columns that were recognised as positions. Name them in {parameter}_POSITION, or use a layer of points or polygons. The fields are: {fields}.</source>
<translation>esta tabla no tiene geometría ni columnas que se reconozcan como posiciones. Indíquelas en {parameter}_POSITION, o use una capa de puntos o polígonos. Los campos son: {fields}.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>there is no usable position in {features}. Such features are left out.</source>
<translation>no hay una posición válida en {features}. Los objetos sin ella se omiten.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>there are no usable {kinds} here. Choose another layer, or check its CRS.</source>
<translation>aquí no hay {kinds} utilizables. Elija otra capa o revise su SRC.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>there is no usable geometry in {features}. Such features are left out.</source>
<translation>no hay una geometría utilizable en {features}. Los objetos sin ella se omiten.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>its CRS is in degrees, but its coordinates are not. {cure}</source>
<translation>su SRC está en grados, pero sus coordenadas no. {cure}</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>there is no CRS, and the coordinates look like degrees. {cure} For GPS it is EPSG:4326.</source>
<translation>no hay SRC, y las coordenadas parecen grados. {cure} Para GPS es EPSG:4326.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>there is no CRS, so the coordinates cannot be matched with the other layers. {cure}</source>
<translation>no hay SRC, por lo que las coordenadas no se pueden hacer coincidir con las demás capas. {cure}</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>there is no CRS, so the coordinates are assumed to be in {crs}.</source>
<translation>no hay SRC, por lo que se supone que las coordenadas están en {crs}.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>there is no CRS, so the coordinates are assumed to be metres.</source>
<translation>no hay SRC, por lo que se supone que las coordenadas están en metros.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>the position is far from all the rest in {features}.</source>
<translation>la posición de {features} queda lejos de todas las demás.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>a CRS of its own</source>
<translation>un SRC propio</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>the latitudes are beyond 90°, so x and y seem swapped. Run “Swap X and Y coordinates” on it first.</source>
<translation>las latitudes superan los 90°, por lo que x e y parecen intercambiadas. Aplique antes a la capa «Intercambiar coordenadas X e Y».</translation>
</message>
<message>
<location filename="../../layers/tables/locating.py" />
<source>positions are read from {columns}.</source>
<translation>las posiciones se leen de {columns}.</translation>
</message>
<message>
<location filename="../../layers/tables/locating.py" />
<source>the positions in {columns} have no CRS that puts them near {other}. Set {parameter}_CRS to theirs.</source>
<translation>no se ha encontrado un SRC que sitúe las posiciones de {columns} cerca de {other}. Indique el suyo en {parameter}_CRS.</translation>
</message>
<message>
<location filename="../../layers/tables/locating.py" />
<source>it is not clear whether the {x} or the {y} comes first in “{column}”. Set {name} to “{one}” or to “{other}”.</source>
<translation>no está claro si en «{column}» va primero la {x} o la {y}. Ponga {name} en «{one}» o en «{other}».</translation>
</message>
<message>
<location filename="../../layers/tables/locating.py" />
<source>a geometry has collections more than {n} deep, which is the limit. Remove that row.</source>
<translation>una geometría tiene colecciones anidadas en más de {n} niveles, que es el límite. Elimine esa fila.</translation>
</message>
<message>
<location filename="../../layers/tables/locating.py" />
<source>longitude</source>
<translation>longitud</translation>
</message>
<message>
<location filename="../../layers/tables/locating.py" />
<source>easting</source>
<translation>coordenada este</translation>
</message>
<message>
<location filename="../../layers/tables/locating.py" />
<source>latitude</source>
<translation>latitud</translation>
</message>
<message>
<location filename="../../layers/tables/locating.py" />
<source>northing</source>
<translation>coordenada norte</translation>
</message>
<message>
<location filename="../../layers/tables/position_columns.py" />
<source>there are no positions in “{wanted}”. Set {parameter} to two columns, for x and for y, or to one that holds both.</source>
<translation>no hay posiciones en «{wanted}». Indique en {parameter} dos columnas, para x e y, o una que contenga ambas.</translation>
</message>
<message>
<location filename="../../layers/tables/position_columns.py" />
<source>“{name}” mixes several CRS (EPSG {codes}). Bring all rows into one.</source>
<translation>«{name}» mezcla varios SRC (EPSG {codes}). Pase todas las filas a uno solo.</translation>
</message>
<message>
<location filename="../../layers/tables/table_file.py" />
<source>{file} holds {size} MB when it is unpacked, and the limit for such a file is {most} MB. Remove the rows and columns that are not needed, or save it as a GeoPackage.</source>
<translation>{file} ocupa {size} MB al descomprimirse, y el límite para estos archivos es de {most} MB. Elimine las filas y columnas innecesarias, o guárdelo como GeoPackage.</translation>
</message>
<message>
<location filename="../../layers/tables/table_file.py" />
<source>these lines are not data, and are not used: “{text}”.</source>
<translation>estas líneas no son datos y no se usan: «{text}».</translation>
</message>
<message>
<location filename="../../layers/tables/table_file.py" />
<source>some letters are garbled. Choose the file's encoding in the layer's properties, or give it by its path.</source>
<translation>algunas letras son ilegibles. Elija la codificación del archivo en las propiedades de la capa, o indique el archivo por su ruta.</translation>
</message>
<message>
<location filename="../../layers/tables/table_file.py" />
<source>{file} is read as {encoding}. If its letters look wrong, set ENCODING.</source>
<translation>{file} se lee como {encoding}. Si sus letras no se ven bien, indique ENCODING.</translation>
</message>
<message>
<location filename="../../layers/tables/table_file.py" />
<source>row {row} of the file has more cells than the header, or a quote that never closes. Put quotes around cells that contain the separator.</source>
<translation>la fila {row} del archivo tiene más celdas que el encabezado, o unas comillas sin cerrar. Ponga entre comillas las celdas que contengan el separador.</translation>
</message>
<message>
<location filename="../../layers/tables/table_file.py" />
<source>the file cannot be read ({why}).</source>
<translation>no se puede leer el archivo ({why}).</translation>
</message>
<message>
<location filename="../../layers/tables/table_file.py" />
<source>{file} has no such sheet, or is no spreadsheet.</source>
<translation>{file} no tiene esa hoja, o no es una hoja de cálculo.</translation>
</message>
<message>
<location filename="../../layers/tables/table_file.py" />
<source>{file}: reading the first sheet, “{sheet}”.</source>
<translation>{file}: se lee la primera hoja, «{sheet}».</translation>
</message>
<message>
<location filename="../../layers/ticks.py" />
<source>{fields} {n:holds|hold} “{words}”, which may mean yes or no. Set YES_WORDS to the word for yes, or correct the table: yes, X or 1; or no, 0 or nothing.</source>
<translation>{fields} {n:contiene|contienen} «{words}», que puede significar sí o no. Indique en YES_WORDS la palabra que significa sí, o corrija la tabla: sí, X o 1; o bien no, 0 o nada.</translation>
</message>
<message>
<location filename="../../layers/ticks.py" />
<source>the ticks say neither yes nor no in {features}. That counts as no.</source>
<translation>las marcas no dicen ni sí ni no en {features}. Eso cuenta como no.</translation>
</message>
<message>
<location filename="../../layers/ticks.py" />
<source>“{word}” means yes</source>
<translation>«{word}» significa sí</translation>
</message>
<message>
<location filename="../../layers/ticks.py" />
<source>“{word}” means no</source>
<translation>«{word}» significa no</translation>
</message>
<message>
<location filename="../../layers/writing/output_formats.py" />
<source>{name} has more than the {n} rows that a sheet holds. Choose a CSV file.</source>
<translation>{name} supera las {n} filas que caben en una hoja. Elija un archivo CSV.</translation>
</message>
<message>
<location filename="../../layers/writing/output_formats.py" />
<source>{parameter}: this format cuts long texts short (in {fields}). A GeoPackage keeps them whole.</source>
<translation>{parameter}: este formato recorta los textos largos (en {fields}). Un GeoPackage los conserva enteros.</translation>
</message>
<message>
<location filename="../../layers/writing/output_path.py" />
<source>{parameter}: write a table as “plan.gpkg|layername=sites”, with a name of your own.</source>
<translation>{parameter}: escriba la tabla como «plan.gpkg|layername=sites», con el nombre que prefiera.</translation>
</message>
<message>
<location filename="../../layers/writing/output_path.py" />
<source>{parameter}: only a GeoPackage takes “|layername=”, and {file} would be replaced whole. Choose a file of its own.</source>
<translation>{parameter}: solo un GeoPackage admite «|layername=», y {file} se sustituiría por completo. Elija un archivo aparte.</translation>
</message>
<message>
<location filename="../../layers/writing/output_path.py" />
<source>{parameter} would delete the other layers or sheets of {file}. Choose another file.</source>
<translation>{parameter} borraría las demás capas u hojas de {file}. Elija otro archivo.</translation>
</message>
<message>
<location filename="../../layers/writing/output_path.py" />
<source>{parameter} cannot be written: {path} is read-only, or not the right kind of place. Choose another.</source>
<translation>No se puede escribir {parameter}: {path} es de solo lectura o no es un destino adecuado. Elija otro.</translation>
</message>
<message>
<location filename="../../layers/writing/output_path.py" />
<source>{parameter} cannot be written: {path} is locked by another program. Close it there, or choose another file.</source>
<translation>No se puede escribir {parameter}: otro programa tiene bloqueado {path}. Ciérrelo en ese programa o elija otro archivo.</translation>
</message>
<message>
<location filename="../../layers/writing/output_path.py" />
<source>{parameter} cannot be written: {path} is open. Remove its layers from the project, close it in other programs, or choose another file.</source>
<translation>No se puede escribir {parameter}: {path} está abierto. Quite sus capas del proyecto, ciérrelo en otros programas o elija otro archivo.</translation>
</message>
<message>
<location filename="../../layers/writing/output_path.py" />
<source>{output} would overwrite {path}, which belongs to the input {parameter}. Choose another file; or in a GeoPackage, another table after “|layername=”.</source>
<translation>{output} sobrescribiría {path}, que pertenece a la entrada {parameter}. Elija otro archivo o, en un GeoPackage, otra tabla después de «|layername=».</translation>
</message>
<message>
<location filename="../../layers/writing/output_path.py" />
<source>{one} and {other} would overwrite each other. Give each its own file.</source>
<translation>{one} y {other} se sobrescribirían entre sí. Asigne a cada salida su propio archivo.</translation>
</message>
<message>
<location filename="../../layers/writing/output_writer.py" />
<source>The disk is full: free some space, or choose another place.</source>
<translation>El disco está lleno: libere espacio o elija otro destino.</translation>
</message>
<message>
<location filename="../../layers/writing/output_writer.py" />
<source>it cannot be created</source>
<translation>no se puede crear</translation>
</message>
<message>
<location filename="../../layers/writing/output_writer.py" />
<source>Close the file in other programs, or choose another place.</source>
<translation>Cierre el archivo en otros programas o elija otro destino.</translation>
</message>
<message>
<location filename="../../layers/writing/output_writer.py" />
<source>Choose another place, or another format such as GeoPackage.</source>
<translation>Elija otro destino, u otro formato, como GeoPackage.</translation>
</message>
<message>
<location filename="../../layers/writing/output_writer.py" />
<source>{name} could not be written to {place} ({why}).</source>
<translation>No se ha podido escribir {name} en {place} ({why}).</translation>
</message>
<message>
<location filename="../../layers/writing/output_writer.py" />
<source>Some earlier files could not be put back, and lie in {folder}.</source>
<translation>Algunos archivos anteriores no se han podido restaurar y están en {folder}.</translation>
</message>
<message>
<location filename="../../layers/writing/output_writer.py" />
<source>The earlier files are as they were.</source>
<translation>Los archivos anteriores siguen como estaban.</translation>
</message>
<message>
<location filename="../../layers/writing/output_writer.py" />
<source>it came out incomplete</source>
<translation>ha quedado incompleto</translation>
</message>
<message>
<location filename="../../layers/writing/second_styles.py" />
<source>its style could not be stored</source>
<translation>no se ha podido guardar su estilo</translation>
</message>
<message>
<location filename="../../reports/counted.py" />
<source>units of “{weight}”</source>
<translation>unidades de «{weight}»</translation>
</message>
<message>
<location filename="../../reports/counted.py" />
<source>homes</source>
<translation>inmuebles</translation>
</message>
<message>
<location filename="../../reports/counted.py" />
<source>households</source>
<translation>hogares</translation>
</message>
<message>
<location filename="../../reports/counted.py" />
<source>residents</source>
<translation>habitantes</translation>
</message>
<message>
<location filename="../../reports/counted.py" />
<source>{who} in {n} {n:home|homes}</source>
<translation>{who} en {n} {n:inmueble|inmuebles}</translation>
</message>
<message>
<location filename="../../reports/counted.py" />
<source>household</source>
<translation>hogar</translation>
</message>
<message>
<location filename="../../reports/counted.py" />
<source>resident</source>
<translation>habitante</translation>
</message>
<message>
<location filename="../../reports/html_file.py" />
<source>Made on {date} with Dropsite {version}.</source>
<translation>Elaborado el {date} con Dropsite {version}.</translation>
</message>
<message>
<location filename="../../reports/html_file.py" />
<source>Figures are rounded, so sums can differ slightly.</source>
<translation>Las cifras están redondeadas, por lo que las sumas pueden diferir ligeramente.</translation>
</message>
<message>
<location filename="../../reports/html_file.py" />
<source>Proposed decision</source>
<translation>Propuesta de acuerdo</translation>
</message>
<message>
<location filename="../../reports/html_file.py" />
<source>More follows after the map.</source>
<translation>Continúa después del mapa.</translation>
</message>
<message>
<location filename="../../reports/html_file.py" />
<source>What these figures are based on</source>
<translation>En qué se basan estas cifras</translation>
</message>
<message>
<location filename="../../reports/page.py" />
<source>Only the first {n} of {all} are listed here. The layers and the spreadsheet have the full list.</source>
<translation>Aquí solo figuran las {n} primeras filas de un total de {all}. La lista completa está en los archivos del mapa y en la hoja de cálculo.</translation>
</message>
<message>
<location filename="../../reports/page.py" />
<source>© OpenStreetMap contributors</source>
<translation>© colaboradores de OpenStreetMap</translation>
</message>
<message>
<location filename="../../reports/page.py" />
<source>Data: {credits}.</source>
<translation>Datos: {credits}.</translation>
</message>
<message>
<location filename="../../reports/page.py" />
<source>{amount} units</source>
<translation>{amount} unidades</translation>
</message>
<message>
<location filename="../../reports/page.py" />
<source>{currency} {amount}</source>
<translation>{amount} {currency}</translation>
</message>
<message>
<location filename="../../reports/page.py" />
<source>Appendix: settings and data</source>
<translation>Anexo: ajustes y datos</translation>
</message>
<message>
<location filename="../../reports/workbook.py" />
<source>Latitude</source>
<translation>Latitud</translation>
</message>
<message>
<location filename="../../reports/workbook.py" />
<source>Longitude</source>
<translation>Longitud</translation>
</message>
</context>
</TS>
<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="id" sourcelanguage="en">
<context>
<name>Dropsite</name>
<message>
<location filename="../../algorithms/containers/container_facts.py" />
<source>{least} to {most}</source>
<translation>{least} sampai {most}</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_facts.py" />
<source>every stream</source>
<translation>semua jenis sampah</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Container plan</source>
<translation>Rencana kontainer</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Which containers, for which waste, where, and at what cost?</source>
<translation>Kontainer apa, untuk sampah apa, di mana, dan berapa biayanya?</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Chooses the sites for each waste stream, the containers at each site, and how often they are emptied. It finds the lowest yearly cost at which each stream serves its target share of the people. With a budget, it gives every stream to as many people as possible.</source>
<translation>Memilih lokasi untuk setiap jenis sampah, kontainer di setiap lokasi, dan seberapa sering kontainer dikosongkan. Alat ini mencari biaya tahunan terendah agar setiap jenis sampah mencapai target cakupan penduduknya. Jika ada anggaran, alat ini menyediakan layanan semua jenis sampah bagi sebanyak mungkin penduduk.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Everyone brings their waste to the nearest site that takes the stream, also from beyond the reach. The containers are sized for that. Today's containers stay, and are used first. If some of them overflow today, the result lists the cheapest remedy for each.</source>
<translation>Setiap orang membawa sampahnya ke lokasi terdekat yang menerima jenis sampah itu, juga dari luar jangkauan. Ukuran kontainer disesuaikan dengan hal itu. Kontainer saat ini dipertahankan dan dipakai lebih dahulu. Jika ada yang saat ini meluap, hasilnya mencantumkan solusi termurah untuk masing-masing.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>The waste streams and the container types are two small tables. Without your own tables, typical figures are used.</source>
<translation>Jenis sampah dan tipe kontainer diatur dalam dua tabel kecil. Jika Anda tidak memiliki tabel sendiri, angka lazim yang dipakai.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>bins,containers,streams,fractions,emptying,cost,budget,purchase,waste,recycling</source>
<translation>tong sampah,kontainer,jenis sampah,pemilahan,pengosongan,biaya,anggaran,pengadaan,sampah,daur ulang,tps</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>The number of people in each home: a field, a number or an expression. You can leave this empty only if Dropsite has estimated the people.</source>
<translation>Jumlah penduduk di setiap rumah: kolom, angka, atau ekspresi. Isian ini boleh kosong hanya jika Dropsite telah memperkirakan jumlah penduduknya.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>People can then bring all their waste in one trip.</source>
<translation>Dengan begitu, penduduk dapat membawa semua sampahnya sekali jalan.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>The most that all containers and their emptying may cost in a year, including today's containers. With a budget, the target shares of the streams are not used.</source>
<translation>Biaya tertinggi per tahun untuk semua kontainer dan pengosongannya, termasuk kontainer saat ini. Jika ada anggaran, target cakupan setiap jenis sampah tidak dipakai.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>How full a container may be at an average emptying. The rest of its room is kept for busy days.</source>
<translation>Seberapa penuh kontainer boleh terisi pada pengosongan rata-rata. Sisa ruangnya dicadangkan untuk hari-hari ramai.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Closing a site saves the upkeep and the emptying of its containers.</source>
<translation>Penutupan lokasi menghemat biaya pemeliharaan dan pengosongan kontainernya.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>The budgets for the curve of cost against coverage. Each budget gets the whole time limit. Leave this empty to compare seven budgets around the plan's cost.</source>
<translation>Anggaran untuk kurva biaya terhadap cakupan. Setiap anggaran mendapat batas waktu penuh. Biarkan kosong untuk membandingkan tujuh anggaran di sekitar biaya rencana.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>One row for each site, stream and container type, with how full the containers get.</source>
<translation>Satu baris untuk setiap lokasi, jenis sampah, dan tipe kontainer, beserta keterisian kontainernya.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Every home, with its nearest site for each stream.</source>
<translation>Setiap rumah, beserta lokasi terdekatnya untuk setiap jenis sampah.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>The containers to buy. You can save this as an .xlsx file.</source>
<translation>Kontainer yang perlu dibeli. Anda dapat menyimpannya sebagai berkas .xlsx.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>The containers that overflow today, each with its cheapest remedy.</source>
<translation>Kontainer yang saat ini meluap, masing-masing dengan solusi termurahnya.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>One further plan for each of several budgets.</source>
<translation>Satu rencana tambahan untuk setiap anggaran yang dibandingkan.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Each new site takes every stream</source>
<translation>Semua jenis di tiap lokasi baru</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Yearly budget</source>
<translation>Anggaran tahunan</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Greatest fill (0.8 is 80 %)</source>
<translation>Keterisian maksimum (0.8 berarti 80 %)</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Budgets to compare, such as 200000-600000 step 100000</source>
<translation>Anggaran yang dibandingkan, misalnya 200000-600000 step 100000</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Sites</source>
<translation>Lokasi</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>The open sites, with their streams and costs.</source>
<translation>Lokasi yang dibuka, beserta jenis sampah dan biayanya.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Containers</source>
<translation>Kontainer</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Assignments</source>
<translation>Pembagian layanan</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Purchase order</source>
<translation>Daftar pengadaan</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Overflowing today</source>
<translation>Meluap saat ini</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Sites to close</source>
<translation>Lokasi yang ditutup</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Today's sites that the plan closes.</source>
<translation>Lokasi saat ini yang ditutup menurut rencana.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Cost against coverage</source>
<translation>Biaya terhadap cakupan</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Yearly cost of the whole system, with any disposal fees and sales</source>
<translation>Biaya tahunan seluruh sistem, termasuk biaya pembuangan dan hasil penjualan jika ada</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Yearly cost of today's containers, with any disposal fees and sales</source>
<translation>Biaya tahunan kontainer saat ini, termasuk biaya pembuangan dan hasil penjualan jika ada</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Tonnes collected in a year</source>
<translation>Jumlah ton yang terkumpul per tahun</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Tonnes that today's containers collect in a year</source>
<translation>Jumlah ton yang terkumpul per tahun di kontainer saat ini</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Tonnes a year that are too far from every container</source>
<translation>Jumlah ton per tahun yang terlalu jauh dari semua kontainer</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Price of the new containers</source>
<translation>Harga kontainer baru</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>New containers</source>
<translation>Kontainer baru</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Cases in which a stream overflows at a site today</source>
<translation>Jumlah kasus suatu jenis sampah meluap di suatu lokasi saat ini</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>Number of rules that the containers set by hand break</source>
<translation>Jumlah aturan yang dilanggar oleh kontainer yang ditetapkan secara manual</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>What the districts' minimums cost, in the unit of the optimised figure</source>
<translation>Dampak standar minimum wilayah, dalam satuan angka yang dioptimalkan</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>{n} served</source>
<translation>{n} terlayani</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_plan.py" />
<source>{n} a year</source>
<translation>{n} per tahun</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>The chart shows how many of the {who} have a container for each stream within reach.</source>
<translation>Grafik ini menunjukkan persentase dari {who} yang memiliki akses ke kontainer dalam jangkauan, menurut jenis sampah.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Each emptying of a container has a fixed price. The trucks' routes give a more exact cost.</source>
<translation>Biaya setiap pengosongan kontainer dihitung dengan harga satuan tetap. Rute truk memberikan biaya yang lebih tepat.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>The tonnes are for one year. Containers that are not listed stay as they are.</source>
<translation>Angka ton berlaku untuk satu tahun. Kontainer yang tidak tercantum tetap seperti sekarang.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>{People} with every stream (%)</source>
<translation>{People} yang terlayani untuk semua jenis sampah (%)</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Each point is the best plan found for one budget.</source>
<translation>Setiap titik adalah rencana terbaik yang ditemukan untuk satu anggaran.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>The fullest containers come first. The last three columns show what each remedy would add to the yearly cost. A dash means that the remedy is not enough. New sites can also help, by taking some of the waste.</source>
<translation>Kontainer terpenuh dicantumkan lebih dahulu. Tiga kolom terakhir menunjukkan tambahan biaya tahunan untuk setiap solusi. Tanda pisah berarti solusi itu tidak cukup. Lokasi baru juga dapat membantu dengan menampung sebagian sampah.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>What does not fit</source>
<translation>Yang tidak tertampung</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Stream</source>
<translation>Jenis sampah</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Within</source>
<translation>Jangkauan</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Today</source>
<translation>Saat ini</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>With this plan</source>
<translation>Dengan rencana ini</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>New ones</source>
<translation>Kontainer baru</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Yearly cost</source>
<translation>Biaya tahunan</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Coverage by stream</source>
<translation>Cakupan per jenis sampah</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>New containers, written off over their life</source>
<translation>Kontainer baru, disusutkan selama masa pakainya</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Upkeep</source>
<translation>Pemeliharaan</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Emptying</source>
<translation>Pengosongan</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Rent and other costs of the new sites</source>
<translation>Sewa dan biaya lain lokasi baru</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>In all</source>
<translation>Jumlah seluruhnya</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Cost in a year</source>
<translation>Biaya per tahun</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Basis of today's figure</source>
<translation>Dasar angka saat ini</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>The cost of treating the waste after collection is not included.</source>
<translation>Biaya pengolahan sampah setelah pengumpulan tidak termasuk.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>What it costs</source>
<translation>Biaya yang diperlukan</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Tonnes a year</source>
<translation>Ton per tahun</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Collected today</source>
<translation>Terkumpul saat ini</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Collected with this plan</source>
<translation>Terkumpul dengan rencana ini</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Not collected</source>
<translation>Tidak terkumpul</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Longest trip assumed</source>
<translation>Jarak terjauh yang bersedia ditempuh warga (asumsi)</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>measured</source>
<translation>terukur</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>assumed</source>
<translation>asumsi</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>What changes at today's sites</source>
<translation>Perubahan di lokasi saat ini</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Site</source>
<translation>Lokasi</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Tonnes today</source>
<translation>Ton saat ini</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Tonnes with this plan</source>
<translation>Ton dengan rencana ini</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Days between emptyings</source>
<translation>Selang pengosongan (hari)</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Type</source>
<translation>Tipe</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Litres</source>
<translation>Liter</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Quantity</source>
<translation>Jumlah</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Price</source>
<translation>Harga</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Total</source>
<translation>Jumlah harga</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>What to buy</source>
<translation>Yang perlu dibeli</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>This plan</source>
<translation>Rencana ini</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>The days between today's emptyings are assumed to be: {days}.</source>
<translation>Selang hari antarpengosongan saat ini diasumsikan sebagai berikut: {days}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>What the plan does</source>
<translation>Tindakan dalam rencana</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Fill today</source>
<translation>Keterisian saat ini</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>More emptyings</source>
<translation>Tambah pengosongan</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>More containers</source>
<translation>Tambah kontainer</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Cheapest mix</source>
<translation>Gabungan termurah</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Id</source>
<translation>ID</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>People served</source>
<translation>Penduduk terlayani</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Site 1 serves the most people.</source>
<translation>Lokasi 1 melayani penduduk terbanyak.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>kg for each person in a year</source>
<translation>kg per orang per tahun</translation>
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
<translation>Masa pakai (tahun)</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Upkeep in a year</source>
<translation>Pemeliharaan per tahun</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>One emptying</source>
<translation>Biaya per pengosongan</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>{n:rule is|rules are} broken</source>
<translation>aturan dilanggar</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Each single stream is within reach for {share:%} or more.</source>
<translation>Jika dihitung per jenis sampah, cakupannya sedikitnya {share:%}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>The costs in this table are only those of the containers and their emptying.</source>
<translation>Biaya dalam tabel ini hanya mencakup kontainer dan pengosongannya.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Sales of {stream}</source>
<translation>Hasil penjualan {stream}</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Disposal fees for {stream}</source>
<translation>Biaya pembuangan {stream}</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>The waste that is collected</source>
<translation>Sampah yang terkumpul</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Best plan for each budget</source>
<translation>Rencana terbaik untuk setiap anggaran</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>What overflows today</source>
<translation>Yang meluap saat ini</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Appendix: the new sites</source>
<translation>Lampiran: lokasi baru</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Cost of a tonne</source>
<translation>Biaya per ton</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Appendix: the amounts of waste that were assumed</source>
<translation>Lampiran: asumsi timbulan sampah</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Appendix: the container types that were assumed</source>
<translation>Lampiran: asumsi tipe kontainer</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>to buy the containers</source>
<translation>untuk membeli kontainer</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>a year</source>
<translation>per tahun</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>a year for each {one}</source>
<translation>per tahun untuk setiap {one}</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Target</source>
<translation>Target</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>Today's containers stay as they are, and are emptied as often as today.</source>
<translation>Kontainer saat ini tidak berubah dan dikosongkan sesering sekarang.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_report.py" />
<source>{stream}, today</source>
<translation>{stream}, saat ini</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Has every stream today</source>
<translation>Saat ini terlayani untuk semua jenis sampah</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Gets every stream</source>
<translation>Akan terlayani untuk semua jenis sampah</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>No container in reach</source>
<translation>Tidak ada kontainer dalam jangkauan</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>New site</source>
<translation>Lokasi baru</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Today's site</source>
<translation>Lokasi saat ini</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Served today</source>
<translation>Terlayani saat ini</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Newly served</source>
<translation>Baru terlayani</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Left out</source>
<translation>Tidak terlayani</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Still overflows</source>
<translation>Masih meluap</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Cheapest remedy: more emptyings</source>
<translation>Solusi termurah: tambah pengosongan</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Cheapest remedy: more containers</source>
<translation>Solusi termurah: tambah kontainer</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Cheapest remedy: more emptyings and containers</source>
<translation>Solusi termurah: tambah pengosongan dan kontainer</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>No remedy at this site</source>
<translation>Tidak ada solusi di lokasi ini</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Container for {stream}</source>
<translation>Kontainer untuk {stream}</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_styles.py" />
<source>Only some streams in reach</source>
<translation>Terlayani untuk sebagian jenis sampah</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>kg a person
and year</source>
<translation>kg per orang
per tahun</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Days between
emptyings</source>
<translation>Selang hari
pengosongan</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Reach
(m)</source>
<translation>Jangkauan
(m)</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Share to
serve</source>
<translation>Target
cakupan</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Its names in
today's list</source>
<translation>Namanya dalam
daftar saat ini</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Days
today</source>
<translation>Selang hari
saat ini</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Brought from
(m at most)</source>
<translation>Dibawa dari
(maks. m)</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Disposal fee
(a tonne)</source>
<translation>Biaya pembuangan
(per ton)</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Life
(years)</source>
<translation>Masa pakai
(tahun)</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Upkeep
a year</source>
<translation>Pemeliharaan
per tahun</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Cost of an
emptying</source>
<translation>Biaya per
pengosongan</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Only for
these streams</source>
<translation>Hanya untuk
jenis sampah ini</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>“kg_m3” of {names} is about as light as air. Give the density in kilograms, not in tonnes.</source>
<translation>“kg_m3” untuk {names} hampir seringan udara. Tulis densitasnya dalam kilogram, bukan ton.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Write the days between emptyings, such as 7, or 3.5 7 14 for a choice.</source>
<translation>Tulis selang hari antarpengosongan, misalnya 7, atau 3.5 7 14 sebagai pilihan.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Write a figure that is at least the reach. Leave the cell empty to use three times the reach.</source>
<translation>Tulis angka yang sedikitnya sama dengan jangkauan. Biarkan sel kosong untuk memakai tiga kali jangkauan.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>There is no stream “{name}”. Name some of {names}, or leave the cell empty for all streams.</source>
<translation>Tidak ada jenis sampah “{name}”. Pilih dari {names}, atau biarkan sel kosong untuk semua jenis sampah.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Waste streams</source>
<translation>Jenis sampah</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Container types</source>
<translation>Tipe kontainer</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_tables.py" />
<source>Write {one} if you mean one figure, or {two} if you mean a choice.</source>
<translation>Tulis {one} jika maksud Anda satu angka, atau {two} jika maksud Anda beberapa pilihan.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>The containers collect {n} of the {all} tonnes a year.</source>
<translation>Sampah yang terkumpul di kontainer mencapai {n} dari {all} ton per tahun.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>The other {n} tonnes are too far from any container, and are not collected.</source>
<translation>Sisanya, {n} ton, terlalu jauh dari kontainer mana pun dan tidak terkumpul.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>With the plan, containers still overflow at {n} {n:site|sites}: {names}.</source>
<translation>Dengan rencana ini, kontainer masih meluap di {n} lokasi: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>{n} {n:container serves|containers serve} none of these homes, but {n:adds|add} {cost} a year to the cost.</source>
<translation>Ada {n} kontainer yang tidak melayani satu pun rumah ini, tetapi menambah biaya {cost} per tahun.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>With the containers that were set by hand, the plan breaks {n} {n:rule|rules}.</source>
<translation>Dengan kontainer yang ditetapkan secara manual, rencana ini melanggar {n} aturan.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>With this plan, {share} of {people} have containers for {streams} within {reach}.</source>
<translation>Dengan rencana ini, {share} {people} memiliki akses ke semua kontainer yang direncanakan ({streams}) dalam jangkauan {reach}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>No container is bought.</source>
<translation>Tidak ada kontainer yang dibeli.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>The plan buys {n} {n:container|containers} for {price}.</source>
<translation>Rencana ini mencakup pembelian {n} kontainer seharga {price}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>It opens {n} new {n:site|sites}.</source>
<translation>Rencana ini membuka {n} lokasi baru.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>The whole system then costs {cost} a year, which is {each} for each {one}.</source>
<translation>Dengan rencana ini, biaya seluruh sistem menjadi {cost} per tahun, atau {each} per {one}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>measured at {n} of {all} sites</source>
<translation>terukur di {n} dari {all} lokasi</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>None of today's containers whose size is known overflows.</source>
<translation>Di antara kontainer saat ini yang ukurannya diketahui, tidak ada yang meluap.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>It is not known whether today's containers overflow, because their sizes are not known.</source>
<translation>Tidak diketahui apakah kontainer saat ini meluap karena ukurannya tidak diketahui.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>None of today's containers overflows.</source>
<translation>Tidak ada kontainer yang meluap saat ini.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>more emptyings in {n} {n:case|cases}</source>
<translation>menambah pengosongan pada {n} kasus</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>more containers in {n} {n:case|cases}</source>
<translation>menambah kontainer pada {n} kasus</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>more emptyings and more containers in {n} {n:case|cases}</source>
<translation>menambah pengosongan sekaligus kontainer pada {n} kasus</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>Today, containers overflow at {n} {n:site|sites}.</source>
<translation>Saat ini, kontainer meluap di {n} lokasi.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>{left} of the budget of {budget} is not spent.</source>
<translation>Dari anggaran {budget}, sebesar {left} tidak terpakai.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>{n} m²</source>
<translation>{n} m²</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>{least} to {most} m²</source>
<translation>{least} sampai {most} m²</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>A site has {space} for containers. If the emptyings are evenly spaced, a container gets at most {fill:%} full.</source>
<translation>Setiap lokasi memiliki ruang {space} untuk kontainer. Jika dikosongkan dengan selang waktu yang tetap, kontainer terisi paling banyak {fill:%}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>With the containers that were set by hand, the plan keeps every rule.</source>
<translation>Dengan kontainer yang ditetapkan secara manual, rencana ini memenuhi semua aturan.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>Buy {n} {n:container|containers} for {price}.</source>
<translation>Membeli {n} kontainer seharga {price}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>Buy no new container.</source>
<translation>Tidak membeli kontainer baru.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>Open {n} new collection {n:site|sites}.</source>
<translation>Membuka {n} titik pengumpulan baru.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>It adds containers at {n} of today's sites.</source>
<translation>Rencana ini menambah kontainer di {n} lokasi yang ada saat ini.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>Today's containers are assumed to cost {cost} a year.</source>
<translation>Biaya kontainer saat ini diasumsikan {cost} per tahun.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>The cost of preparing the new sites is not included.</source>
<translation>Biaya penyiapan titik baru belum termasuk.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>These costs include disposal fees and sales.</source>
<translation>Biaya ini sudah memperhitungkan biaya pembuangan dan hasil penjualan.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>A cost below 0 is an income.</source>
<translation>Biaya di bawah 0 berarti pemasukan.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>That makes {n} cases, because each stream counts separately.</source>
<translation>Seluruhnya ada {n} kasus karena setiap jenis sampah dihitung terpisah.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>Without a new site, the cheapest remedy is {cures}.</source>
<translation>Tanpa lokasi baru, solusi termurahnya adalah {cures}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>In {n} {n:case|cases}, only a new site helps.</source>
<translation>Pada {n} kasus, hanya lokasi baru yang dapat membantu.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>More space at these sites would help, and so would a candidate site nearer to the homes.</source>
<translation>Tambahan ruang di lokasi tersebut akan membantu, begitu pula calon lokasi yang lebih dekat ke rumah.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>With the plan, no container overflows.</source>
<translation>Dengan rencana ini, tidak ada kontainer yang meluap.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>A longer search may find a use for this money.</source>
<translation>Pencarian yang lebih lama mungkin menemukan cara memanfaatkan dana ini.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>The containers were set by hand at: {names}.</source>
<translation>Kontainer ditetapkan secara manual di: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>Each new site takes every stream.</source>
<translation>Setiap lokasi baru menerima semua jenis sampah.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>{name}: {share:%} within {reach} ({today:%} today).</source>
<translation>{name}: {share:%} dalam jangkauan {reach} (saat ini {today:%}).</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>{share:%} have every stream within reach.</source>
<translation>Sebanyak {share:%} memiliki akses ke kontainer untuk semua jenis sampah dalam jangkauan.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>Today, {share} do.</source>
<translation>Saat ini, angkanya {share}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/container_words.py" />
<source>{others} and {last}</source>
<translation>{others} dan {last}</translation>
</message>
<message>
<location filename="../../algorithms/containers/containers.py" />
<source>closes the site</source>
<translation>menutup lokasi</translation>
</message>
<message>
<location filename="../../algorithms/containers/containers.py" />
<source>still overflows</source>
<translation>masih meluap</translation>
</message>
<message>
<location filename="../../algorithms/containers/containers.py" />
<source>more emptyings</source>
<translation>tambah pengosongan</translation>
</message>
<message>
<location filename="../../algorithms/containers/containers.py" />
<source>other sites take waste</source>
<translation>sampah ditampung lokasi lain</translation>
</message>
<message>
<location filename="../../algorithms/containers/containers.py" />
<source>more emptyings and containers</source>
<translation>tambah pengosongan dan kontainer</translation>
</message>
<message>
<location filename="../../algorithms/containers/containers.py" />
<source>more containers</source>
<translation>tambah kontainer</translation>
</message>
<message>
<location filename="../../algorithms/containers/containers.py" />
<source>{stream}: {containers}, every {days} {days:day|days}</source>
<translation>{stream}: {containers}, setiap {days} hari</translation>
</message>
<message>
<location filename="../../algorithms/containers/containers.py" />
<source>{n} new</source>
<translation>{n} baru</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>The size of one container, for each material of a row. Leave this empty to use a field such as “litres”. A container of unknown size is assumed not to overflow.</source>
<translation>Ukuran satu kontainer, untuk setiap material pada suatu baris. Biarkan kosong untuk memakai kolom seperti “litres”. Kontainer yang ukurannya tidak diketahui diasumsikan tidak meluap.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>The area that containers may take up: a field, a number or an expression. Leave this empty to use a field “space”, or else 12 m². It also applies to today's sites, if their layer has the same fields.</source>
<translation>Luas yang boleh ditempati kontainer: kolom, angka, atau ekspresi. Biarkan kosong untuk memakai kolom “space”, atau 12 m² jika kolom itu tidak ada. Ini juga berlaku untuk lokasi saat ini jika lapisannya memiliki kolom yang sama.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>What each new site costs in a year, apart from its containers: a field, a number or an expression. Leave this empty if sites cost nothing.</source>
<translation>Biaya setiap lokasi baru per tahun, di luar kontainernya: kolom, angka, atau ekspresi. Biarkan kosong jika lokasi tidak memerlukan biaya.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>Litres today, of each container</source>
<translation>Liter per kontainer saat ini</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>Space at a site (m²)</source>
<translation>Ruang di lokasi (m²)</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>Yearly site cost</source>
<translation>Biaya tahunan lokasi</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>The container types and their prices (CONTAINER_TYPES) are assumed. They are typical figures, not this town's.</source>
<translation>Tipe kontainer dan harganya (CONTAINER_TYPES) diasumsikan menurut angka lazim, bukan data daerah ini.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>The costs are in euros, not in {sign}, because the container prices are typical ones.</source>
<translation>Biaya dinyatakan dalam euro, bukan {sign}, karena harga kontainer berupa harga acuan.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>“count” is above {n} containers in {features}. Correct it, or rename the field.</source>
<translation>“count” melebihi {n} kontainer pada {features}. Perbaiki, atau ganti nama kolomnya.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>the rows that take each stream: {counts}.</source>
<translation>jumlah baris yang menerima setiap jenis sampah: {counts}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>A table with the columns {columns}. Leave this empty to use typical figures for {starter}.</source>
<translation>Tabel dengan kolom {columns}. Biarkan kosong untuk memakai angka lazim untuk {starter}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>The target shares, and the amounts of waste before measuring, are typical figures (STREAMS).</source>
<translation>Target cakupan dan timbulan sampah sebelum disesuaikan dengan hasil pengukuran memakai angka lazim (STREAMS).</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>The typical prices are euros. They are shown as {sign}, but were not converted.</source>
<translation>Harga lazim dinyatakan dalam euro. Harga itu ditampilkan sebagai {sign}, tetapi tidak dikonversi.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>The typical container prices are in euros, and cannot be added to your sums in {sign}. Give CONTAINER_TYPES with your own prices, or give all sums in euros.</source>
<translation>Harga lazim kontainer dinyatakan dalam euro dan tidak dapat dijumlahkan dengan angka Anda dalam {sign}. Isi CONTAINER_TYPES dengan harga Anda sendiri, atau nyatakan semua angka dalam euro.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>the size of the containers depends on the number of people. Set WEIGHT to the people in each home: a field, or a number such as 2.5.</source>
<translation>ukuran kontainer bergantung pada jumlah penduduk. Isi WEIGHT dengan jumlah penduduk di setiap rumah: kolom, atau angka seperti 2.5.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>The size of {n} of today's containers is not known (EXISTING_LITRES). They are assumed to be large enough, and to cost as much as this type: {type}.</source>
<translation>Ukuran {n} kontainer yang ada saat ini tidak diketahui (EXISTING_LITRES). Kontainer itu diasumsikan cukup besar, dengan biaya yang sama seperti tipe ini: {type}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>EXISTING_LITRES gives {litres} litres in {features}, but containers hold from {least} to {most} litres. Correct the figures. If they are in m³, multiply them by 1000.</source>
<translation>EXISTING_LITRES berisi {litres} liter pada {features}, padahal kontainer menampung {least} sampai {most} liter. Perbaiki angkanya. Jika satuannya m³, kalikan dengan 1000.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>no field says what each site takes (MATERIALS), so all sites are assumed to take {stream}.</source>
<translation>tidak ada kolom yang menyatakan apa yang diterima setiap lokasi (MATERIALS), sehingga semua lokasi diasumsikan menerima {stream}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>{n} of today's sites {n:takes|take} only other waste, and {n:is|are} not counted. To count such waste ({names}), add it to the column “materials” in STREAMS.</source>
<translation>Sebanyak {n} lokasi yang ada saat ini hanya menerima sampah lain dan tidak dihitung. Agar sampah itu ({names}) ikut dihitung, tambahkan ke kolom “materials” pada STREAMS.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>glass, paper and packaging</source>
<translation>kaca, kertas, dan kemasan</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>side-loaded, wheeled and underground</source>
<translation>kontainer muat samping, beroda, dan bawah tanah</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>The amounts of waste and the target shares (STREAMS) are assumed. They are typical figures, not this town's.</source>
<translation>Timbulan sampah dan target cakupan (STREAMS) diasumsikan menurut angka lazim, bukan data daerah ini.</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>this layer has no SPACE, so each of its sites is assumed to have the candidates' median of {n} m².</source>
<translation>lapisan ini tidak memiliki SPACE, sehingga setiap lokasinya diasumsikan seluas median calon lokasi, yaitu {n} m².</translation>
</message>
<message>
<location filename="../../algorithms/containers/equipment.py" />
<source>These are m³</source>
<translation>Satuannya m³</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>The containers of an earlier run, after you have edited them. The tool then only prices and checks this plan. Each row needs site_id, stream, type, count and days.</source>
<translation>Kontainer dari proses sebelumnya, setelah Anda sunting. Alat ini lalu hanya menghitung biaya dan memeriksa rencana tersebut. Setiap baris memerlukan site_id, stream, type, count, dan days.</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>The listed sites get exactly these containers. An example is “stream, type, count, days, site_id | glass, wheeled, 2, 14, 17”. The columns lon and lat can also identify the site.</source>
<translation>Lokasi yang tercantum mendapat kontainer persis seperti ini. Contohnya “stream, type, count, days, site_id | glass, wheeled, 2, 14, 17”. Lokasi juga dapat ditunjuk dengan kolom lon dan lat.</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>Containers to check as they stand</source>
<translation>Kontainer yang diperiksa apa adanya</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>Containers set by hand at some sites</source>
<translation>Kontainer yang ditetapkan manual di lokasi tertentu</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>site_id and the position do not name the same site in {features}. Move the points onto their site, or clear site_id. If the candidates were edited, give the earlier sites as START_PLAN too.</source>
<translation>site_id dan posisi tidak menunjuk lokasi yang sama pada {features}. Pindahkan titik ke lokasinya, atau kosongkan site_id. Jika calon lokasi telah disunting, berikan juga lokasi sebelumnya sebagai START_PLAN.</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>there is no open candidate site and none of today's sites at {features}. Correct the rows, or give their positions as ADDED_SITES.</source>
<translation>tidak ada calon lokasi yang boleh dibuka ataupun lokasi saat ini pada {features}. Perbaiki barisnya, atau berikan posisinya sebagai ADDED_SITES.</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>“count” is not a whole number from 0 to {most} in {features}. Correct it.</source>
<translation>“count” bukan bilangan bulat dari 0 sampai {most} pada {features}. Perbaiki nilainya.</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>“days” needs the days between emptyings in {features}. Fill them in.</source>
<translation>“days” harus berisi selang hari antarpengosongan pada {features}. Lengkapi nilainya.</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>the container type is not allowed for the stream in {features}. Choose another type, or allow it in CONTAINER_TYPES.</source>
<translation>tipe kontainer tidak diizinkan untuk jenis sampahnya pada {features}. Pilih tipe lain, atau izinkan di CONTAINER_TYPES.</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>“days” in {features} differs from another row for the same site and stream. Give both the same.</source>
<translation>“days” pada {features} berbeda dari baris lain untuk lokasi dan jenis sampah yang sama. Samakan keduanya.</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>“{column}” is not known in {features}. Write one of: {names}.</source>
<translation>“{column}” tidak dikenal pada {features}. Tulis salah satu dari: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/given.py" />
<source>this layer lacks the {n:column|columns} {names}. It has: {fields}.</source>
<translation>lapisan ini tidak memiliki kolom {names}. Kolom yang ada: {fields}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>Schools, markets and shops. The layer has a column for each stream, such as “glass”, in kg a year. They bring their waste to the nearest site, but do not count as residents.</source>
<translation>Sekolah, pasar, dan toko. Lapisan ini memiliki satu kolom untuk setiap jenis sampah, misalnya “glass”, dalam kg per tahun. Sampahnya dibawa ke lokasi terdekat, tetapi penghasilnya tidak dihitung sebagai penduduk.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>A table with the columns site_id, stream, and kg_year or fill_day, such as the result of “Measured waste”. The amounts at all other sites are scaled like those at the measured sites.</source>
<translation>Tabel dengan kolom site_id, stream, dan kg_year atau fill_day, misalnya hasil dari “Sampah terukur”. Jumlah sampah di semua lokasi lain disesuaikan dengan perbandingan yang sama seperti di lokasi yang diukur.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>Other producers of waste</source>
<translation>Penghasil sampah lainnya</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>Measured amounts</source>
<translation>Jumlah terukur</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>{n} other {n:producer is|producers are} said to bring {tonnes} tonnes a year.</source>
<translation>{n} penghasil lainnya disebut membawa {tonnes} ton per tahun.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>“{field}” is negative in {features}. Correct them.</source>
<translation>“{field}” bernilai negatif pada {features}. Perbaiki nilainya.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>“fill_day” is too high in {features}. It is a share: write 8 % as 0.08.</source>
<translation>“fill_day” terlalu tinggi pada {features}. Nilainya berupa proporsi: tulis 8 % sebagai 0.08.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>a site and its stream are listed again in {features}. Keep one row for each.</source>
<translation>lokasi dan jenis sampah yang sama tercantum lagi pada {features}. Sisakan satu baris untuk masing-masing.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>“stream” is empty in {features}, whose sites take several streams. Fill it in.</source>
<translation>“stream” kosong pada {features}, padahal lokasinya menerima beberapa jenis sampah. Lengkapi nilainya.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>A cost table has no trips for PRODUCERS. Use streets or straight lines, or clear PRODUCERS.</source>
<translation>Tabel biaya tidak memuat jarak tempuh untuk PRODUCERS. Gunakan jalan atau garis lurus, atau kosongkan PRODUCERS.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>this layer needs a column for each stream ({streams}), with the kg a year. It has: {fields}.</source>
<translation>lapisan ini memerlukan satu kolom untuk setiap jenis sampah ({streams}), berisi kg per tahun. Kolom yang ada: {fields}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>there is no column for {streams}, so these producers are assumed to bring none of it.</source>
<translation>tidak ada kolom untuk {streams}, sehingga penghasil sampah ini diasumsikan tidak membawa sampah tersebut.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>this layer needs the columns site_id, stream, and kg_year or fill_day. It has: {fields}. To make such a table from a log, use “Measured waste”.</source>
<translation>lapisan ini memerlukan kolom site_id, stream, dan kg_year atau fill_day. Kolom yang ada: {fields}. Untuk membuat tabel seperti itu dari catatan pembacaan, gunakan “Sampah terukur”.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>no row has a figure in kg_year or fill_day. Fill them in, or clear MEASURED.</source>
<translation>tidak ada baris yang berisi angka di kg_year atau fill_day. Lengkapi nilainya, atau kosongkan MEASURED.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>no row is for a stream that one of today's sites takes. Check its column “stream”.</source>
<translation>tidak ada baris untuk jenis sampah yang diterima oleh lokasi saat ini. Periksa kolom “stream”.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>{n} {n:row is|rows are} not used, because this plan has no such site or stream: {rows}.</source>
<translation>{n} baris tidak dipakai karena rencana ini tidak memiliki lokasi atau jenis sampah tersebut: {rows}.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>The size of {n} measured {n:container is|containers is} not known (EXISTING_LITRES), so {n:it is|each is} assumed to hold {litres} litres.</source>
<translation>Ukuran {n} kontainer yang diukur isinya tidak diketahui (EXISTING_LITRES), sehingga diasumsikan {litres} liter per kontainer.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>People come to a recycling centre from far away. What it gets beyond its neighbours' waste is assumed to stay with it, and does not raise the amounts elsewhere.</source>
<translation>Warga datang ke pusat daur ulang dari tempat yang jauh. Sampah yang diterimanya di luar sampah warga sekitar diasumsikan tetap masuk ke sana dan tidak menaikkan jumlah di lokasi lain.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>MEASURED describes today's sites. Give today's sites (EXISTING), or clear MEASURED.</source>
<translation>MEASURED berisi data tentang lokasi saat ini. Berikan lokasi saat ini (EXISTING), atau kosongkan MEASURED.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>none of its ids ({ids}) is one of today's sites. Set EXISTING_ID to the field of {today} that has them.</source>
<translation>tidak satu pun ID-nya ({ids}) termasuk lokasi saat ini. Isi EXISTING_ID dengan kolom pada {today} yang memuat ID tersebut.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>its ids fit both “{one}” and “{other}” of {today}, which mean different sites. Set EXISTING_ID to one.</source>
<translation>ID-nya cocok dengan “{one}” maupun “{other}” pada {today}, padahal keduanya menunjuk lokasi yang berbeda. Isi EXISTING_ID dengan salah satunya.</translation>
</message>
<message>
<location filename="../../algorithms/containers/waste.py" />
<source>The measured sites for {stream} get {share:%} of the assumed amount. The amounts at the other sites are scaled in the same way.</source>
<translation>Lokasi yang diukur untuk {stream} menerima {share:%} dari jumlah yang diasumsikan. Jumlah di lokasi lain disesuaikan dengan perbandingan yang sama.</translation>
</message>
<message>
<location filename="../../algorithms/currency.py" />
<source>Prices are assumed to be in {code}. Set CURRENCY to name another currency.</source>
<translation>Harga diasumsikan dalam {code}. Isi CURRENCY untuk menetapkan mata uang lain.</translation>
</message>
<message>
<location filename="../../algorithms/currency.py" />
<source>The currency of the prices is not known. Set CURRENCY to name it.</source>
<translation>Mata uang untuk harga tidak diketahui. Isi CURRENCY untuk menetapkannya.</translation>
</message>
<message>
<location filename="../../algorithms/places/bare_streets.py" />
<source>{share:%} of the residential streets (about {km} km) have no home along them{where}. Homes seem to be missing from the data, and the plan does not count their residents. “Estimate demand” can add them from a population raster or census areas (CENSUS).</source>
<translation>Tidak ada rumah yang tercatat pada {share:%} jalan permukiman (sekitar {km} km){where}. Data rumah diduga belum lengkap, dan penghuni rumah yang belum tercatat tidak dihitung dalam rencana. “Perkirakan kebutuhan” dapat menambahkannya dari raster penduduk atau area sensus (CENSUS).</translation>
</message>
<message>
<location filename="../../algorithms/places/bare_streets.py" />
<source>, such as {names}</source>
<translation>, misalnya pada ruas {names}</translation>
</message>
<message>
<location filename="../../algorithms/places/demand.py" />
<source>Homes (points, buildings or areas)</source>
<translation>Rumah (titik, bangunan, atau area)</translation>
</message>
<message>
<location filename="../../algorithms/places/demand.py" />
<source>The homes that need a site. A building counts at its centre. The people of an area or a grid cell are spread over it.</source>
<translation>Rumah yang memerlukan lokasi. Bangunan dihitung di titik tengahnya. Penduduk suatu area atau sel grid disebar di seluruh area atau sel itu.</translation>
</message>
<message>
<location filename="../../algorithms/places/demand.py" />
<source>People (or another weight)</source>
<translation>Penduduk (atau bobot lain)</translation>
</message>
<message>
<location filename="../../algorithms/places/demand.py" />
<source>How much each home counts: a field, a number or an expression. Leave this empty to use the people that Dropsite has estimated, or else to count each home as 1.</source>
<translation>Bobot setiap rumah: kolom, angka, atau ekspresi. Biarkan kosong untuk memakai jumlah penduduk perkiraan Dropsite; jika tidak ada, setiap rumah dihitung 1.</translation>
</message>
<message>
<location filename="../../algorithms/places/demand.py" />
<source>people are assumed to live evenly spread over {n:the one large area|each of the large areas}.</source>
<translation>penduduk diasumsikan tersebar merata di setiap area yang luas.</translation>
</message>
<message>
<location filename="../../algorithms/places/demand.py" />
<source>The residents of each home are estimated, not counted.</source>
<translation>Jumlah penghuni setiap rumah merupakan perkiraan, bukan hasil pencacahan.</translation>
</message>
<message>
<location filename="../../algorithms/places/demand.py" />
<source>WEIGHT “{text}” is 0 everywhere. Choose another field, or leave it empty.</source>
<translation>WEIGHT “{text}” bernilai 0 di semua fitur. Pilih kolom lain, atau biarkan kosong.</translation>
</message>
<message>
<location filename="../../algorithms/places/demand.py" />
<source>the areas cover {km2} km². That is too much ground for a reach of {reach} m. Plan one part at a time. Or run “Estimate demand” with these areas as CENSUS, and with buildings or streets.</source>
<translation>luas areanya {km2} km². Itu terlalu luas untuk jangkauan {reach} m. Rencanakan bagian demi bagian. Atau, jalankan “Perkirakan kebutuhan” dengan area ini sebagai CENSUS, disertai bangunan atau jalan.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>Today's sites</source>
<translation>Lokasi saat ini</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>The collection sites that are open today. They stay open, and do not count as new sites.</source>
<translation>Titik pengumpulan yang beroperasi saat ini. Lokasi ini tetap dibuka dan tidak dihitung sebagai lokasi baru.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>Material fields (which say what a site takes)</source>
<translation>Kolom material (yang diterima suatu lokasi)</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>One field with lists such as “glass;paper”; or a field for each material, with X, yes or 1; or OpenStreetMap's other_tags. Leave this empty to use a field with a name like “materials”.</source>
<translation>Satu kolom berisi daftar seperti “glass;paper”; atau satu kolom untuk setiap material, berisi X, yes, atau 1; atau other_tags dari OpenStreetMap. Biarkan kosong untuk memakai kolom yang namanya seperti “materials”.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>Further words for yes</source>
<translation>Kata lain untuk ya</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>Other words that mean yes in the material fields. The usual words of many languages are already known.</source>
<translation>Kata lain yang berarti ya dalam kolom material. Kata yang umum dalam banyak bahasa sudah dikenali.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>Join today's containers into one site within (metres)</source>
<translation>Gabungkan kontainer saat ini menjadi satu lokasi dalam jarak (meter)</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>Containers this close together count as one site, with their capacities and materials added up. A candidate this close counts as that site. Leave this empty to join only rows at the same position, or within 15 m in an OpenStreetMap file. -1 keeps all rows apart.</source>
<translation>Kontainer yang sedekat ini dihitung sebagai satu lokasi, dengan kapasitas dan materialnya digabungkan. Calon lokasi yang sedekat ini dianggap sama dengan lokasi itu. Biarkan kosong untuk hanya menggabungkan baris yang posisinya sama, atau yang berjarak sampai 15 m dalam berkas OpenStreetMap. Dengan -1, semua baris tetap terpisah.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>{merged}, so {rows} rows make {n} {n:site|sites}.</source>
<translation>{merged}, sehingga {rows} baris menjadi {n} lokasi.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>Material (only today's sites that take it count)</source>
<translation>Material (hanya lokasi saat ini yang menerimanya yang dihitung)</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>For example “glass”, or a list of materials. Kinds of the material count too, such as glass_bottles. Leave this empty to count all of today's sites.</source>
<translation>Misalnya “glass”, atau daftar material. Ragam material itu juga dihitung, misalnya glass_bottles. Biarkan kosong untuk menghitung semua lokasi saat ini.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>MERGE_WITHIN must be 0 or more, or -1 to keep all rows apart.</source>
<translation>MERGE_WITHIN harus 0 atau lebih, atau -1 agar semua baris tetap terpisah.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>the materials are: {names}.</source>
<translation>materialnya: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>{n} of {all} {all:site|sites} {n:takes|take} {material}.</source>
<translation>{n} dari {all} lokasi menerima {material}.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>rows within {metres} m of each other are one site</source>
<translation>baris yang saling berjarak sampai {metres} m dianggap satu lokasi</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>rows at the same position are one site (set MERGE_WITHIN to -1 to keep them apart)</source>
<translation>baris yang posisinya sama dianggap satu lokasi (atur MERGE_WITHIN ke -1 agar tetap terpisah)</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>some rows form chains in which each is near the next. That makes sites up to {metres} m long, which begin at {features}. Each such site counts at one point only.</source>
<translation>sebagian baris saling berdekatan secara berantai. Akibatnya, terbentuk lokasi sepanjang hingga {metres} m, yang berawal pada {features}. Setiap lokasi seperti itu dihitung di satu titik saja.</translation>
</message>
<message>
<location filename="../../algorithms/places/existing.py" />
<source>{n} of the {all} entries in the list of today's sites {n:has|have} no material on record, and {n:is|are} not counted.</source>
<translation>Sebanyak {n} dari {all} entri dalam daftar lokasi saat ini tidak memiliki catatan material dan tidak dihitung.</translation>
</message>
<message>
<location filename="../../algorithms/places/id_choice.py" />
<source>the ids in {table} could mean the field “{field}” or the feature ids. Set {parameter} to “{fid}” for the feature ids. Or set it to “{field}”, which must have no empty or repeated values.</source>
<translation>ID dalam {table} dapat merujuk ke kolom “{field}” atau ke ID fitur. Isi {parameter} dengan “{fid}” untuk ID fitur. Atau, isi dengan “{field}”, yang nilainya tidak boleh kosong atau berulang.</translation>
</message>
<message>
<location filename="../../algorithms/places/id_choice.py" />
<source>its field “{field}” has the ids of {table}, and is used.</source>
<translation>kolom “{field}” memuat ID dari {table}, sehingga kolom itu dipakai.</translation>
</message>
<message>
<location filename="../../algorithms/places/id_choice.py" />
<source>Use the feature ids</source>
<translation>Pakai ID fitur</translation>
</message>
<message>
<location filename="../../algorithms/places/materials.py" />
<source>{parameter} needs to know what each site takes. Set MATERIALS to the fields that record it, or add a field “materials” with words such as “glass;paper”.</source>
<translation>{parameter} memerlukan data tentang apa yang diterima setiap lokasi. Isi MATERIALS dengan kolom yang mencatatnya, atau tambahkan kolom “materials” berisi kata seperti “glass;paper”.</translation>
</message>
<message>
<location filename="../../algorithms/places/materials.py" />
<source>“{field}” says neither yes nor no to “{name}” or another material in {features}. That counts as no.</source>
<translation>“{field}” tidak menyatakan ya ataupun tidak untuk “{name}” atau material lain pada {features}. Nilai itu dianggap tidak.</translation>
</message>
<message>
<location filename="../../algorithms/places/materials.py" />
<source>“{field}” says what is not taken in {features}, such as “{text}”. List only what is taken there.</source>
<translation>“{field}” menyebutkan apa yang tidak diterima pada {features}, misalnya “{text}”. Cantumkan hanya yang diterima di sana.</translation>
</message>
<message>
<location filename="../../algorithms/places/materials.py" />
<source>MATERIAL is given, but no point has a material. Set MATERIALS to the fields that record them.</source>
<translation>MATERIAL diisi, tetapi tidak ada titik yang memiliki material. Isi MATERIALS dengan kolom yang mencatatnya.</translation>
</message>
<message>
<location filename="../../algorithms/places/materials.py" />
<source>no point accepts “{name}”. The materials here are: {present}.</source>
<translation>tidak ada titik yang menerima “{name}”. Material yang ada di sini: {present}.</translation>
</message>
<message>
<location filename="../../algorithms/places/names.py" />
<source>Leave this empty to use a field with a name like “name” whose values differ from site to site.</source>
<translation>Biarkan kosong untuk memakai kolom yang namanya seperti “name” dan nilainya berbeda di setiap lokasi.</translation>
</message>
<message>
<location filename="../../algorithms/places/names.py" />
<source>Name field of today's sites</source>
<translation>Kolom nama lokasi saat ini</translation>
</message>
<message>
<location filename="../../algorithms/places/names.py" />
<source>Streets for names and maps only</source>
<translation>Jalan untuk penamaan dan peta saja</translation>
</message>
<message>
<location filename="../../algorithms/places/names.py" />
<source>These streets give the new sites their names, and are the background of the report's maps. Leave this empty to use the streets that people travel on.</source>
<translation>Jalan ini dipakai untuk menamai lokasi baru dan menjadi latar peta dalam laporan. Biarkan kosong untuk memakai jalan yang dilalui penduduk.</translation>
</message>
<message>
<location filename="../../algorithms/places/names.py" />
<source>Street name field</source>
<translation>Kolom nama jalan</translation>
</message>
<message>
<location filename="../../algorithms/places/names.py" />
<source>Leave this empty to use a field with a name like “name”.</source>
<translation>Biarkan kosong untuk memakai kolom yang namanya seperti “name”.</translation>
</message>
<message>
<location filename="../../algorithms/places/names.py" />
<source>Name field of the candidates</source>
<translation>Kolom nama calon lokasi</translation>
</message>
<message>
<location filename="../../algorithms/places/site_names.py" />
<source>plot {id}</source>
<translation>calon lokasi {id}</translation>
</message>
<message>
<location filename="../../algorithms/plain_words.py" />
<source>“{text}”</source>
<translation>“{text}”</translation>
</message>
<message>
<location filename="../../algorithms/plain_words.py" />
<source>none</source>
<translation>tidak ada</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>This plan is not proven to be the best, but it is within {gap} of the best possible plan.</source>
<translation>Rencana ini belum terbukti sebagai yang terbaik, tetapi selisihnya paling banyak {gap} dari rencana terbaik yang mungkin.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>The aim is the greatest expected use of the sites. This plan reaches {objective}.</source>
<translation>Tujuannya adalah perkiraan pemakaian lokasi yang setinggi-tingginya. Rencana ini mencapai {objective}.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>Its score is {objective}. No plan can do better than {bound}.</source>
<translation>Skornya {objective}. Tidak ada rencana yang dapat lebih baik daripada {bound}.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>{gap}, with sites kept</source>
<translation>{gap}, dengan lokasi dipertahankan</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>proven</source>
<translation>terbukti</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>is the most that a better plan could gain</source>
<translation>peningkatan terbesar yang mungkin dicapai rencana yang lebih baik</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>Containers were set by hand. The plan is priced and checked, but a better one may exist.</source>
<translation>Kontainer ditetapkan secara manual. Rencana ini telah dihitung biayanya dan diperiksa, tetapi mungkin ada yang lebih baik.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>The search kept the other sites, and added at most {n} {n:site|sites} nearby.</source>
<translation>Pencarian mempertahankan lokasi lainnya dan menambah paling banyak {n} lokasi di dekatnya.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>Within these limits, no plan is more than {gap} better.</source>
<translation>Dalam batas ini, tidak ada rencana yang unggul lebih dari {gap}.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>This order is proven optimal. No other order of these sites does better.</source>
<translation>Urutan ini terbukti optimal. Tidak ada urutan lain yang lebih baik untuk lokasi-lokasi ini.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>This plan is proven optimal. Under these rules, no plan has cheaper containers and emptying.</source>
<translation>Rencana ini terbukti optimal. Dengan aturan ini, tidak ada rencana yang kontainer dan pengosongannya lebih murah.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>This plan is proven optimal. Under these rules, no other plan on these candidate sites does better.</source>
<translation>Rencana ini terbukti optimal. Dengan aturan dan calon lokasi ini, tidak ada rencana lain yang lebih baik.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>No round serves more people. It is not proven that this is the shortest round that serves as many.</source>
<translation>Tidak ada rute keliling yang melayani lebih banyak penduduk. Belum terbukti bahwa inilah rute keliling terpendek yang melayani sebanyak itu.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>No plan does better on the main aim. A second aim, such as shorter trips, might still be improved.</source>
<translation>Tidak ada rencana yang lebih baik dalam hal tujuan utama. Tujuan kedua, misalnya jarak tempuh yang lebih pendek, mungkin masih dapat diperbaiki.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>This plan is the best that was found. It is not proven optimal.</source>
<translation>Rencana ini adalah yang terbaik yang ditemukan, tetapi belum terbukti optimal.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>This plan is not proven optimal, but a better plan could gain at most {gap}.</source>
<translation>Rencana ini belum terbukti optimal, tetapi rencana yang lebih baik hanya dapat meningkatkan hasilnya paling banyak {gap}.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>Every plan needs at least {n} new sites.</source>
<translation>Rencana apa pun memerlukan sedikitnya {n} lokasi baru.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>No plan serves more than {n} {people}.</source>
<translation>Tidak ada rencana yang melayani lebih dari {n} {people}.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>No plan can cost less than {bound} a year.</source>
<translation>Biaya rencana apa pun tidak mungkin kurang dari {bound} per tahun.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>Before disposal fees and sales, this plan costs {cost} a year, and no plan can cost less than {bound}.</source>
<translation>Sebelum biaya pembuangan dan hasil penjualan, biaya rencana ini {cost} per tahun, dan tidak ada rencana yang biayanya kurang dari {bound}.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>The score weighs the length of the round against the people who are left out. A lower score is better.</source>
<translation>Skor ini menimbang panjang rute keliling terhadap penduduk yang tidak terlayani. Makin rendah skornya, makin baik.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>Checked</source>
<translation>Diperiksa</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>but not optimised, since containers were set by hand</source>
<translation>tetapi tidak dioptimalkan, karena ada kontainer yang ditetapkan manual</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>Proven</source>
<translation>Terbukti</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>to be the best small change to the earlier plan</source>
<translation>sebagai perubahan kecil terbaik atas rencana sebelumnya</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>{what}, with the earlier sites kept</source>
<translation>{what}, dengan lokasi sebelumnya dipertahankan</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>Not proven</source>
<translation>Belum terbukti</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>to be the best plan</source>
<translation>sebagai rencana terbaik</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>at most above the best possible plan</source>
<translation>selisih maksimal dari rencana terbaik yang mungkin</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>The search kept the other sites, and added containers only nearby.</source>
<translation>Pencarian mempertahankan lokasi lainnya dan hanya menambah kontainer di dekatnya.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>The search kept at least {n} {n:site|sites} of the earlier plan.</source>
<translation>Pencarian mempertahankan sedikitnya {n} lokasi dari rencana sebelumnya.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>Within these limits, no plan does better.</source>
<translation>Dalam batas ini, tidak ada rencana yang lebih baik.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>The score is the sum of everyone's trips.</source>
<translation>Skor ini adalah jumlah jarak tempuh semua orang.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>The score is the number served, added up over the years.</source>
<translation>Skor ini adalah banyaknya yang terlayani, dijumlahkan untuk semua tahun.</translation>
</message>
<message>
<location filename="../../algorithms/proof.py" />
<source>to be the best on the main aim</source>
<translation>sebagai yang terbaik untuk tujuan utama</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Measured waste</source>
<translation>Sampah terukur</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>How much waste does each site really get?</source>
<translation>Berapa banyak sampah yang sebenarnya masuk ke setiap lokasi?</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Reads a log of weighings or fill readings. For each site it gives the amount of waste, how much that varies, and the longest safe time between emptyings. It finds the emptyings itself, and leaves out gaps, spikes and stuck sensors.</source>
<translation>Membaca catatan penimbangan atau pembacaan keterisian. Untuk setiap lokasi, alat ini memberikan jumlah sampah, besar variasinya, dan selang pengosongan terlama yang masih aman. Alat ini mengenali sendiri setiap pengosongan, serta melewati data yang terputus, lonjakan, dan sensor yang macet.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Give its result to “Container plan” as the measured amounts.</source>
<translation>Berikan hasilnya kepada “Rencana kontainer” sebagai jumlah terukur.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>sensor,weighing,readings,fill level,rate,log,waste</source>
<translation>sensor,penimbangan,pembacaan,keterisian,laju,catatan,sampah,timbulan</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>A table with one row for each reading. A wide table also works, with one column for each site or for each date.</source>
<translation>Tabel dengan satu baris untuk setiap pembacaan. Tabel melebar juga dapat dipakai, dengan satu kolom untuk setiap lokasi atau setiap tanggal.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>You can leave this empty if the name of the column says what the readings are.</source>
<translation>Isian ini boleh kosong jika nama kolomnya sudah menunjukkan jenis pembacaan.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Leave this empty to have the column recognised.</source>
<translation>Biarkan kosong agar kolomnya dikenali otomatis.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Leave this empty to use 100 for per cent, 0 for a distance, and each site's heaviest weighing for kilograms.</source>
<translation>Biarkan kosong untuk memakai 100 bagi persen, 0 bagi jarak, dan hasil timbangan terberat setiap lokasi bagi kilogram.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Only for distances. Leave this empty to use what each sensor usually reads after an emptying.</source>
<translation>Hanya untuk jarak. Biarkan kosong untuk memakai nilai yang biasa terbaca oleh setiap sensor setelah pengosongan.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>For dates such as 01/02/2024, if the log does not show which part is the day.</source>
<translation>Untuk tanggal seperti 01/02/2024, jika catatan tidak menunjukkan bagian mana yang merupakan hari.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Log of readings</source>
<translation>Catatan pembacaan</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>The readings are</source>
<translation>Pembacaan berupa</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Site field</source>
<translation>Kolom lokasi</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Date field</source>
<translation>Kolom tanggal</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Reading field</source>
<translation>Kolom pembacaan</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Stream field</source>
<translation>Kolom jenis sampah</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>The waste stream, such as “glass”, if the log does not name it.</source>
<translation>Jenis sampah, misalnya “glass”, jika catatan tidak menyebutkannya.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Reading of a full container</source>
<translation>Pembacaan saat kontainer penuh</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Reading of an empty container</source>
<translation>Pembacaan saat kontainer kosong</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Order of day and month</source>
<translation>Urutan hari dan bulan</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>A row for each site and stream.</source>
<translation>Satu baris untuk setiap lokasi dan jenis sampah.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Sites and streams that have an amount</source>
<translation>Lokasi dan jenis sampah yang jumlah sampahnya diketahui</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Sites and streams that cannot be judged</source>
<translation>Lokasi dan jenis sampah yang tidak dapat dinilai</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Reading the log…</source>
<translation>Membaca catatan…</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>the readings are shares, so 1 is full.</source>
<translation>pembacaannya berupa proporsi, sehingga 1 berarti penuh.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>the readings hardly go above {n}, which is very low for per cent. Set FULL to the reading of a full container. Set it to 100 if the readings are per cent.</source>
<translation>pembacaannya hampir tidak pernah melebihi {n}, yang sangat rendah untuk persen. Isi FULL dengan pembacaan saat kontainer penuh. Isi dengan 100 jika pembacaannya memang dalam persen.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>kg at an emptying</source>
<translation>kg saat pengosongan</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Per cent full</source>
<translation>Persen keterisian</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Distance from a sensor</source>
<translation>Jarak dari sensor</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>As the dates show it</source>
<translation>Sesuai dengan data tanggal</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Day, month, year</source>
<translation>Hari, bulan, tahun</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Month, day, year</source>
<translation>Bulan, hari, tahun</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>Year, month, day</source>
<translation>Tahun, bulan, hari</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>nothing says whether the readings are kilograms, per cent or distances. Set KIND.</source>
<translation>tidak ada petunjuk apakah pembacaannya berupa kilogram, persen, atau jarak. Isi KIND.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>EMPTY is for distances, and must be more than FULL.</source>
<translation>EMPTY dipakai untuk jarak dan harus lebih besar daripada FULL.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>most of its dates cannot be read, such as “{date}”. Check TIME_FIELD.</source>
<translation>sebagian besar tanggalnya tidak terbaca, misalnya “{date}”. Periksa TIME_FIELD.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>{n} {n:reading is|readings are} left out, because the date cannot be read: {dates}. If its letters are wrong, set ENCODING.</source>
<translation>{n} pembacaan dilewati karena tanggalnya tidak terbaca: {dates}. Jika hurufnya salah, atur ENCODING.</translation>
</message>
<message>
<location filename="../../algorithms/readings/measured_waste.py" />
<source>{n} {n:reading is|readings are} left out, for lack of a site or a usable number.</source>
<translation>{n} pembacaan dilewati karena tidak ada lokasi atau angka yang dapat dipakai.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>It has too few readings.</source>
<translation>Pembacaannya terlalu sedikit.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Its readings hardly ever change. The sensor may be stuck.</source>
<translation>Pembacaannya hampir tidak pernah berubah. Sensornya mungkin macet.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Its readings jump up and down at random, or lie outside the container.</source>
<translation>Pembacaannya naik turun secara acak atau berada di luar ukuran kontainer.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>No emptying was found, so its depth is not known. Set EMPTY.</source>
<translation>Tidak ditemukan pengosongan, sehingga kedalamannya tidak diketahui. Isi EMPTY.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Its readings show no waste coming in.</source>
<translation>Pembacaannya tidak menunjukkan adanya sampah yang masuk.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>{share:%} a day</source>
<translation>{share:%} per hari</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>The readings give an amount for {n} of {all} sites. A typical container fills by {rate}.</source>
<translation>Dari pembacaan, jumlah sampah diketahui untuk {n} dari {all} lokasi. Isi kontainer umumnya bertambah {rate}.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>{n} {n:amount is|amounts are} rough, because the readings are few or uneven.</source>
<translation>Sebanyak {n} angka masih kasar karena pembacaannya sedikit atau tidak merata.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>The variation shows how much the amount differs from one emptying to the next. After the safe number of days, a container is full in only one case out of twenty.</source>
<translation>Variasi menunjukkan seberapa besar perbedaan jumlah sampah dari satu pengosongan ke pengosongan berikutnya. Setelah selang hari yang aman, kontainer penuh hanya pada satu dari dua puluh kejadian.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>{n} kg a year</source>
<translation>{n} kg per tahun</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>The readings give no amount for any site.</source>
<translation>Dari pembacaan, jumlah sampah tidak dapat diketahui untuk lokasi mana pun.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>The readings give an amount for {n} of {all} sites. A typical site gets {rate}.</source>
<translation>Dari pembacaan, jumlah sampah diketahui untuk {n} dari {all} lokasi. Satu lokasi umumnya menerima {rate}.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Amount</source>
<translation>Jumlah sampah</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Variation</source>
<translation>Variasi</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Emptyings</source>
<translation>Pengosongan</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Safe days</source>
<translation>Selang aman (hari)</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Days of readings</source>
<translation>Hari pembacaan</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Reliability</source>
<translation>Keandalan</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>The amounts</source>
<translation>Jumlah sampah</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>The amounts are based on the blue dots. The grey dots are not used. An orange mark is an emptying.</source>
<translation>Jumlah sampah dihitung dari titik biru. Titik abu-abu tidak dipakai. Tanda jingga menunjukkan pengosongan.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>The readings</source>
<translation>Hasil pembacaan</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Each stream at a site counts separately.</source>
<translation>Setiap jenis sampah di satu lokasi dihitung tersendiri.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>{n} {n:site|sites} cannot be judged: {names}.</source>
<translation>Sebanyak {n} lokasi tidak dapat dinilai: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>{n:site has|sites have} an amount</source>
<translation>lokasi diketahui jumlah sampahnya</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>emptyings were found</source>
<translation>pengosongan ditemukan</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>days between emptyings are safe, depending on the site</source>
<translation>hari selang pengosongan yang aman, bergantung pada lokasi</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>good</source>
<translation>baik</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>rough</source>
<translation>kasar</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>cannot be judged</source>
<translation>tidak dapat dinilai</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Each dot is a weighing, in kg.</source>
<translation>Setiap titik adalah satu penimbangan, dalam kg.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Each dot is a reading, in per cent full.</source>
<translation>Setiap titik adalah satu pembacaan, dalam persen keterisian.</translation>
</message>
<message>
<location filename="../../algorithms/readings/usage_report.py" />
<source>Sites that cannot be judged</source>
<translation>Lokasi yang tidak dapat dinilai</translation>
</message>
<message>
<location filename="../../algorithms/readings/waste_log.py" />
<source>it is not clear which column holds the readings. Set VALUE_FIELD to one of: {fields}.</source>
<translation>tidak jelas kolom mana yang berisi pembacaan. Isi VALUE_FIELD dengan salah satu dari: {fields}.</translation>
</message>
<message>
<location filename="../../algorithms/readings/waste_log.py" />
<source>no column names the sites. Set SITE_FIELD to one of: {fields}.</source>
<translation>tidak ada kolom yang menyebutkan lokasi. Isi SITE_FIELD dengan salah satu dari: {fields}.</translation>
</message>
<message>
<location filename="../../algorithms/readings/waste_log.py" />
<source>most of its readings are no numbers, or have no site. Check VALUE_FIELD and SITE_FIELD.</source>
<translation>sebagian besar pembacaannya bukan angka atau tidak memiliki lokasi. Periksa VALUE_FIELD dan SITE_FIELD.</translation>
</message>
<message>
<location filename="../../algorithms/readings/waste_log.py" />
<source>no column holds dates. Set TIME_FIELD to one of: {fields}.</source>
<translation>tidak ada kolom yang berisi tanggal. Isi TIME_FIELD dengan salah satu dari: {fields}.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>The search is exact. No other rectangle ranks higher.</source>
<translation>Pencarian ini eksak. Tidak ada persegi panjang lain yang peringkatnya lebih tinggi.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>The {n} worst of {count} regions with {site}.</source>
<translation>Inilah {n} yang terburuk dari {count} kawasan yang {site}.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>A region is a rectangle with the area of a square of {side} m. No two regions overlap. A region without a site can still be close to a site just outside it, so the list gives the distance to the nearest site.</source>
<translation>Kawasan adalah persegi panjang yang luasnya sama dengan persegi bersisi {side} m. Tidak ada kawasan yang tumpang tindih. Kawasan tanpa lokasi bisa saja dekat dengan lokasi yang berada tepat di luarnya, sehingga daftar ini mencantumkan jarak ke lokasi terdekat.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Region</source>
<translation>Kawasan</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Sites in it</source>
<translation>Lokasi di dalamnya</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>No region has any people in it.</source>
<translation>Tidak ada kawasan yang berpenduduk.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>no site for {material}</source>
<translation>tidak memiliki lokasi untuk {material}</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>no site</source>
<translation>tidak memiliki lokasi</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Of the {n} worst served regions, {empty} {empty:has|have} {site}.</source>
<translation>Dari {n} kawasan dengan layanan terburuk, {empty} di antaranya {site}.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>{n} {n:region has|regions have} {site}.</source>
<translation>Sebanyak {n} kawasan {site}.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>The worst of {count} regions with {site}.</source>
<translation>Inilah yang terburuk dari {count} kawasan yang {site}.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>the middle of a region's homes</source>
<translation>titik tengah rumah-rumah di setiap kawasan</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>a region's middle</source>
<translation>titik tengah kawasan</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>The positions, and the straight-line distances to the nearest site, are measured from {middle}.</source>
<translation>Posisi dan jarak garis lurus ke lokasi terdekat diukur dari {middle}.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Where a site is needed first</source>
<translation>Tempat yang paling membutuhkan lokasi</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Regions</source>
<translation>Kawasan</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>more than {count}</source>
<translation>lebih dari {count}</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>The listed regions have a population of {people}. The first region has {first}.</source>
<translation>Jumlah penduduk kawasan yang tercantum adalah {people} jiwa. Kawasan pertama berpenduduk {first} jiwa.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>regions with no site</source>
<translation>kawasan tanpa lokasi</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Latitude, longitude</source>
<translation>Lintang, bujur</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Score (lower is worse)</source>
<translation>Skor (makin rendah, makin buruk)</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Nearest site</source>
<translation>Lokasi terdekat</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>If two regions have the same score, the more densely inhabited one comes first.</source>
<translation>Jika skor dua kawasan sama, kawasan yang lebih padat penduduknya didahulukan.</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>{people} in the {n} worst</source>
<translation>{people} di {n} kawasan terburuk</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>in all {n} regions</source>
<translation>di seluruh {n} kawasan</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Close up</source>
<translation>Peta detail</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_result.py" />
<source>Region {n}</source>
<translation>Kawasan {n}</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_styles.py" />
<source>The {n} worst {n:region|regions}</source>
<translation>{n} kawasan terburuk</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_styles.py" />
<source>Suggested point</source>
<translation>Titik usulan</translation>
</message>
<message>
<location filename="../../algorithms/regions/region_styles.py" />
<source>Further regions</source>
<translation>Kawasan lainnya</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Underserved regions</source>
<translation>Kawasan kurang terlayani</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Which areas need a site first?</source>
<translation>Kawasan mana yang paling membutuhkan lokasi?</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>This tool needs no list of candidate sites. It lays a grid over the study area, and tries every rectangle that is about one walk across. It then ranks the rectangles that today's sites serve worst. The regions never overlap.</source>
<translation>Alat ini tidak memerlukan daftar calon lokasi. Alat ini membentangkan grid di atas area kajian dan mencoba setiap persegi panjang yang lebarnya kira-kira satu jarak berjalan kaki. Persegi panjang yang paling buruk dilayani oleh lokasi saat ini lalu diberi peringkat. Kawasan tidak pernah tumpang tindih.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>If you give a population, empty land is never proposed, and the denser of two equal regions comes first. If you give the material fields, you can ask for one material, or weigh all materials together.</source>
<translation>Jika Anda memberikan data penduduk, lahan tak berpenghuni tidak pernah diusulkan, dan dari dua kawasan yang setara, yang lebih padat didahulukan. Jika Anda memberikan kolom material, Anda dapat memilih satu material atau menimbang semua material sekaligus.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>The suggested points, one in each region, can be the candidates of any siting tool.</source>
<translation>Titik usulan, satu di setiap kawasan, dapat dijadikan calon lokasi untuk alat pemilihan lokasi mana pun.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>gaps,accessibility,priority,grid,raster,materials,depots,waste,recycling</source>
<translation>kesenjangan,aksesibilitas,prioritas,grid,raster,material,depo,sampah,daur ulang,tps</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Study area</source>
<translation>Area kajian</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>The regions lie inside these polygons. Leave this empty to use the area around the homes.</source>
<translation>Kawasan terletak di dalam poligon ini. Biarkan kosong untuk memakai area di sekitar rumah.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>The collection sites that are open today.</source>
<translation>Titik pengumpulan yang beroperasi saat ini.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Reach (metres)</source>
<translation>Jangkauan (meter)</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>A region has the area of a square with this side. None of its sides is twice as long.</source>
<translation>Luas kawasan sama dengan luas persegi dengan sisi sepanjang ini. Tidak ada sisi kawasan yang mencapai dua kali panjang itu.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Homes (points, buildings or census areas)</source>
<translation>Rumah (titik, bangunan, atau area sensus)</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>The people of a polygon that is larger than a cell are spread over its area. All other features count at their centre.</source>
<translation>Penduduk pada poligon yang lebih besar daripada satu sel disebar di seluruh luasnya. Semua fitur lain dihitung di titik tengahnya.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Streets (for the report)</source>
<translation>Jalan (untuk laporan)</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>The streets give the regions their names, and are the background of the maps. They do not affect the search.</source>
<translation>Jalan dipakai untuk menamai kawasan dan menjadi latar peta. Jalan tidak memengaruhi pencarian.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Rank by</source>
<translation>Peringkat menurut</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>The region with the lowest value comes first. The rankings by person and by density need a population.</source>
<translation>Kawasan dengan nilai terendah didahulukan. Peringkat per orang dan menurut kepadatan memerlukan data penduduk.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Share of cells with a site (SA)</source>
<translation>Proporsi sel yang memiliki lokasi (SA)</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Sites for each person (PL)</source>
<translation>Lokasi per orang (PL)</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Access to all materials (IE)</source>
<translation>Akses untuk semua material (IE)</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Access to all materials, by population density</source>
<translation>Akses untuk semua material, menurut kepadatan penduduk</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Number of regions</source>
<translation>Jumlah kawasan</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Leave this empty to list every region that has no site. If all regions have one, the ten worst are listed.</source>
<translation>Biarkan kosong untuk mencantumkan setiap kawasan yang tidak memiliki lokasi. Jika semua kawasan memilikinya, sepuluh yang terburuk dicantumkan.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Cell size (metres)</source>
<translation>Ukuran sel (meter)</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>The side of a grid cell.</source>
<translation>Panjang sisi sel grid.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>The regions, numbered by priority.</source>
<translation>Kawasan, diberi nomor menurut prioritas.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Suggested points</source>
<translation>Titik usulan</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>A point among the people of each region.</source>
<translation>Satu titik di tengah penduduk setiap kawasan.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>For each cell, the value of the region around it.</source>
<translation>Untuk setiap sel, nilai kawasan di sekitarnya.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Regions listed</source>
<translation>Kawasan yang dicantumkan</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Give a STUDY_AREA, or give homes (DEMAND) around which it can be drawn.</source>
<translation>Berikan STUDY_AREA, atau berikan rumah (DEMAND) agar area kajian dapat digambar di sekitarnya.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>no feature has a usable position. Check the layer's geometry and its CRS.</source>
<translation>tidak ada fitur yang posisinya dapat dipakai. Periksa geometri dan CRS lapisan.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>No materials are recorded, so all sites are assumed to take the same material.</source>
<translation>Tidak ada catatan material, sehingga semua lokasi diasumsikan menerima material yang sama.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Both DEMAND and POPULATION_RASTER are given. Clear one of them.</source>
<translation>DEMAND dan POPULATION_RASTER sama-sama diisi. Kosongkan salah satunya.</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Indicator</source>
<translation>Indikator</translation>
</message>
<message>
<location filename="../../algorithms/regions/underserved_regions.py" />
<source>Homes</source>
<translation>Rumah</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>The language of the papers and the layers: en, de, es or id. Leave this empty to use the language of QGIS.</source>
<translation>Bahasa dokumen dan lapisan: en, de, es, atau id. Biarkan kosong untuk memakai bahasa QGIS.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Leave this empty to use the project's title, or else the name of the homes' file.</source>
<translation>Biarkan kosong untuk memakai judul proyek, atau nama berkas rumah jika proyek tidak berjudul.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>This text is added to the rights that the layers' metadata name. OpenStreetMap is credited where its data is recognised.</source>
<translation>Teks ini ditambahkan pada keterangan hak dalam metadata lapisan. OpenStreetMap disebut sebagai sumber jika datanya dikenali.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Language of the papers</source>
<translation>Bahasa dokumen</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>For example € or CHF. Leave this empty to use the currency of the typical prices, or of the country.</source>
<translation>Misalnya € atau CHF. Biarkan kosong untuk memakai mata uang harga lazim atau mata uang negara setempat.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Name of the town</source>
<translation>Nama kota</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Name of the plan</source>
<translation>Nama rencana</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Leave this empty to use the name of the tool.</source>
<translation>Biarkan kosong untuk memakai nama alat.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>For example “pupils”. Leave this empty to say “residents”, or “homes” if there is no weight.</source>
<translation>Misalnya “siswa”. Biarkan kosong untuk memakai kata “penduduk”, atau “rumah” jika tidak ada bobot.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Credit for the data</source>
<translation>Keterangan sumber data</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Report</source>
<translation>Laporan</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>A paper for the council. It opens in a browser without internet, and prints on A4.</source>
<translation>Dokumen untuk DPRD. Dapat dibuka di peramban tanpa internet dan dicetak pada kertas A4.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Report to edit</source>
<translation>Laporan untuk disunting</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>The report as a text document, for Word or LibreOffice.</source>
<translation>Laporan dalam bentuk dokumen teks, untuk Word atau LibreOffice.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Every site and every home, with all their columns. It is not for publication.</source>
<translation>Semua lokasi dan semua rumah, dengan seluruh kolomnya. Tidak untuk dipublikasikan.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Writing the layers…</source>
<translation>Menulis lapisan…</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Currency</source>
<translation>Mata uang</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Extent of the report's map</source>
<translation>Bentang peta dalam laporan</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Leave this empty to show where most people live, with insets for outlying parts.</source>
<translation>Biarkan kosong untuk menampilkan tempat tinggal sebagian besar penduduk, dengan peta sisipan untuk kawasan di luar peta utama.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>What the weight counts</source>
<translation>Yang dihitung oleh bobot</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Full lists</source>
<translation>Daftar lengkap</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>MAP_EXTENT is empty, or lies far from the town. Write it as “west,east,south,north [EPSG:4326]”.</source>
<translation>MAP_EXTENT kosong atau terletak jauh dari kota. Tulis sebagai “barat,timur,selatan,utara [EPSG:4326]”.</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Writing the report…</source>
<translation>Menulis laporan…</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>by the table of travel costs</source>
<translation>menurut tabel biaya perjalanan</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>in a straight line</source>
<translation>menurut garis lurus</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>along the streets</source>
<translation>menyusuri jalan</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>on foot along the streets</source>
<translation>dengan berjalan kaki menyusuri jalan</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>by bicycle</source>
<translation>dengan sepeda</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>by car</source>
<translation>dengan mobil</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>along the streets that trucks may use</source>
<translation>menyusuri jalan yang boleh dilalui truk</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>Method</source>
<translation>Metode</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>latitude {y}, longitude {x}</source>
<translation>lintang {y}, bujur {x}</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>yes</source>
<translation>ya</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>no</source>
<translation>tidak</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>features {ids}</source>
<translation>fitur {ids}</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>{n} features</source>
<translation>{n} fitur</translation>
</message>
<message>
<location filename="../../algorithms/report_parameters.py" />
<source>by an expression</source>
<translation>menurut ekspresi</translation>
</message>
<message>
<location filename="../../algorithms/routes/calendar.py" />
<source>“{name}” is not a time of day in {features}. Write it as 08:00.</source>
<translation>“{name}” tidak berisi jam pada {features}. Tulis seperti 08:00.</translation>
</message>
<message>
<location filename="../../algorithms/routes/calendar.py" />
<source>{name} “{text}” is not a list of days. Write their numbers, such as 6 7, or Sat Sun.</source>
<translation>{name} “{text}” bukan daftar hari. Tulis nomor harinya, misalnya 6 7, atau Sabtu Minggu.</translation>
</message>
<message>
<location filename="../../algorithms/routes/calendar.py" />
<source>{name} names days of the week, so DAYS must be whole weeks, such as 7 or 14. It is {n}.</source>
<translation>{name} menyebut nama hari, sehingga DAYS harus berupa minggu penuh, misalnya 7 atau 14. Nilainya sekarang {n}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/calendar.py" />
<source>{name} “{text}” is not a time of day. Write it as 06:30.</source>
<translation>{name} “{text}” bukan penulisan jam. Tulis seperti 06:30.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Collection routes</source>
<translation>Rute pengangkutan</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>How many trucks, and which way do they go?</source>
<translation>Berapa truk yang diperlukan, dan lewat mana?</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Plans the routes for all waste streams. It uses as few trucks, or as cheap trucks, as possible, with little driving and working days of similar length. A truck unloads as often as needed, and returns empty within its shift. In a cycle of several days, the tool also chooses the days for each stop.</source>
<translation>Merencanakan rute untuk semua jenis sampah. Alat ini memakai truk sesedikit atau semurah mungkin, dengan waktu berkendara yang singkat dan lama kerja harian yang seimbang. Truk membongkar muatan sesering yang diperlukan dan kembali dalam keadaan kosong sebelum sifnya berakhir. Dalam siklus beberapa hari, alat ini juga memilih hari untuk setiap perhentian.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>If no truck can reach a stop, hold its waste or fit it into a shift, the stop is listed with the reason. The routes are checked against every rule, but are not proven to be the best.</source>
<translation>Jika tidak ada truk yang dapat mencapai suatu perhentian, menampung sampahnya, atau melayaninya dalam satu sif, perhentian itu dicantumkan beserta alasannya. Rute diperiksa terhadap semua aturan, tetapi belum terbukti sebagai yang terbaik.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>routes,trucks,vehicle routing,vrp,fleet,shift,schedule,emptying,gpx,waste,collection</source>
<translation>rute,truk,rute kendaraan,vrp,armada,sif,jadwal,pengosongan,gpx,sampah,pengangkutan,ritase</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>A map, the stops and the directions for each truck and day.</source>
<translation>Peta, perhentian, dan petunjuk arah untuk setiap truk dan hari.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Schedule</source>
<translation>Jadwal</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Each route's stops, with times and loads.</source>
<translation>Perhentian setiap rute, beserta waktu dan muatannya.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Stops left out</source>
<translation>Perhentian tidak terlayani</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Each stop that is on no route, with the reason.</source>
<translation>Setiap perhentian yang tidak masuk rute mana pun, beserta alasannya.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Routes</source>
<translation>Rute</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>A line for each truck and day.</source>
<translation>Satu garis untuk setiap truk dan hari.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Drivers' sheets</source>
<translation>Lembar pengemudi</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Routes for a navigator</source>
<translation>Rute untuk alat navigasi</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>A track for each route, and the stops as waypoints.</source>
<translation>Satu jalur untuk setiap rute, dengan perhentian sebagai titik singgah.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Days in the cycle</source>
<translation>Jumlah hari dalam siklus</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Trucks, of all types</source>
<translation>Jumlah truk dari semua tipe</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Minutes of driving in the cycle</source>
<translation>Menit berkendara dalam siklus</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Minutes of work in the cycle</source>
<translation>Menit kerja dalam siklus</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>The share of the trucks' shifts that the routes fill</source>
<translation>Proporsi sif truk yang terpakai untuk rute</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Metres driven in the cycle</source>
<translation>Meter yang ditempuh dalam siklus</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Cost of one cycle, including its share of owning the trucks</source>
<translation>Biaya satu siklus, termasuk bagiannya dari biaya kepemilikan truk</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Cost of a year, if both prices are given. For a container plan, it is that plan's whole cost, with the routes in place of its price for emptying the routed stops</source>
<translation>Biaya setahun, jika kedua harga diberikan. Untuk rencana kontainer, ini adalah seluruh biaya rencana itu, dengan biaya rute sebagai pengganti biaya pengosongan perhentian yang dilayani</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>The container plan's own yearly cost of emptying, which the routes replace</source>
<translation>Biaya pengosongan tahunan menurut rencana kontainer, yang digantikan oleh biaya rute</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>The fewest minutes of driving that any routes for these stops could take</source>
<translation>Batas bawah menit berkendara untuk rute apa pun bagi perhentian ini</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>The fewest trucks that any routes for these stops could take</source>
<translation>Batas bawah jumlah truk untuk rute apa pun bagi perhentian ini</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>The trucks of today's routes</source>
<translation>Jumlah truk pada rute saat ini</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Minutes of work in today's routes</source>
<translation>Menit kerja pada rute saat ini</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Metres driven in today's routes</source>
<translation>Meter yang ditempuh pada rute saat ini</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Always “feasible”, because routes are not proven best</source>
<translation>Selalu “feasible” (layak), karena rute tidak dibuktikan sebagai yang terbaik</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>{n} hours of driving</source>
<translation>{n} jam berkendara</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>Reading the layers…</source>
<translation>Membaca lapisan…</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>{name} needs the streets (NETWORK). Give the streets, or clear {name}.</source>
<translation>{name} memerlukan jalan (NETWORK). Berikan lapisan jalan, atau kosongkan {name}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>The column “side” of {types} needs the streets (NETWORK). Give the streets, or clear that column.</source>
<translation>Kolom “side” pada {types} memerlukan jalan (NETWORK). Berikan lapisan jalan, atau kosongkan kolom itu.</translation>
</message>
<message>
<location filename="../../algorithms/routes/collection_routes.py" />
<source>The trucks go in a straight line, at {speed} km/h.</source>
<translation>Truk berjalan menurut garis lurus dengan kecepatan {speed} km/jam.</translation>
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
<translation>Di bundaran, tetap di {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Enter the roundabout</source>
<translation>Masuk ke bundaran</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>At the roundabout take exit {n} into {street}</source>
<translation>Di bundaran, ambil jalan keluar ke-{n} menuju {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Reverse to turn round, then follow {street}</source>
<translation>Mundur untuk berputar balik, lalu ikuti {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Turn round, then follow {street}</source>
<translation>Putar balik, lalu ikuti {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Follow {street}</source>
<translation>Ikuti {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Reverse to turn sharp left, then follow {street}</source>
<translation>Mundur untuk belok tajam ke kiri, lalu ikuti {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Reverse to turn sharp right, then follow {street}</source>
<translation>Mundur untuk belok tajam ke kanan, lalu ikuti {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>{n} km</source>
<translation>{n} km</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>a street with no name</source>
<translation>jalan tanpa nama</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Turn left to stay in {street}</source>
<translation>Belok kiri agar tetap di {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Turn right to stay in {street}</source>
<translation>Belok kanan agar tetap di {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Turn sharp left into {street}</source>
<translation>Belok kiri tajam ke {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Turn sharp right into {street}</source>
<translation>Belok kanan tajam ke {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Turn left into {street}</source>
<translation>Belok kiri ke {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Turn right into {street}</source>
<translation>Belok kanan ke {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Bear left into {street}</source>
<translation>Serong kiri ke {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/directions.py" />
<source>Bear right into {street}</source>
<translation>Serong kanan ke {street}</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>Writing the drivers' sheets…</source>
<translation>Menulis lembar pengemudi…</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>{start} to {finish}: {stops} {stops:stop|stops}, {trips} {trips:unloading|unloadings}, {km} km.</source>
<translation>Pukul {start} sampai {finish}: {stops} perhentian, {trips} kali bongkar, {km} km.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>No.</source>
<translation>No.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>Time</source>
<translation>Waktu</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>Where</source>
<translation>Tempat</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>What</source>
<translation>Tugas</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>On board</source>
<translation>Total muatan</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>Done</source>
<translation>Selesai</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>The truck must reverse {n} {n:time|times}. The places are marked ▲.</source>
<translation>Truk harus mundur {n} kali. Tempatnya ditandai ▲.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>Break until {time}</source>
<translation>Istirahat sampai {time}</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>exchange the skip</source>
<translation>tukar bak armroll</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>visit {n} of {all}</source>
<translation>kunjungan ke-{n} dari {all}</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>Calendar</source>
<translation>Jadwal pengangkutan</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>The whole route</source>
<translation>Seluruh rute</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>Stops {first} to {last}</source>
<translation>Perhentian {first} sampai {last}</translation>
</message>
<message>
<location filename="../../algorithms/routes/driver_sheets.py" />
<source>Unload {stream}</source>
<translation>Bongkar {stream}</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>The tool reads OpenStreetMap's tags for access, limits, barriers, turns and speeds. Leave this empty to use “Truck”.</source>
<translation>Alat ini membaca tag OpenStreetMap tentang akses, pembatasan, penghalang, belokan, dan kecepatan. Biarkan kosong untuk memakai “Truk”.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>The speed on straight lines, and on streets without a speed limit. Leave this empty to use a speed for each road class, or else 30 km/h.</source>
<translation>Kecepatan pada garis lurus dan di jalan tanpa batas kecepatan. Biarkan kosong untuk memakai kecepatan menurut kelas jalan, atau 30 km/jam jika kelasnya tidak ada.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>There is room at dead ends, at turning places, at the depot and at the unloading sites.</source>
<translation>Ruang tersedia di ujung jalan buntu, di tempat putar balik, di pul, dan di tempat bongkar.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>A side loader can only empty what stands on its own side of the street.</source>
<translation>Truk muat samping hanya dapat mengosongkan kontainer yang berada di sisi jalan tempatnya melintas.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>One row for each pair of places among the stops, the depot and the unloading sites; or a matrix. A missing pair means that there is no way.</source>
<translation>Satu baris untuk setiap pasangan tempat di antara perhentian, pul, dan tempat bongkar; atau sebuah matriks. Pasangan yang tidak tercantum berarti tidak ada jalan.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>Leave this empty to use the depot's own value that the table contains, or else “depot”.</source>
<translation>Biarkan kosong untuk memakai nilai milik pul yang terdapat dalam tabel, atau “depot” jika tidak ada.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>Leave this empty to use the field whose values the table contains, or else “tip 1”, “tip 2” and so on.</source>
<translation>Biarkan kosong untuk memakai kolom yang nilainya terdapat dalam tabel; jika tidak ada, dipakai “tip 1”, “tip 2”, dan seterusnya.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>A truck may turn round</source>
<translation>Truk boleh putar balik</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>Stops must lie</source>
<translation>Perhentian harus berada</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>The depot's id in the cost table</source>
<translation>ID pul dalam tabel biaya</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>Id field of the unloading sites</source>
<translation>Kolom ID tempat bongkar</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>the table names the stops by “{field}”.</source>
<translation>tabel menyebut perhentian menurut “{field}”.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>the table calls the depot “{id}”.</source>
<translation>tabel menyebut pul sebagai “{id}”.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>The unloading sites are {ids}.</source>
<translation>Tempat bongkarnya adalah {ids}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>Cost table, instead of streets</source>
<translation>Tabel biaya, sebagai ganti jalan</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>Only where there is room</source>
<translation>Hanya jika ada ruang</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>Also at junctions</source>
<translation>Juga di persimpangan</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>Also at junctions and stops</source>
<translation>Juga di persimpangan dan perhentian</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>On either side of the truck</source>
<translation>Di sisi truk yang mana saja</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>On the truck's right</source>
<translation>Di sisi kanan truk</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>On the truck's left</source>
<translation>Di sisi kiri truk</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>{table} has none of its ids ({own}); it has {ids}. Set {parameter}, so that the stops, the depot and the unloading sites all have ids of their own.</source>
<translation>{table} tidak memuat satu pun ID-nya ({own}); yang dimuat adalah {ids}. Isi {parameter} agar perhentian, pul, dan tempat bongkar memiliki ID masing-masing.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>the ids of {table} fit both “{one}” and “{other}”, which mean different stops. Set {parameter} to one.</source>
<translation>ID dalam {table} cocok dengan “{one}” maupun “{other}”, padahal keduanya menunjuk perhentian yang berbeda. Isi {parameter} dengan salah satunya.</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>{n} {n:place is|places are} in no row (ids {ids}).</source>
<translation>{n} tempat tidak tercantum di baris mana pun (ID {ids}).</translation>
</message>
<message>
<location filename="../../algorithms/routes/driving.py" />
<source>{n} {n:pair has|pairs have} no cost, so no truck drives {n:it|them}.</source>
<translation>{n} pasangan tidak memiliki biaya, sehingga tidak dilalui truk.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The routes repeat after this many days, such as 7 or 14. If you leave this empty, the cycle has as many weeks as a container plan needs. For other stops it is one week if rest days are named, and else one day.</source>
<translation>Rute berulang setelah sekian hari, misalnya 7 atau 14. Jika dibiarkan kosong, lama siklus adalah jumlah minggu yang diperlukan rencana kontainer. Untuk perhentian lain, siklusnya satu minggu jika nama hari libur disebutkan, dan satu hari jika tidak.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The numbers of the days without work, such as “6 7”. Write “Sat Sun” for every week.</source>
<translation>Nomor hari libur dalam siklus, misalnya “6 7”. Tulis “Sabtu Minggu” agar berlaku setiap minggu.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Where the trucks start and end. The truck types can name several depots. In a script you can write “x,y [EPSG:…]”.</source>
<translation>Tempat truk berangkat dan kembali. Tipe truk dapat menyebutkan beberapa pul. Dalam skrip, Anda dapat menulis “x,y [EPSG:…]”.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The transfer stations, landfills or plants where the trucks unload. Leave this empty to unload at the depot. The layer may have the fields “streams”, “opens” and “closes”.</source>
<translation>Stasiun peralihan antara, TPA, atau fasilitas pengolahan tempat truk membongkar muatan. Biarkan kosong untuk membongkar di pul. Lapisan ini boleh memiliki kolom “streams”, “opens”, dan “closes”.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The greatest number of trucks, for all streams together. Leave this empty to use as few trucks as possible.</source>
<translation>Jumlah truk maksimum untuk semua jenis sampah. Biarkan kosong untuk memakai truk sesedikit mungkin.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>A truck of 26 t carries about 9,500 kg. If the stops have loads, this figure or the volume is needed.</source>
<translation>Truk 26 t mengangkut sekitar 9.500 kg. Jika perhentian memiliki muatan, angka ini atau volumenya diperlukan.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The volume of loose waste. A body of 20 m³ that presses the waste to a quarter holds 80 m³. That figure is assumed for a container plan.</source>
<translation>Volume sampah sebelum dipadatkan. Bak 20 m³ yang memadatkan sampah menjadi seperempatnya menampung 80 m³. Angka itu diasumsikan untuk rencana kontainer.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The time from leaving the depot to returning, including the break.</source>
<translation>Waktu sejak berangkat dari pul sampai kembali, termasuk istirahat.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>It begins 3 to 5 hours into a shift of 8 hours. A truck that is back within 5 hours needs no break.</source>
<translation>Istirahat dimulai 3 sampai 5 jam setelah awal sif 8 jam. Truk yang kembali dalam 5 jam tidak memerlukan istirahat.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The time that each unloading takes.</source>
<translation>Waktu yang diperlukan untuk sekali bongkar.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The cost of the truck and its crew, from leaving the depot to returning.</source>
<translation>Biaya truk dan awaknya, sejak berangkat dari pul sampai kembali.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Two times of day, such as 11:00-12:00. Leave this empty for a break near the middle of the shift.</source>
<translation>Jam awal dan jam akhir, misalnya 11:00-12:00. Biarkan kosong agar istirahat jatuh di sekitar pertengahan sif.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The total working time may grow by this much, so that the work is spread evenly over days and drivers. Set it to 0 for the least driving.</source>
<translation>Total waktu kerja boleh bertambah sebanyak ini agar pekerjaan terbagi rata antarhari dan antarpengemudi. Isi dengan 0 untuk waktu berkendara tersingkat.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Rest days</source>
<translation>Hari libur</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Depot</source>
<translation>Pul truk</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Unloading sites</source>
<translation>Tempat bongkar</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>A table with the columns {needed}. It may also have {others}. An empty cell takes the value of the settings below. Leave this empty if all trucks are of the one type that those settings describe.</source>
<translation>Tabel dengan kolom {needed}. Tabel ini juga boleh memiliki {others}. Sel kosong mengikuti nilai pengaturan di bawah. Biarkan kosong jika semua truk bertipe sama, sesuai dengan pengaturan tersebut.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Trucks</source>
<translation>Truk</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>A truck carries (kg)</source>
<translation>Daya angkut truk (kg)</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>A truck holds (m³)</source>
<translation>Daya tampung truk (m³)</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The shift starts at</source>
<translation>Sif dimulai pukul</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>A truck leaves later if it would only wait.</source>
<translation>Truk berangkat lebih lambat jika dengan berangkat awal hanya akan menunggu.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Shift (minutes)</source>
<translation>Sif (menit)</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Break (minutes)</source>
<translation>Istirahat (menit)</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Unloading (minutes)</source>
<translation>Bongkar (menit)</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Cost of a kilometre</source>
<translation>Biaya per kilometer</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The cost of fuel and wear.</source>
<translation>Biaya bahan bakar dan keausan.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Cost of an hour</source>
<translation>Biaya per jam</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The break begins between</source>
<translation>Istirahat dimulai antara</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Extra work allowed to even out the days (%)</source>
<translation>Tambahan kerja yang diizinkan untuk meratakan hari kerja (%)</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>SHIFT is in minutes, so {n} is too short. For {n} {n:hour|hours}, write {all}.</source>
<translation>SHIFT dinyatakan dalam menit, sehingga {n} terlalu singkat. Untuk {n} jam, tulis {all}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>BREAK_TIMES “{text}” are not two times of day. Write them as 11:00-12:00.</source>
<translation>BREAK_TIMES “{text}” bukan jam awal dan jam akhir. Tulis seperti 11:00-12:00.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>BREAK_TIMES is given, but BREAK is 0. Set the break's minutes.</source>
<translation>BREAK_TIMES diisi, tetapi BREAK bernilai 0. Isi lama istirahat dalam menit.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>REST_DAYS “{text}” names days only in the first of {n} weeks.</source>
<translation>REST_DAYS “{text}” hanya menyebut hari pada minggu pertama dari {n} minggu.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>{n} {n:stop has|stops have} no kind of container (STOP_KIND), so any truck may lift {n:it|them}.</source>
<translation>{n} perhentian tidak memiliki tipe kontainer (STOP_KIND), sehingga boleh dikosongkan oleh truk mana pun.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>no type of truck can empty {features} ({what}). In TRUCK_TYPES, add that to a type's “lifts” or “streams”, or add a type. Those columns now have: {words}.</source>
<translation>tidak ada tipe truk yang dapat mengosongkan {features} ({what}). Di TRUCK_TYPES, tambahkan ke “lifts” atau “streams” suatu tipe, atau tambahkan tipe. Kolom itu sekarang berisi: {words}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The stops have loads, so the truck's size is needed: set {names}. A truck of 26 t carries about 9500 kg, and holds 80 m³ of loose waste.</source>
<translation>Perhentian memiliki muatan, sehingga ukuran truk diperlukan: isi {names}. Truk 26 t mengangkut sekitar 9.500 kg dan menampung 80 m³ sampah sebelum dipadatkan.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>A truck is assumed to carry {n} kg (TRUCK_CAPACITY).</source>
<translation>Truk diasumsikan mengangkut {n} kg (TRUCK_CAPACITY).</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>A truck is assumed to hold {n} m³ of loose waste (TRUCK_VOLUME).</source>
<translation>Truk diasumsikan menampung {n} m³ sampah sebelum dipadatkan (TRUCK_VOLUME).</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>DEPOT has {n} features. Select one of them. Or name the depot of each truck type in the column “depot” of TRUCK_TYPES.</source>
<translation>DEPOT memiliki {n} fitur. Pilih salah satunya. Atau, sebutkan pul setiap tipe truk di kolom “depot” pada TRUCK_TYPES.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>the type “{type}” starts from “{depot}”, which names {n} of these depots. In TRUCK_TYPES, write one of: {names}.</source>
<translation>tipe “{type}” berangkat dari “{depot}”, padahal nama itu cocok dengan {n} pul di sini. Di TRUCK_TYPES, tulis salah satu dari: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>the opening hours of an unloading site belong in two fields, “opens” and “closes”. Add these fields. An empty cell means that the site is always open.</source>
<translation>jam buka tempat bongkar harus ditulis dalam dua kolom, “opens” dan “closes”. Tambahkan kolom tersebut. Sel kosong berarti tempat itu selalu buka.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>no unloading site takes {names}. Add {n:it|them} to an unloading site's field “streams”, or add an unloading site.</source>
<translation>tidak ada tempat bongkar yang menerima {names}. Tambahkan ke kolom “streams” suatu tempat bongkar, atau tambahkan tempat bongkar.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>For every week, write {weekly}. For one week only, number the days of the last.</source>
<translation>Untuk setiap minggu, tulis {weekly}. Untuk satu minggu saja, tulis nomor hari pada minggu terakhir.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>A truck is said to carry {n} kg. If that is tonnes, write {kg}.</source>
<translation>Sebuah truk disebut mengangkut {n} kg. Jika maksudnya ton, tulis {kg}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The stops have loads, so the size of “{type}” is needed. In TRUCK_TYPES, fill in its {columns}.</source>
<translation>Perhentian memiliki muatan, sehingga ukuran “{type}” diperlukan. Di TRUCK_TYPES, isi {columns} untuk tipe itu.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The stops have no LOAD or VOLUME, so a truck is never full.</source>
<translation>Perhentian tidak memiliki LOAD atau VOLUME, sehingga truk tidak pernah penuh.</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>Use such a truck</source>
<translation>Pakai truk seperti itu</translation>
</message>
<message>
<location filename="../../algorithms/routes/fleet.py" />
<source>The stops have no figure for {name}, so it is not used.</source>
<translation>Perhentian tidak memiliki angka untuk {name}, sehingga pengaturan itu tidak dipakai.</translation>
</message>
<message>
<location filename="../../algorithms/routes/gpx.py" />
<source>GPX needs the stops' positions and their CRS. Set STOPS_CRS, or clear GPX.</source>
<translation>GPX memerlukan posisi perhentian dan CRS-nya. Isi STOPS_CRS, atau kosongkan GPX.</translation>
</message>
<message>
<location filename="../../algorithms/routes/planned_containers.py" />
<source>“{name}” is empty or too low in {features}. Correct them.</source>
<translation>“{name}” kosong atau terlalu rendah pada {features}. Perbaiki nilainya.</translation>
</message>
<message>
<location filename="../../algorithms/routes/planned_containers.py" />
<source>The container plan's costs are in {code}, so this paper does not add them. The routes' cost replaces that plan's cost of emptying.</source>
<translation>Biaya rencana kontainer dinyatakan dalam {code}, sehingga tidak dijumlahkan dalam laporan ini. Biaya rute menggantikan biaya pengosongan dalam rencana itu.</translation>
</message>
<message>
<location filename="../../algorithms/routes/planned_containers.py" />
<source>{n} {n:stop needs|stops need} more visits than there are working days, and {n:is|are} emptied on every working day.</source>
<translation>{n} perhentian memerlukan kunjungan yang melebihi jumlah hari kerja, sehingga dikosongkan setiap hari kerja.</translation>
</message>
<message>
<location filename="../../algorithms/routes/planned_containers.py" />
<source>The cycle has only one day, so every container is emptied once, as full as in the plan. To follow the plan's days between emptyings, set DAYS to {n}.</source>
<translation>Siklusnya hanya satu hari, sehingga setiap kontainer dikosongkan sekali, dengan keterisian seperti dalam rencana. Untuk mengikuti selang pengosongan dalam rencana, atur DAYS ke {n}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/planned_containers.py" />
<source>At {n} {n:stop|stops}, the size of the containers is not known. They are assumed to hold all that people bring, which is up to {m3} m³ at a visit.</source>
<translation>Di {n} perhentian, ukuran kontainer tidak diketahui. Kontainer itu diasumsikan menampung semua sampah yang dibawa warga, yaitu hingga {m3} m³ per kunjungan.</translation>
</message>
<message>
<location filename="../../algorithms/routes/planned_containers.py" />
<source>{n} {n:stop is|stops are} emptied in every cycle, which is more often than planned. To follow the plan, set DAYS to {days}.</source>
<translation>{n} perhentian dikosongkan pada setiap siklus, lebih sering daripada yang direncanakan. Untuk mengikuti rencana, atur DAYS ke {days}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/planned_containers.py" />
<source>container of unknown size</source>
<translation>kontainer yang ukurannya tidak diketahui</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>The routes use {used:%} of the time that these trucks could work.</source>
<translation>Rute memakai {used:%} dari waktu kerja truk yang tersedia.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Because of the rest days, these stops wait longer than the container plan allows.</source>
<translation>Karena hari libur, perhentian ini menunggu lebih lama daripada yang diizinkan rencana kontainer.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Visits</source>
<translation>Kunjungan</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Unloadings</source>
<translation>Bongkar (kali)</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Hours</source>
<translation>Jam</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>km</source>
<translation>km</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Kilometres and hours</source>
<translation>Kilometer dan jam kerja</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Owning the trucks</source>
<translation>Biaya tetap truk</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>The container plan, less its cost of emptying these stops</source>
<translation>Rencana kontainer, tanpa biaya pengosongan perhentian ini</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Compared with today's routes</source>
<translation>Dibandingkan dengan rute saat ini</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Today's routes are calculated with the same streets, speeds and rules as the new routes.</source>
<translation>Rute saat ini dihitung dengan jalan, kecepatan, dan aturan yang sama seperti rute baru.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>So their hours can differ from the real ones.</source>
<translation>Karena itu, jumlah jamnya dapat berbeda dari kenyataan.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>The table shows the totals of {n} {n:day|days}.</source>
<translation>Tabel ini memuat jumlah untuk {n} hari.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>At the stops</source>
<translation>Di perhentian</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Unloading</source>
<translation>Bongkar</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Breaks</source>
<translation>Istirahat</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Waiting</source>
<translation>Menunggu</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Driving</source>
<translation>Berkendara</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Where the time goes</source>
<translation>Penggunaan waktu</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>The routes</source>
<translation>Daftar rute</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Shift</source>
<translation>Sif</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Cost of a km</source>
<translation>Biaya per km</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Yearly cost of owning it</source>
<translation>Biaya kepemilikan per tahun</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Each stream at a site counts as one stop.</source>
<translation>Setiap jenis sampah di satu titik dihitung sebagai satu perhentian.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Each stream and each type of container at a site counts as one stop.</source>
<translation>Setiap jenis sampah dan setiap tipe kontainer di satu lokasi dihitung sebagai satu perhentian.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>What it takes</source>
<translation>Kebutuhan operasional</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>What is left out</source>
<translation>Yang tidak terlayani</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Compared with today</source>
<translation>Dibandingkan dengan saat ini</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>{n:truck|trucks}</source>
<translation>truk</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>hours {period}</source>
<translation>jam {period}</translation>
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
<translation>Biaya operasional</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Cost</source>
<translation>Biaya</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>{n} {n:stop|stops}</source>
<translation>{n} perhentian</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Day {n}</source>
<translation>Hari ke-{n}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>New</source>
<translation>Baru</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Cost, with owning the trucks</source>
<translation>Biaya, termasuk biaya tetap truk</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>A truck unloads before it takes another stream.</source>
<translation>Truk membongkar muatan sebelum mengangkut jenis sampah lain.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>The further stops have the ids {ids}.</source>
<translation>Perhentian lainnya memiliki ID {ids}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Stop</source>
<translation>Perhentian</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Route</source>
<translation>Rute</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>The figures below, the layers and the sheets are those of the new routes.</source>
<translation>Angka di bawah ini, lapisan, dan lembar pengemudi adalah milik rute baru.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>The cost is not estimated, because no prices were given.</source>
<translation>Biaya tidak diperkirakan karena tidak ada harga yang diberikan.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>No stop is left out.</source>
<translation>Semua perhentian terlayani.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>How good these routes are</source>
<translation>Penilaian rute</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Driving is measured {how}.</source>
<translation>Jarak tempuh truk dihitung untuk perjalanan {how}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>a year for the routes</source>
<translation>per tahun untuk rute</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Day by day</source>
<translation>Rincian per hari</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Why</source>
<translation>Alasan</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Stops that are left out</source>
<translation>Perhentian yang tidak terlayani</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Stops that overflow</source>
<translation>Perhentian yang meluap</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Appendix: the truck types</source>
<translation>Lampiran: tipe truk</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Truck {n}</source>
<translation>Truk {n}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>Week {n}</source>
<translation>Pekan ke-{n}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_report.py" />
<source>{n} h</source>
<translation>{n} jam</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_study.py" />
<source>{day}, week {n}</source>
<translation>{day}, pekan ke-{n}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_study.py" />
<source>{street}, site {n}</source>
<translation>{street}, lokasi {n}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_study.py" />
<source>Stop {id}</source>
<translation>Perhentian {id}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_study.py" />
<source>Unloading site</source>
<translation>Tempat bongkar</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_styles.py" />
<source>Reverse here</source>
<translation>Mundur di sini</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_styles.py" />
<source>Left out: {why}</source>
<translation>Tidak terlayani: {why}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_styles.py" />
<source>Trip {n}</source>
<translation>Rit {n}</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} hours</source>
<translation>{n} jam</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:truck empties|trucks empty} {stops} {stops:stop|stops}. That takes {time} and {km} km {period}.</source>
<translation>Kontainer di {stops} perhentian dikosongkan dengan {n} truk. Pekerjaan ini memerlukan waktu {time} dan perjalanan sejauh {km} km {period}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The container plan allowed {lifts} a year for emptying these stops. With the cost of these routes instead, the whole system costs {whole} a year.</source>
<translation>Rencana kontainer menganggarkan {lifts} per tahun untuk pengosongan di perhentian ini. Jika diganti dengan biaya rute ini, biaya seluruh sistem menjadi {whole} per tahun.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The trucks must reverse {times} {period}. The drivers' sheets mark the places.</source>
<translation>Truk harus mundur {times} {period}. Tempatnya ditandai pada lembar pengemudi.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Fewer trucks cannot empty these stops.</source>
<translation>Perhentian ini tidak dapat dilayani dengan truk yang lebih sedikit.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>By a rough calculation, any routes need at least {bound}.</source>
<translation>Menurut perhitungan kasar, rute apa pun memerlukan sedikitnya {bound}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:minute|minutes}</source>
<translation>{n} menit</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>in {n} days</source>
<translation>dalam {n} hari</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Keep today's routes. No better routes were found.</source>
<translation>Mempertahankan rute saat ini. Tidak ditemukan rute yang lebih baik.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Change today's routes.</source>
<translation>Mengubah rute saat ini.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Empty {stops} {stops:stop|stops} with {n} {n:truck|trucks}.</source>
<translation>Mengosongkan kontainer di {stops} perhentian dengan {n} truk.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>No stop can be routed.</source>
<translation>Tidak ada perhentian yang dapat dimasukkan ke rute.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The kilometres alone cost {cost}. A total needs the cost of an hour too.</source>
<translation>Biaya untuk kilometernya saja {cost}. Untuk menghitung total, biaya per jam juga diperlukan.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The hours alone cost {cost}. A total needs the cost of a kilometre too.</source>
<translation>Biaya untuk jam kerjanya saja {cost}. Untuk menghitung total, biaya per kilometer juga diperlukan.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The routes cost {cost} in a day.</source>
<translation>Biaya rute ini {cost} dalam sehari.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The routes cost {cost} {period}, or {year} a year.</source>
<translation>Biaya rute ini {cost} {period}, atau {year} per tahun.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>These stops are on no route: {names}.</source>
<translation>Perhentian berikut tidak masuk rute mana pun: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The trucks are: {types}.</source>
<translation>Truk yang dipakai: {types}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>As calculated here, today's routes take {n} {n:truck|trucks}, {time} and {km} km {period}.</source>
<translation>Menurut perhitungan ini, rute saat ini memerlukan {n} truk, {time}, dan {km} km {period}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes leave out {n} of today's stops, so they cannot be compared.</source>
<translation>Rute baru tidak melayani {n} perhentian yang dilayani saat ini, sehingga keduanya tidak dapat dibandingkan.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>They lack {n} {n:stop|stops} that the new routes have.</source>
<translation>Rute itu tidak mencakup {n} perhentian yang ada pada rute baru.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes need {n} {n:truck|trucks} fewer.</source>
<translation>Rute baru memerlukan {n} truk lebih sedikit.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes save {km} km.</source>
<translation>Rute baru menghemat {km} km.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes save {time}.</source>
<translation>Rute baru menghemat {time}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Where: {names}.</source>
<translation>Tempatnya: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:route does|routes do} not fit into the shift.</source>
<translation>Ada {n} rute yang melampaui jam sif.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:route has|routes have} no break in time.</source>
<translation>Ada {n} rute tanpa istirahat pada waktunya.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:route is|routes are} on a rest day.</source>
<translation>Ada {n} rute yang jatuh pada hari libur.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:visit comes|visits come} too late.</source>
<translation>Ada {n} kunjungan yang terlambat.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:visit comes|visits come} too early.</source>
<translation>Ada {n} kunjungan yang terlalu awal.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:time|times}, an unloading site has closed.</source>
<translation>Sebanyak {n} kali, tempat bongkar sudah tutup.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:visit is|visits are} by a truck that cannot empty the stop.</source>
<translation>Ada {n} kunjungan oleh truk yang tidak dapat mengosongkan kontainer di perhentian itu.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:visit brings|visits bring} more than the truck holds.</source>
<translation>Ada {n} kunjungan yang muatannya melebihi daya tampung truk.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:stop gets|stops get} too few visits.</source>
<translation>Ada {n} perhentian yang terlalu jarang dikunjungi.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The visits to {n} {n:stop|stops} are not evenly spaced.</source>
<translation>Kunjungan ke {n} perhentian tidak tersebar merata.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:stop overflows|stops overflow} between two visits.</source>
<translation>Ada {n} perhentian yang meluap di antara dua kunjungan.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Today's routes break no rule.</source>
<translation>Rute saat ini memenuhi aturan.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Fewer trucks may be possible, but at least {n} {n:is|are} needed.</source>
<translation>Jumlah truk mungkin dapat dikurangi, tetapi sedikitnya diperlukan {n} truk.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The routes keep to the given loads, shifts and visits, but they are not proven to be the best. They take {time} of driving.</source>
<translation>Rute ini memenuhi ketentuan muatan, sif kerja, dan kunjungan, tetapi belum terbukti sebagai yang terbaik. Waktu berkendaranya {time}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>No waste stream is recorded</source>
<translation>Jenis sampah tidak tercatat</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Fill in the waste stream that these stops take.</source>
<translation>Isi jenis sampah yang diterima perhentian ini.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>No usable position</source>
<translation>Posisi tidak dapat dipakai</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Check the positions of these stops. If they lie far from the streets, raise MAX_SNAP.</source>
<translation>Periksa posisi perhentian ini. Jika letaknya jauh dari jalan, naikkan MAX_SNAP.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>No truck can get near</source>
<translation>Tidak ada truk yang dapat mendekat</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The nearest street is far away, lies beyond a river or a railway, or is closed to the truck. Move the stop, check the truck's size, or raise TRUCK_REACH.</source>
<translation>Jalan terdekat letaknya jauh, berada di seberang sungai atau rel, atau tertutup bagi truk. Pindahkan perhentian, periksa ukuran truk, atau naikkan TRUCK_REACH.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>No truck can empty it</source>
<translation>Tidak ada truk yang dapat mengosongkannya</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Check the columns “lifts” and “streams” in TRUCK_TYPES. If a side loader has the stop on its wrong side in a one-way street, move the stop across the street.</source>
<translation>Periksa kolom “lifts” dan “streams” di TRUCK_TYPES. Jika di jalan satu arah perhentian berada di sisi yang salah bagi truk muat samping, pindahkan perhentian ke seberang jalan.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>No unloading site takes its waste</source>
<translation>Tidak ada tempat bongkar yang menerima sampahnya</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Check the field “streams” of the unloading sites (TIPS).</source>
<translation>Periksa kolom “streams” pada tempat bongkar (TIPS).</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>No way there and back</source>
<translation>Tidak ada jalan pergi pulang</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Check the one-way streets, limits and turns there, SIDE and U_TURNS, or the cost table.</source>
<translation>Periksa jalan satu arah, pembatasan, dan belokan di sana, SIDE dan U_TURNS, atau tabel biaya.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Far heavier than a truck carries</source>
<translation>Jauh melebihi daya angkut truk</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Check LOAD and TRUCK_CAPACITY, or empty these stops more often.</source>
<translation>Periksa LOAD dan TRUCK_CAPACITY, atau kosongkan kontainer di perhentian ini lebih sering.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Far more than a truck holds</source>
<translation>Jauh melebihi daya tampung truk</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Check VOLUME and TRUCK_VOLUME, or empty these stops more often.</source>
<translation>Periksa VOLUME dan TRUCK_VOLUME, atau kosongkan kontainer di perhentian ini lebih sering.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Too far for one shift</source>
<translation>Terlalu jauh untuk satu sif</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Check the stop's position, lengthen SHIFT, or add a nearer unloading site.</source>
<translation>Periksa posisi perhentian, perpanjang SHIFT, atau tambahkan tempat bongkar yang lebih dekat.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>No truck gets there in its permitted hours</source>
<translation>Tidak ada truk yang tiba pada jam yang diizinkan</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Check EARLIEST and LATEST, START and SHIFT.</source>
<translation>Periksa EARLIEST dan LATEST, serta START dan SHIFT.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Too few trucks that can empty it</source>
<translation>Truk yang dapat mengosongkannya terlalu sedikit</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Allow more trucks of a type that can empty these stops, lengthen SHIFT or TIME_LIMIT, or check the hours of the stops and the unloading sites.</source>
<translation>Izinkan lebih banyak truk dari tipe yang dapat mengosongkan perhentian ini, perpanjang SHIFT atau TIME_LIMIT, atau periksa jam perhentian dan tempat bongkar.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Empty {stops} {stops:stop|stops} ({stream}) with {n} {n:truck|trucks}.</source>
<translation>Mengosongkan kontainer di {stops} perhentian ({stream}) dengan {n} truk.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Distances are measured in a straight line.</source>
<translation>Jarak diukur menurut garis lurus.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Of that, {cost} a year is for owning the trucks.</source>
<translation>Dari jumlah itu, {cost} per tahun adalah biaya kepemilikan truk.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:stop is|stops are} left out: {whys}.</source>
<translation>Ada {n} perhentian yang tidak terlayani: {whys}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} {n:stop needs|stops need} no visit.</source>
<translation>Ada {n} perhentian yang tidak perlu dikunjungi.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>They make {today} visits, and the new routes make {new}.</source>
<translation>Rute itu mencakup {today} kunjungan, sedangkan rute baru {new}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes are just as long.</source>
<translation>Rute baru sama panjangnya.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes save {cost} {period}.</source>
<translation>Rute baru menghemat {cost} {period}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Today's routes break some rules.</source>
<translation>Rute saat ini melanggar sebagian aturan.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>Roughly {n} trucks would be needed to empty all stops.</source>
<translation>Diperlukan kira-kira {n} truk untuk melayani semua perhentian.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>in a day</source>
<translation>dalam sehari</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>a week</source>
<translation>per minggu</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes need {n} {n:truck|trucks} more.</source>
<translation>Rute baru memerlukan {n} truk lebih banyak.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes drive {km} km more.</source>
<translation>Rute baru lebih panjang {km} km.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes take {time} more.</source>
<translation>Rute baru lebih lama {time}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>once</source>
<translation>satu kali</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>{n} times</source>
<translation>{n} kali</translation>
</message>
<message>
<location filename="../../algorithms/routes/route_words.py" />
<source>The new routes cost {cost} more {period}.</source>
<translation>Rute baru lebih mahal {cost} {period}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/routes.py" />
<source>Between {n} {n:pair|pairs} of nearby stops, the truck drives over {km} km: after {names}. It may have no place to turn round. Check the streets there, or change U_TURNS.</source>
<translation>Di antara {n} pasang perhentian yang berdekatan, truk menempuh lebih dari {km} km: setelah {names}. Mungkin tidak ada tempat untuk berputar balik. Periksa jalan di sana, atau ubah U_TURNS.</translation>
</message>
<message>
<location filename="../../algorithms/routes/routes.py" />
<source>{n} {n:stop overflows|stops overflow} during the longest wait between two visits ({n:id|ids} {ids}). Have fewer REST_DAYS, or plan the containers with a lower fill.</source>
<translation>{n} perhentian meluap selama selang terlama di antara dua kunjungan (ID {ids}). Kurangi REST_DAYS, atau rencanakan kontainer dengan keterisian yang lebih rendah.</translation>
</message>
<message>
<location filename="../../algorithms/routes/routes.py" />
<source>{n} {n:stop lies|stops lie} over {metres} m from a street that the truck may use ({n:id|ids} {ids}). The crew is assumed to bring the containers to the kerb. To leave such stops out, lower MAX_SNAP.</source>
<translation>{n} perhentian berjarak lebih dari {metres} m dari jalan yang boleh dilalui truk (ID {ids}). Awak truk diasumsikan membawa kontainer ke tepi jalan. Untuk melewati perhentian seperti itu, turunkan MAX_SNAP.</translation>
</message>
<message>
<location filename="../../algorithms/routes/routes.py" />
<source>{why}: {n} {n:stop is|stops are} left out ({n:id|ids} {ids}). {n:It is|They are}: {names}. {cure}</source>
<translation>{why}: {n} perhentian tidak terlayani (ID {ids}), yaitu {names}. {cure}</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Any points; or the layer Sites of a plan; or the layer Containers of a container plan.</source>
<translation>Titik apa saja; atau lapisan Lokasi dari suatu rencana; atau lapisan Kontainer dari rencana kontainer.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Only stops with this waste stream are emptied, such as “glass”. Leave this empty to empty all streams. A truck carries one stream at a time.</source>
<translation>Hanya perhentian dengan jenis sampah ini yang dilayani, misalnya “glass”. Biarkan kosong untuk mengangkut semua jenis sampah. Truk hanya membawa satu jenis sampah sekali angkut.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>The average load of a visit. A visit after a longer wait takes more. Leave this empty to use the waste of a container plan, or a field “load”.</source>
<translation>Muatan rata-rata per kunjungan. Kunjungan setelah selang yang lebih lama mengangkut lebih banyak. Biarkan kosong untuk memakai jumlah sampah dari rencana kontainer, atau kolom “load”.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>The volume as the waste lies in the container. Leave this empty to use the volume of a container plan, or a field “volume”.</source>
<translation>Volume sampah sebagaimana adanya di dalam kontainer. Biarkan kosong untuk memakai volume dari rencana kontainer, atau kolom “volume”.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>A number for each stop. It can also be an expression such as 0.7 * "count", which is added up over the stop's containers.</source>
<translation>Satu angka untuk setiap perhentian. Dapat juga berupa ekspresi seperti 0.7 * "count", yang dijumlahkan untuk semua kontainer di perhentian itu.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>The tool spreads the visits evenly over the working days. Leave this empty to follow a container plan or a field “visits”, or else for one visit.</source>
<translation>Alat ini membagi kunjungan secara merata pada hari kerja. Biarkan kosong untuk mengikuti rencana kontainer atau kolom “visits”; jika tidak ada, kunjungannya satu kali.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>A field or an expression. Leave this empty to use a plan's label, or a field with a name like “name”.</source>
<translation>Kolom atau ekspresi. Biarkan kosong untuk memakai label dari rencana, atau kolom yang namanya seperti “name”.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>This is needed if some truck types lift only some kinds of container. Leave this empty to use a field “type” or “kind”.</source>
<translation>Ini diperlukan jika ada tipe truk yang hanya dapat mengangkat tipe kontainer tertentu. Biarkan kosong untuk memakai kolom “type” atau “kind”.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>A time such as 08:00, a time for one stream such as “glass 08:00”, a field or an expression. Leave this empty to use a field “earliest”.</source>
<translation>Jam seperti 08:00, jam untuk satu jenis sampah seperti “kaca 08:00”, kolom, atau ekspresi. Kosongkan untuk memakai kolom “earliest”.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>The latest time at which emptying may begin. Leave this empty to use a field “latest”.</source>
<translation>Jam paling lambat untuk memulai pengosongan. Biarkan kosong untuk memakai kolom “latest”.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Leave this empty to use the field that fits the cost table, or else site_id, or else the feature id.</source>
<translation>Biarkan kosong untuk memakai kolom yang cocok dengan tabel biaya; jika tidak ada, dipakai site_id, lalu ID fitur.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Material fields (which say what a stop takes)</source>
<translation>Kolom material (yang diterima suatu perhentian)</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>These fields are read for the chosen stream. Leave this empty to use a field “stream”, “streams” or “materials”.</source>
<translation>Kolom ini dibaca untuk jenis sampah yang dipilih. Biarkan kosong untuk memakai kolom “stream”, “streams”, atau “materials”.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Stops</source>
<translation>Perhentian</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Load at a visit (kg)</source>
<translation>Muatan per kunjungan (kg)</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Volume at a visit (m³)</source>
<translation>Volume per kunjungan (m³)</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Minutes at a stop</source>
<translation>Menit per perhentian</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Visits in the cycle</source>
<translation>Kunjungan dalam siklus</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Stop name</source>
<translation>Nama perhentian</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Kind of container</source>
<translation>Tipe kontainer</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Emptied from</source>
<translation>Pengosongan mulai pukul</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Emptied until</source>
<translation>Pengosongan sampai pukul</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Stop id field</source>
<translation>Kolom ID perhentian</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>TRUCK_TYPES says which containers each truck lifts ({lifted}), but no field “type” or “kind” has these values. Set STOP_KIND.</source>
<translation>TRUCK_TYPES menyebutkan kontainer yang dapat diangkat setiap truk ({lifted}), tetapi tidak ada kolom “type” atau “kind” yang berisi nilai tersebut. Isi STOP_KIND.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>VISITS is not a whole number in {features}. Lengthen the cycle (DAYS), or round it.</source>
<translation>VISITS bukan bilangan bulat pada {features}. Perpanjang siklus (DAYS), atau bulatkan nilainya.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>VISITS is more than the {n} working {n:day|days} in {features}. VISITS counts days, not truckloads. Lower VISITS, raise DAYS, or have fewer REST_DAYS.</source>
<translation>VISITS melebihi {n} hari kerja pada {features}. VISITS menghitung hari, bukan rit. Turunkan VISITS, naikkan DAYS, atau kurangi REST_DAYS.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>this is the layer Sites of a container plan. Choose the plan's layer Containers, which has the loads.</source>
<translation>ini adalah lapisan Lokasi dari rencana kontainer. Pilih lapisan Kontainer dari rencana itu, yang berisi data muatan.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>no stop takes “{stream}”. Check STREAM and MATERIALS.</source>
<translation>tidak ada perhentian yang menerima “{stream}”. Periksa STREAM dan MATERIALS.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>{n} of {all} rows have “{stream}”.</source>
<translation>{n} dari {all} baris berisi “{stream}”.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>this layer has no “{stream}”. Set STREAM to one of {streams}, or clear it.</source>
<translation>lapisan ini tidak berisi “{stream}”. Isi STREAM dengan salah satu dari {streams}, atau kosongkan.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>no field says which streams the stops take (MATERIALS), so all stops count as “{stream}”.</source>
<translation>tidak ada kolom yang menyatakan jenis sampah yang diterima perhentian (MATERIALS), sehingga semua perhentian dianggap “{stream}”.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>the plan's {n} new {n:site counts|sites count} too.</source>
<translation>{n} lokasi baru dalam rencana juga dihitung.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>One type of truck is assumed to lift every type of container (TRUCK_TYPES).</source>
<translation>Satu tipe truk diasumsikan dapat mengangkat semua tipe kontainer (TRUCK_TYPES).</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>Any truck lifts them</source>
<translation>Semua truk dapat mengangkatnya</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>{name} names “{word}”, but no stop has that in the field “stream”.</source>
<translation>{name} menyebut “{word}”, tetapi tidak ada perhentian yang memilikinya di kolom “stream”.</translation>
</message>
<message>
<location filename="../../algorithms/routes/stops.py" />
<source>{name} is read from the field “{field}”.</source>
<translation>{name} dibaca dari kolom “{field}”.</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>A field or an expression. The report then says what the new routes save, and which rules today's routes break.</source>
<translation>Kolom atau ekspresi. Laporan lalu menyebutkan penghematan oleh rute baru dan aturan yang dilanggar rute saat ini.</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>A number or a time of day that rises along each route.</source>
<translation>Angka atau jam yang makin besar di sepanjang setiap rute.</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>Weekdays such as “Mon Thu”, for every week; or days of the cycle, such as “5 19” for every second Friday. A cycle of one day does not need this.</source>
<translation>Nama hari, misalnya “Senin Kamis”, untuk setiap pekan; atau hari dalam siklus, misalnya “5 19” untuk Jumat dua pekan sekali. Siklus satu hari tidak memerlukan isian ini.</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>Today's routes: truck</source>
<translation>Rute saat ini: truk</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>Today's routes: order</source>
<translation>Rute saat ini: urutan</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>Today's routes: days</source>
<translation>Rute saat ini: hari</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>“{name}” is empty in {features}, which have a truck. Fill it in.</source>
<translation>“{name}” kosong pada {features}, padahal truknya tercantum. Lengkapi nilainya.</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>TODAY_DAY is empty or not among the days 1 to {n} in {features}. Correct it, or raise DAYS.</source>
<translation>TODAY_DAY kosong atau tidak termasuk hari 1 sampai {n} pada {features}. Perbaiki, atau naikkan DAYS.</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>Today's routes also need {names}.</source>
<translation>Rute saat ini juga memerlukan {names}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>TODAY_TRUCK is empty for every stop. Choose the field that has today's trucks.</source>
<translation>TODAY_TRUCK kosong untuk semua perhentian. Pilih kolom yang berisi truk saat ini.</translation>
</message>
<message>
<location filename="../../algorithms/routes/today.py" />
<source>The type of {n} of today's trucks is not known ({names}). Each route is assumed to have the type that fits it best. To name the type, begin TODAY_TRUCK with it.</source>
<translation>Tipe dari {n} truk saat ini tidak diketahui ({names}). Setiap rute diasumsikan memakai tipe yang paling cocok. Untuk menyebut tipenya, awali TODAY_TRUCK dengan nama tipe itu.</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Some truck types and their prices (TRUCK_TYPES) are assumed. They are typical figures, not this town's.</source>
<translation>Sebagian tipe truk dan harganya (TRUCK_TYPES) diasumsikan menurut angka lazim, bukan data daerah ini.</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>“count” is 0 in every row, so there is no truck.</source>
<translation>“count” bernilai 0 di semua baris, sehingga tidak ada truk.</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>m³
(loose)</source>
<translation>m³ (belum
dipadatkan)</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Lifts these
containers</source>
<translation>Kontainer yang
diangkat</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Hauls
skips</source>
<translation>Angkut bak
armroll</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Side</source>
<translation>Sisi</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Start</source>
<translation>Mulai</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Shift
(minutes)</source>
<translation>Sif
(menit)</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Cost of
a km</source>
<translation>Biaya
per km</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Cost of
an hour</source>
<translation>Biaya
per jam</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Owning it,
a year</source>
<translation>Kepemilikan
per tahun</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Write a whole number. Leave the cell empty to use as many trucks as needed.</source>
<translation>Tulis bilangan bulat. Biarkan sel kosong untuk memakai truk sebanyak yang diperlukan.</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Write yes or no.</source>
<translation>Tulis ya atau tidak.</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Write right, left or either.</source>
<translation>Tulis right (kanan), left (kiri), atau either (sisi mana saja).</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Write a time of day, such as 06:30.</source>
<translation>Tulis jamnya, misalnya 06:30.</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Types of truck</source>
<translation>Tipe truk</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>The shift is in minutes, so write {n}.</source>
<translation>Sif dinyatakan dalam menit, jadi tulis {n}.</translation>
</message>
<message>
<location filename="../../algorithms/routes/truck_types.py" />
<source>Give this price for every type, or for none.</source>
<translation>Isi harga ini untuk semua tipe, atau kosongkan semuanya.</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>{trucks} {trucks:truck|trucks}, {hours} hours and {km} km a week.</source>
<translation>{trucks} truk, {hours} jam, dan {km} km per minggu.</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>Hours a week</source>
<translation>Jam per minggu</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>km a week</source>
<translation>km per minggu</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>Routes' cost</source>
<translation>Biaya rute</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>Cost with routes</source>
<translation>Biaya dengan rute</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>Stops missed</source>
<translation>Perhentian tidak terlayani</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>The trucks</source>
<translation>Armada truk</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>Each stream has its own trucks. Find the routes again to share the trucks.</source>
<translation>Setiap jenis sampah memiliki truk sendiri. Cari rute lagi agar truk dipakai bersama.</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>{missed} {missed:stop is|stops are} left out.</source>
<translation>Ada {missed} perhentian yang tidak terlayani.</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>If the town runs these routes itself, the plan costs {cost} a year.</source>
<translation>Jika daerah menjalankan rute ini sendiri, biaya rencana menjadi {cost} per tahun.</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>That costs {cost} a year.</source>
<translation>Biayanya {cost} per tahun.</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>No separate cost of owning the trucks is counted.</source>
<translation>Biaya tetap truk tidak dihitung secara terpisah.</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>If a contractor is paid for each emptying instead, the plan costs {cost} a year.</source>
<translation>Jika yang dipakai kontraktor yang dibayar per pengosongan, biaya rencana menjadi {cost} per tahun.</translation>
</message>
<message>
<location filename="../../algorithms/routes/week.py" />
<source>The routes have a report of their own.</source>
<translation>Rute memiliki laporan tersendiri.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>{name} must be a number, with a decimal point if any, not “{text}”.</source>
<translation>{name} harus berupa angka, dengan titik sebagai tanda desimal jika ada, bukan “{text}”.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>{name} “{text}” may have decimals or thousands. Write {one} or {other}.</source>
<translation>{name} “{text}” dapat berarti desimal atau ribuan. Tulis {one} atau {other}.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>{name} (“{label}”) must be more than 0.</source>
<translation>{name} (“{label}”) harus lebih dari 0.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>{name} must be a whole number.</source>
<translation>{name} harus berupa bilangan bulat.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>LANGUAGE cannot be “{text}”. Write one of: {codes}.</source>
<translation>LANGUAGE tidak boleh “{text}”. Tulis salah satu dari: {codes}.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>{name} “{text}” is not a known CRS. Give a code such as EPSG:25832.</source>
<translation>{name} “{text}” bukan CRS yang dikenal. Berikan kode seperti EPSG:25832.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>the layer for {name} has no features. Check its filter and selection, or choose another.</source>
<translation>lapisan untuk {name} tidak memiliki fitur. Periksa filter dan seleksinya, atau pilih lapisan lain.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>the layer has no features, so it is not used.</source>
<translation>lapisan ini tidak memiliki fitur, sehingga tidak dipakai.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>the coordinates are assumed to be in {crs}.</source>
<translation>koordinatnya diasumsikan dalam {crs}.</translation>
</message>
<message>
<location filename="../../algorithms/run.py" />
<source>ENCODING “{text}” is not known. Give a name such as Windows-1250, KOI8-R, Shift-JIS or CP949.</source>
<translation>ENCODING “{text}” tidak dikenal. Berikan nama seperti Windows-1250, KOI8-R, Shift-JIS, atau CP949.</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Sites that must or may not open</source>
<translation>Lokasi yang wajib atau dilarang dibuka</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>An earlier plan</source>
<translation>Rencana sebelumnya</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Money and capacity</source>
<translation>Dana dan kapasitas</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Days and hours</source>
<translation>Hari dan jam</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Districts</source>
<translation>Wilayah</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Travel and streets</source>
<translation>Perjalanan dan jalan</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>The truck on the streets</source>
<translation>Truk di jalan</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Travel costs from a table</source>
<translation>Biaya perjalanan dari tabel</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Today's routes</source>
<translation>Rute saat ini</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Names and ids</source>
<translation>Nama dan ID</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Papers</source>
<translation>Dokumen</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Reading tables and files</source>
<translation>Pembacaan tabel dan berkas</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Search</source>
<translation>Pencarian</translation>
</message>
<message>
<location filename="../../algorithms/sections.py" />
<source>Options of this tool</source>
<translation>Opsi alat ini</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Set up solver</source>
<translation>Siapkan pemecah</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Install or check the solver</source>
<translation>Pasang atau periksa pemecah</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Downloads the solver into your QGIS profile, and tries it on a small problem. The solver is OR-Tools, the router PyVRP and the packages that they need. The download needs no administrator rights, and does not change the Python of QGIS.</source>
<translation>Mengunduh pemecah ke profil QGIS Anda dan mengujinya dengan soal kecil. Pemecah terdiri atas OR-Tools, perencana rute PyVRP, dan paket yang diperlukan keduanya. Pengunduhan tidak memerlukan hak administrator dan tidak mengubah Python milik QGIS.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>If the solver is already installed, it is only checked. A damaged solver is repaired.</source>
<translation>Jika sudah terpasang, pemecah hanya diperiksa. Pemecah yang rusak akan diperbaiki.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>install,engine,or-tools,dependencies,check</source>
<translation>pasang,instal,mesin,or-tools,dependensi,periksa</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>The router PyVRP needs Python 3.11. Without this tick, an older Python gets no router.</source>
<translation>Perencana rute PyVRP memerlukan Python 3.11. Tanpa centang ini, Python yang lebih lama tidak mendapat perencana rute.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Only check; install nothing</source>
<translation>Periksa saja, tanpa memasang apa pun</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>The tool fails if the solver does not work.</source>
<translation>Alat ini gagal jika pemecah tidak berfungsi.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Install again</source>
<translation>Pasang ulang</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Installs the solver even if it works.</source>
<translation>Memasang pemecah meskipun sudah berfungsi.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Also install Dask</source>
<translation>Pasang juga Dask</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Dask runs scenarios on a cluster of computers.</source>
<translation>Dask menjalankan skenario pada klaster komputer.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Wheel files that “pip download” fetched on another computer.</source>
<translation>Berkas wheel yang diunduh dengan “pip download” di komputer lain.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Fetch a private Python if none here can run the solver</source>
<translation>Unduh Python tersendiri jika tidak ada yang dapat menjalankan pemecah</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>The tool uv downloads about 50 MB into your QGIS profile. A recent QGIS on a Mac may need this.</source>
<translation>Alat uv mengunduh sekitar 50 MB ke profil QGIS Anda. QGIS versi baru di Mac mungkin memerlukannya.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Check this computer; install nothing</source>
<translation>Periksa komputer ini, tanpa memasang apa pun</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Plans the sample town, writes each kind of output, and gives a text for a bug report.</source>
<translation>Membuat rencana untuk kota contoh, menulis setiap jenis keluaran, dan memberikan teks untuk laporan galat.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Move to another Python if the router needs it</source>
<translation>Beralih ke Python lain jika perencana rute memerlukannya</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>The outcome of checking this computer, without personal paths</source>
<translation>Hasil pemeriksaan komputer ini, tanpa jalur berkas pribadi</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>The Python that runs the solver</source>
<translation>Python yang menjalankan pemecah</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Where its packages are; empty for a Python of your own</source>
<translation>Letak paketnya; kosong untuk Python milik Anda sendiri</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Not written: {names}.</source>
<translation>Tidak ditulis: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Folder of wheels, to install offline</source>
<translation>Folder berkas wheel, untuk pemasangan luring</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>{step}…</source>
<translation>{step}…</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>The solver</source>
<translation>Pemecah</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>The sample town</source>
<translation>Kota contoh</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>A plan</source>
<translation>Rencana</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Dropsite works on this computer.</source>
<translation>Dropsite berfungsi di komputer ini.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>Something does not work on this computer.</source>
<translation>Ada yang tidak berfungsi di komputer ini.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>The solver is ready: {versions}.</source>
<translation>Pemecah sudah siap: {versions}.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>{text}</source>
<translation>{text}</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>The installed solver does not work, and is replaced.</source>
<translation>Pemecah yang terpasang tidak berfungsi, sehingga diganti.</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>OK</source>
<translation>OK</translation>
</message>
<message>
<location filename="../../algorithms/setup_engine.py" />
<source>FAILED</source>
<translation>GAGAL</translation>
</message>
<message>
<location filename="../../algorithms/siting/cost_pairs.py" />
<source>no pair is listed in both directions, so each cost is assumed to hold for both.</source>
<translation>tidak ada pasangan yang tercantum untuk kedua arah, sehingga setiap biaya diasumsikan berlaku dua arah.</translation>
</message>
<message>
<location filename="../../algorithms/siting/cost_pairs.py" />
<source>no row has a known home, a known site and a cost. Check COST_FIELD and the ids.</source>
<translation>tidak ada baris yang sekaligus berisi rumah yang dikenal, lokasi yang dikenal, dan biaya. Periksa COST_FIELD dan ID-nya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/cost_pairs.py" />
<source>{n} {n:pair has|pairs have} no cost, and {n:is|are} out of reach.</source>
<translation>{n} pasangan tidak memiliki biaya dan dianggap di luar jangkauan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/cost_pairs.py" />
<source>{n} {n:site is|sites are} in no row (ids {ids}).</source>
<translation>{n} lokasi tidak tercantum di baris mana pun (ID {ids}).</translation>
</message>
<message>
<location filename="../../algorithms/siting/cost_pairs.py" />
<source>{n} {n:row repeats|rows repeat} a pair. The lowest cost counts.</source>
<translation>{n} baris mengulang pasangan yang sama. Biaya terendah yang dipakai.</translation>
</message>
<message>
<location filename="../../algorithms/siting/cost_pairs.py" />
<source>the ids {ids} each fit several features of {layer}. Store the ids as text in both.</source>
<translation>ID {ids} masing-masing cocok dengan beberapa fitur pada {layer}. Simpan ID sebagai teks di kedua lapisan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/cost_pairs.py" />
<source>none of its ids ({ids}) is in {layer}, which has {own}. Set {parameter} to the field that holds them, and check {start} and {end}.</source>
<translation>tidak satu pun ID-nya ({ids}) ada di {layer}, yang berisi {own}. Isi {parameter} dengan kolom yang memuat ID tersebut, lalu periksa {start} dan {end}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/cost_pairs.py" />
<source>{n} {n:row names an id that is|rows name ids that are} not in {layer} ({ids}), and {n:is|are} not used.</source>
<translation>{n} baris menyebut ID yang tidak ada di {layer} ({ids}), sehingga tidak dipakai.</translation>
</message>
<message>
<location filename="../../algorithms/siting/cost_pairs.py" />
<source>its ids cannot be told apart from the candidates' ids in {table}. Set CANDIDATE_ID and EXISTING_ID to the fields that hold the table's site ids.</source>
<translation>ID-nya tidak dapat dibedakan dari ID calon lokasi dalam {table}. Isi CANDIDATE_ID dan EXISTING_ID dengan kolom yang memuat ID lokasi dalam tabel itu.</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>The result gives the coverage in each of these areas.</source>
<translation>Hasilnya menunjukkan cakupan di setiap area ini.</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>Leave this empty to use the text field that best tells the districts apart.</source>
<translation>Biarkan kosong untuk memakai kolom teks yang paling jelas membedakan wilayah.</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>The share of each district that must be served: 0.8 or 80 %, a field or an expression.</source>
<translation>Bagian dari setiap wilayah yang harus terlayani: 0.8 atau 80 %, kolom, atau ekspresi.</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>The number of sites that each district must have, including today's sites: a number, a field or an expression such as "people" / 500. The figure is rounded up.</source>
<translation>Jumlah lokasi yang harus dimiliki setiap wilayah, termasuk lokasi saat ini: angka, kolom, atau ekspresi seperti "people" / 500. Angkanya dibulatkan ke atas.</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>The districts, with the share served.</source>
<translation>Wilayah, beserta cakupannya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>District name field</source>
<translation>Kolom nama wilayah</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>Minimum share, in each district</source>
<translation>Cakupan minimum per wilayah</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>Minimum sites, in each district</source>
<translation>Lokasi minimum per wilayah</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>Coverage by district</source>
<translation>Cakupan per wilayah</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>DISTRICT_SHARE is more than 1 in {features}. It is a fraction: write 80 % as 0.8, or divide the field by 100.</source>
<translation>DISTRICT_SHARE lebih dari 1 pada {features}. Nilainya berupa pecahan: tulis 80 % sebagai 0.8, atau bagi kolomnya dengan 100.</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>{name} needs the districts (DISTRICTS).</source>
<translation>{name} memerlukan wilayah (DISTRICTS).</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>{name} “{text}” is empty in every district. Correct it, or clear it.</source>
<translation>{name} “{text}” kosong di semua wilayah. Perbaiki, atau hapus isiannya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/districts.py" />
<source>{name} is empty in {features}, so these districts have no such minimum.</source>
<translation>{name} kosong pada {features}, sehingga wilayah tersebut tidak memiliki standar minimum ini.</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>The layer Sites of an earlier run. Its new sites stay and keep their numbers, unless a rule forces them out.</source>
<translation>Lapisan Lokasi dari proses sebelumnya. Lokasi barunya dipertahankan beserta nomornya, kecuali jika ada aturan yang tidak memungkinkannya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>This many further sites of the earlier plan may be dropped or moved, if that makes the plan better.</source>
<translation>Sebanyak inilah lokasi lain dari rencana sebelumnya yang boleh dibatalkan atau dipindahkan, jika itu membuat rencana lebih baik.</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>The layer Sites of an earlier run. The result lists the changes since that plan. Leave this empty to compare with the earlier plan that is kept.</source>
<translation>Lapisan Lokasi dari proses sebelumnya. Hasilnya mencantumkan perubahan sejak rencana itu. Biarkan kosong untuk membandingkan dengan rencana sebelumnya yang dipertahankan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>The sites that were added, dropped or moved since the earlier plan.</source>
<translation>Lokasi yang ditambahkan, dibatalkan, atau dipindahkan sejak rencana sebelumnya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>Earlier plan to keep</source>
<translation>Rencana sebelumnya yang dipertahankan</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>Sites that may change</source>
<translation>Lokasi yang boleh berubah</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>Draft to compare with</source>
<translation>Draf pembanding</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>Changes</source>
<translation>Perubahan</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>People whose trip is shorter than in the earlier plan</source>
<translation>Penduduk yang jarak tempuhnya lebih pendek daripada dalam rencana sebelumnya</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>People whose trip is longer than in the earlier plan</source>
<translation>Penduduk yang jarak tempuhnya lebih panjang daripada dalam rencana sebelumnya</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>a site_no is used twice in {features}. Give the sites of one plan, each with its own number.</source>
<translation>ada site_no yang dipakai dua kali pada {features}. Berikan lokasi dari satu rencana saja, masing-masing dengan nomornya sendiri.</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>MAY_CHANGE has no effect without an earlier plan (START_PLAN).</source>
<translation>MAY_CHANGE tidak berpengaruh tanpa rencana sebelumnya (START_PLAN).</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>{name} needs the sites of an earlier plan, with their fields site_id and site_no. It has: {fields}.</source>
<translation>{name} memerlukan lokasi dari rencana sebelumnya, dengan kolom site_id dan site_no. Kolom yang ada: {fields}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>{name} needs the sites of a container plan, with their field “streams”. To put containers at the sites of another plan, pick those with REQUIRED.</source>
<translation>{name} memerlukan lokasi dari rencana kontainer, dengan kolom “streams”. Untuk menempatkan kontainer di lokasi dari rencana lain, pilih lokasi itu dengan REQUIRED.</translation>
</message>
<message>
<location filename="../../algorithms/siting/earlier.py" />
<source>none of its sites is among the candidates. Choose a plan that was made from them.</source>
<translation>tidak satu pun lokasinya termasuk calon lokasi. Pilih rencana yang dibuat dari calon lokasi tersebut.</translation>
</message>
<message>
<location filename="../../algorithms/siting/facts.py" />
<source>their own reach ({least} to {most})</source>
<translation>masing-masing ({least} sampai {most})</translation>
</message>
<message>
<location filename="../../algorithms/siting/gathering.py" />
<source>no district contains the homes of {who}.</source>
<translation>rumah dari {who} tidak termasuk dalam wilayah mana pun.</translation>
</message>
<message>
<location filename="../../algorithms/siting/gathering.py" />
<source>farther, or no way</source>
<translation>lebih jauh, atau tidak ada jalan</translation>
</message>
<message>
<location filename="../../algorithms/siting/gathering.py" />
<source>up to {reach}</source>
<translation>sampai {reach}</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/district_styles.py" />
<source>District</source>
<translation>Wilayah</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/district_styles.py" />
<source>{low:%} to {high:%} served</source>
<translation>{low:%} sampai {high:%} terlayani</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/district_styles.py" />
<source>No homes</source>
<translation>Tidak ada rumah</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/district_styles.py" />
<source>District that meets its minimum</source>
<translation>Wilayah yang memenuhi standar minimum</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/district_styles.py" />
<source>District below its minimum</source>
<translation>Wilayah di bawah standar minimum</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>Trip to a site, with a colour for each site</source>
<translation>Perjalanan ke lokasi, satu warna per lokasi</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>Area served, with a colour for each site</source>
<translation>Area layanan, satu warna per lokasi</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>Gets a new site</source>
<translation>Terlayani oleh lokasi baru</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>Served today, but no longer</source>
<translation>Terlayani saat ini, nanti tidak lagi</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>Left out: no site in reach</source>
<translation>Tidak terlayani: tidak ada lokasi dalam jangkauan</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>Left out: no candidate site in reach</source>
<translation>Tidak terlayani: tidak ada calon lokasi dalam jangkauan</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>Left out: no room at the sites in reach</source>
<translation>Tidak terlayani: lokasi dalam jangkauan sudah penuh</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>Left out: off the streets, or no position</source>
<translation>Tidak terlayani: jauh dari jalan, atau tanpa posisi</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>{tier}, a colour for each site</source>
<translation>{tier}, satu warna per lokasi</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/home_styles.py" />
<source>Served from year {n}</source>
<translation>Terlayani mulai tahun ke-{n}</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/plan_layers.py" />
<source>Catchments</source>
<translation>Area layanan</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/plan_layers.py" />
<source>Served within {reach}</source>
<translation>Terlayani dalam jangkauan {reach}</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/plan_layers.py" />
<source>Served</source>
<translation>Terlayani</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>Site to close</source>
<translation>Lokasi yang ditutup</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>Next best candidate: a, b, c…</source>
<translation>Calon lokasi terbaik berikutnya: a, b, c…</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>As good as a chosen site</source>
<translation>Sama baiknya dengan lokasi terpilih</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>Worse than the chosen sites</source>
<translation>Lebih buruk daripada lokasi terpilih</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>Cannot replace any single site</source>
<translation>Tidak dapat menggantikan satu lokasi pun</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>The truck's round</source>
<translation>Rute keliling truk</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>New site, numbered by its benefit</source>
<translation>Lokasi baru, bernomor menurut manfaatnya</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>New site that was required</source>
<translation>Lokasi baru yang diwajibkan</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>New site in year {n}</source>
<translation>Lokasi baru pada tahun ke-{n}</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>Today's site that the truck cannot get to</source>
<translation>Lokasi saat ini yang tidak dapat dicapai truk</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>Full (95 % or more)</source>
<translation>Penuh (95 % atau lebih)</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>New since the draft</source>
<translation>Baru sejak draf</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>Dropped since the draft</source>
<translation>Dibatalkan sejak draf</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>Other containers than in the draft</source>
<translation>Kontainer berbeda dari draf</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>In this scenario, but not in all</source>
<translation>Ada di skenario ini, tetapi tidak di semua skenario</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>Only in another scenario</source>
<translation>Hanya di skenario lain</translation>
</message>
<message>
<location filename="../../algorithms/siting/layers/site_styles.py" />
<source>stop</source>
<translation>perhentian</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>{n} {n:scenario serves|scenarios serve} {shares} of {people}{within}{today}.</source>
<translation>Sebanyak {n} skenario melayani {shares} {people}{within}{today}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Share served</source>
<translation>Cakupan</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>All sites</source>
<translation>Semua lokasi</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Reach</source>
<translation>Jangkauan</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Average trip</source>
<translation>Jarak tempuh rata-rata</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>New sites</source>
<translation>Lokasi baru</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Gap</source>
<translation>Selisih</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>The average trip is to the nearest site. It counts everyone, also those who are not served.</source>
<translation>Jarak tempuh rata-rata diukur ke lokasi terdekat. Semua orang dihitung, termasuk yang tidak terlayani.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>The gap is the most by which a better plan could beat this one.</source>
<translation>Selisih menunjukkan seberapa jauh rencana lain paling banyak bisa lebih baik.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>These new sites are not in every scenario. The table shows the number that each site has in each scenario.</source>
<translation>Lokasi baru berikut tidak ada di semua skenario sekaligus. Tabel menunjukkan nomor setiap lokasi dalam setiap skenario.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Share today</source>
<translation>Cakupan saat ini</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Investment</source>
<translation>Investasi</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Gain</source>
<translation>Peningkatan</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Round</source>
<translation>Rute keliling</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>In a container plan, each home counts with its longest trip to any stream.</source>
<translation>Dalam rencana kontainer, setiap rumah dihitung dengan jarak tempuh terjauhnya di antara semua jenis sampah.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>The share that is served</source>
<translation>Cakupan layanan</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>The rules of the plan</source>
<translation>Aturan rencana</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Scenarios compared</source>
<translation>Perbandingan skenario</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>from {low} to {high}</source>
<translation>{low} sampai {high}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>those counted</source>
<translation>dari yang dihitung</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>, against {share} today</source>
<translation>, dibandingkan dengan {share} saat ini</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>The scenarios differ in who is counted, in the reach or in the way of travelling. Their shares therefore do not show which is best.</source>
<translation>Skenario ini berbeda dalam hal siapa yang dihitung, jangkauan, atau moda perjalanan. Karena itu, cakupannya tidak menunjukkan mana yang terbaik.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>{n} new {n:site is|sites are} in every scenario, and {n:is|are} the safest to build first.</source>
<translation>Sebanyak {n} lokasi baru ada di semua skenario dan paling aman untuk dibangun lebih dahulu.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>On the map</source>
<translation>Di peta</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>{n} sites</source>
<translation>{n} lokasi</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Added: {names}.</source>
<translation>Ditambahkan: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Dropped: {names}.</source>
<translation>Dibatalkan: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>The containers or their emptying change at {names}.</source>
<translation>Kontainer atau jadwal pengosongannya berubah di {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Average trip: {walks}.</source>
<translation>Jarak tempuh rata-rata: {walks}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>within {reach}</source>
<translation>dalam jangkauan {reach}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>“{name}” serves the most, with {n} new {n:site|sites}.</source>
<translation>“{name}” melayani paling banyak, dengan {n} lokasi baru.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Where they differ</source>
<translation>Perbedaannya</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>The same site, with other containers</source>
<translation>Lokasi yang sama, dengan kontainer berbeda</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>In every scenario</source>
<translation>Di semua skenario</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>No site changes.</source>
<translation>Tidak ada lokasi yang berubah.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/comparison_report.py" />
<source>Side by side</source>
<translation>Perbandingan berdampingan</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>The aim is to serve as many {people} as possible, added up over all the years.</source>
<translation>Tujuannya adalah melayani sebanyak mungkin {people}, dijumlahkan untuk semua tahun.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{People} within that trip (%)</source>
<translation>{People} dalam jarak tempuh itu (%)</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{People} served (%)</source>
<translation>{People} terlayani (%)</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Who is left out</source>
<translation>Warga yang tidak terlayani</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Conditions</source>
<translation>Ketentuan</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Since the draft</source>
<translation>Sejak draf</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Trips are measured {how}.</source>
<translation>Jarak tempuh diukur {how}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{People} served {within}</source>
<translation>{People} terlayani {within}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Share of all {who}</source>
<translation>Persentase dari seluruh {who}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Average trip to the nearest site, for everyone</source>
<translation>Jarak tempuh rata-rata ke lokasi terdekat, untuk semua orang</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Longest trip to the nearest site</source>
<translation>Jarak tempuh terjauh ke lokasi terdekat</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Year</source>
<translation>Tahun</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{People} served</source>
<translation>{People} terlayani</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Share</source>
<translation>Persentase</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Year (0 is today)</source>
<translation>Tahun (0 berarti saat ini)</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>What would help</source>
<translation>Upaya penanganan</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Who is still left out</source>
<translation>Warga yang masih belum terlayani</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{where}: within a square of {side} m, {who}.</source>
<translation>{where}: di area {side} m × {side} m, {who}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Trip to the nearest site</source>
<translation>Jarak tempuh ke lokasi terdekat</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>New sites, built in their order</source>
<translation>Lokasi baru, dibangun menurut urutannya</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>How far people go, and what each site adds</source>
<translation>Jarak tempuh penduduk dan manfaat setiap lokasi</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Street</source>
<translation>Jalan</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Have no other site</source>
<translation>Tanpa lokasi lain</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Number</source>
<translation>Nomor</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Home</source>
<translation>Rumah</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Outcome</source>
<translation>Hasil</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Status</source>
<translation>Status</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Id of its site</source>
<translation>ID lokasinya</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>the longest trip</source>
<translation>jarak tempuh terjauh</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>the average trip</source>
<translation>jarak tempuh rata-rata</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Who is served</source>
<translation>Warga yang terlayani</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>What it achieves</source>
<translation>Hasil yang akan dicapai</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{people} left out</source>
<translation>{people} tidak terlayani</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>The red districts fall short.</source>
<translation>Wilayah berwarna merah belum memenuhi standar minimum.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Outside the map: {who}.</source>
<translation>Di luar peta: {who}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>The sites on the map</source>
<translation>Lokasi pada peta</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Today's figure also counts only those for whom a site in reach has room.</source>
<translation>Angka saat ini juga hanya menghitung mereka yang sampahnya tertampung di lokasi dalam jangkauan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Who gains</source>
<translation>Penerima manfaat</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Closed</source>
<translation>Ditutup</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Spent</source>
<translation>Dibelanjakan</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Carried over</source>
<translation>Sisa ke tahun berikutnya</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Year by year</source>
<translation>Rincian per tahun</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{title}, around {street}</source>
<translation>{title}, di sekitar {street}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{who} get a new site</source>
<translation>{who} terlayani oleh lokasi baru</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Group {letter}</source>
<translation>Kelompok {letter}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{who} are left out</source>
<translation>{who} tidak terlayani</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>How far people go</source>
<translation>Jarak tempuh penduduk</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Trip</source>
<translation>Jarak tempuh</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Homes left out</source>
<translation>Rumah tidak terlayani</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Homes served</source>
<translation>Rumah terlayani</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Next best candidates</source>
<translation>Calon lokasi terbaik berikutnya</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>How good this plan is</source>
<translation>Penilaian rencana</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{n:site|sites}</source>
<translation>lokasi</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{people} served</source>
<translation>{people} terlayani</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>the truck's round</source>
<translation>rute keliling truk</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>spent</source>
<translation>dibelanjakan</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>{n} of {all}</source>
<translation>{n} dari {all}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>districts meet their minimum</source>
<translation>wilayah memenuhi standar minimum</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>Around {street}</source>
<translation>Di sekitar {street}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>An outlying part</source>
<translation>Kawasan di luar peta utama</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>reach</source>
<translation>jangkauan</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>widest reach</source>
<translation>jangkauan terjauh</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>new {n:site|sites}, {closed} closed</source>
<translation>lokasi baru, {closed} ditutup</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>new {n:site|sites}</source>
<translation>lokasi baru</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>The largest gain</source>
<translation>Peningkatan terbesar</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/plan_report.py" />
<source>The next largest gain</source>
<translation>Peningkatan terbesar berikutnya</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/print_layout.py" />
<source>{sites}: the first {n} of {all}</source>
<translation>{sites}: {n} pertama dari {all}</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>The fields of an address, such as street and house number. Leave this empty to have them recognised.</source>
<translation>Kolom alamat, misalnya jalan dan nomor rumah. Biarkan kosong agar dikenali otomatis.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>A page on which residents find the nearest site to their address. It says nothing about who lives there.</source>
<translation>Halaman bagi penduduk untuk mencari lokasi terdekat dari alamatnya. Halaman ini tidak memuat keterangan tentang penghuni.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>A table for a mail merge: each address whose nearest site changes, or that faces a new site.</source>
<translation>Tabel untuk surat massal: setiap alamat yang lokasi terdekatnya berubah, atau yang berhadapan dengan lokasi baru.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>Address fields</source>
<translation>Kolom alamat</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>Web page for residents</source>
<translation>Halaman web untuk penduduk</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>List for letters</source>
<translation>Daftar untuk surat</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>no home has an address with a street and a house number. Set ADDRESS to the fields that hold the addresses. The fields are: {fields}.</source>
<translation>tidak ada rumah yang alamatnya memuat jalan dan nomor rumah. Isi ADDRESS dengan kolom yang berisi alamat. Kolom yang ada: {fields}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>{n} {n:home has|homes have} no address, and {n:is|are} not in the papers for residents.</source>
<translation>{n} rumah tidak memiliki alamat dan tidak dimuat dalam dokumen untuk penduduk.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>{n} {n:building has|buildings have} no known address, and cannot be found here.</source>
<translation>Sebanyak {n} bangunan tidak diketahui alamatnya dan tidak dapat dicari di sini.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>Where is my nearest collection site?</source>
<translation>Di mana titik pengumpulan sampah terdekat dari rumah saya?</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>Street and house number</source>
<translation>Jalan dan nomor rumah</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>No address was found. Check the spelling, or type only the street.</source>
<translation>Alamat tidak ditemukan. Periksa ejaannya, atau ketik nama jalannya saja.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>Addresses found: [count]. Choose yours, or type more.</source>
<translation>Alamat yang ditemukan: [count]. Pilih alamat Anda, atau ketik lebih lengkap.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>No change</source>
<translation>Tidak berubah</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>No site</source>
<translation>Tidak ada lokasi</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>Your address</source>
<translation>Alamat Anda</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>A map of your address and its nearest sites</source>
<translation>Peta alamat Anda dan lokasi terdekatnya</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>This page needs JavaScript. It sends nothing to any server.</source>
<translation>Halaman ini memerlukan JavaScript. Tidak ada data yang dikirim ke server mana pun.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>Type your address to see your nearest site today, and with the plan.</source>
<translation>Ketik alamat Anda untuk melihat lokasi terdekat saat ini dan menurut rencana.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>A new collection site is planned near your home: “{site}”.</source>
<translation>Titik pengumpulan baru direncanakan di dekat rumah Anda: “{site}”.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>Collection site</source>
<translation>Titik pengumpulan</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>With the plan, there is no site that you can get to.</source>
<translation>Menurut rencana ini, tidak ada lokasi yang dapat Anda capai.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>Today your nearest site is “{site}”, {trip} away.</source>
<translation>Saat ini lokasi terdekat Anda adalah “{site}”, sejauh {trip}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>With this plan, your nearest site for {streams} is “{site}”, {trip} away.</source>
<translation>Dengan rencana ini, titik terdekat Anda untuk {streams} adalah “{site}”, sejauh {trip}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/residents.py" />
<source>With this plan, your nearest site is “{site}”, {trip} away.</source>
<translation>Dengan rencana ini, titik terdekat Anda adalah “{site}”, sejauh {trip}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>{title}: site sheets</source>
<translation>{title}: lembar lokasi</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>This sheet</source>
<translation>Lembar ini</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>No single other candidate can replace this site under the rules.</source>
<translation>Menurut aturan, tidak ada satu calon lokasi pun yang dapat menggantikan lokasi ini sendirian.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>The search did not choose this site. It was required, or it is one of today's sites.</source>
<translation>Lokasi ini tidak dipilih melalui pencarian. Lokasi ini diwajibkan, atau termasuk lokasi saat ini.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>Check at the site</source>
<translation>Periksa di lapangan</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>Notes, name and date</source>
<translation>Catatan, nama, dan tanggal</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>There is level room for the containers</source>
<translation>Tersedia tempat yang datar untuk kontainer</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>The truck can stop and lift, clear of wires and trees</source>
<translation>Truk dapat berhenti dan mengangkat, bebas dari kabel dan pohon</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>The pavement stays wide enough for a wheelchair</source>
<translation>Trotoar tetap cukup lebar untuk kursi roda</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>Doors, windows, hydrants and crossings are clear</source>
<translation>Pintu, jendela, hidran, dan penyeberangan tidak terhalang</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>The land is public, or its owner agrees</source>
<translation>Tanahnya milik pemerintah, atau pemiliknya setuju</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>People can get there safely, also after dark</source>
<translation>Penduduk dapat ke sana dengan aman, juga pada malam hari</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>Other places nearby</source>
<translation>Tempat lain di dekatnya</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>Position</source>
<translation>Posisi</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>Newly served, after the sites with lower numbers</source>
<translation>Baru terlayani, setelah lokasi bernomor lebih kecil</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>as good</source>
<translation>sama baiknya</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>Place</source>
<translation>Tempat</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_sheets.py" />
<source>m away</source>
<translation>m dari sini</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>The sites are numbered by their benefit. Each site shortens the trips the most, after the sites with lower numbers are built.</source>
<translation>Lokasi diberi nomor menurut manfaatnya. Setiap lokasi adalah yang paling memperpendek jarak tempuh setelah lokasi bernomor lebih kecil dibangun.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>These sites stay open, but are not on the round.</source>
<translation>Lokasi ini tetap dibuka, tetapi tidak masuk rute keliling.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>The busiest sites come first. The last column counts those who have no other site in reach.</source>
<translation>Lokasi teramai dicantumkan lebih dahulu. Kolom terakhir menunjukkan jumlah pemakai yang tidak memiliki akses ke lokasi lain dalam jangkauan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>The sites are numbered by their benefit. Site 1 newly serves the most {people}. Each further site adds the most to the sites with lower numbers. “People served” counts everyone who uses a site when all sites are built.</source>
<translation>Lokasi diberi nomor menurut manfaatnya. Lokasi 1 paling banyak menambah {people} yang terlayani. Setiap lokasi berikutnya memberikan tambahan terbesar setelah lokasi bernomor lebih kecil dibangun. “Penduduk terlayani” adalah jumlah seluruh pemakai suatu lokasi setelah semua lokasi dibangun.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>The sites keep their numbers from the earlier plan. No number is used twice.</source>
<translation>Lokasi tetap memakai nomor dari rencana sebelumnya. Tidak ada nomor yang dipakai dua kali.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Average trip of the served</source>
<translation>Jarak tempuh rata-rata yang terlayani</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>The sites</source>
<translation>Daftar lokasi</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>The sites of each year come before those of the next year.</source>
<translation>Lokasi setiap tahun dicantumkan sebelum lokasi tahun berikutnya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Load</source>
<translation>Beban</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Fill</source>
<translation>Keterisian</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Bins</source>
<translation>Tong</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>To buy</source>
<translation>Perlu dibeli</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Minimum share</source>
<translation>Cakupan minimum</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Minimum met</source>
<translation>Standar minimum terpenuhi</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Share up to this distance</source>
<translation>Cakupan sampai jarak ini</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>The new sites</source>
<translation>Lokasi baru</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>The sites to close</source>
<translation>Lokasi yang akan ditutup</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Today's sites that the truck cannot get to</source>
<translation>Lokasi saat ini yang tidak dapat dicapai truk</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Minimum sites</source>
<translation>Lokasi minimum</translation>
</message>
<message>
<location filename="../../algorithms/siting/papers/site_tables.py" />
<source>Coverage by distance</source>
<translation>Cakupan menurut jarak</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>The number of other candidates that are listed for each new site.</source>
<translation>Jumlah calon lokasi lain yang dicantumkan untuk setiap lokasi baru.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>For each new site, the candidates that could replace it under all the rules, and what the plan would lose with each.</source>
<translation>Untuk setiap lokasi baru, calon lokasi yang dapat menggantikannya sesuai dengan semua aturan, dan kerugian rencana jika calon itu dipakai.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Each candidate that was not chosen, with the most that requiring it would cost.</source>
<translation>Setiap calon lokasi yang tidak terpilih, beserta kerugian terbesar jika calon itu diwajibkan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Time limit (seconds)</source>
<translation>Batas waktu hitung (detik)</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>When the time is up, the tool gives the best plan so far, and says how much better a plan could be at most.</source>
<translation>Ketika waktu habis, alat ini memberikan rencana terbaik sejauh itu dan menyebutkan seberapa jauh, paling banyak, rencana masih dapat diperbaiki.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Random seed</source>
<translation>Benih acak</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>If a plan is not proven optimal, another seed may find a different plan.</source>
<translation>Jika rencana belum terbukti optimal, benih lain mungkin menghasilkan rencana yang berbeda.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Lines follow the streets</source>
<translation>Garis mengikuti jalan</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Draws each line along the streets instead of straight.</source>
<translation>Menggambar setiap garis menyusuri jalan, bukan lurus.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>The open sites, and whom each site serves.</source>
<translation>Lokasi yang dibuka, dan siapa yang dilayani setiap lokasi.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Every home, with its site or with the reason why it has none.</source>
<translation>Setiap rumah, beserta lokasi yang melayaninya atau alasan rumah itu tidak terlayani.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Lines to sites</source>
<translation>Garis ke lokasi</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>A line from each served home to its site.</source>
<translation>Garis dari setiap rumah yang terlayani ke lokasinya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Service areas</source>
<translation>Area layanan</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>The area that each open site serves.</source>
<translation>Area yang dilayani setiap lokasi yang dibuka.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Next best candidates (how many)</source>
<translation>Calon lokasi terbaik berikutnya (jumlah)</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Candidates not chosen</source>
<translation>Calon lokasi tidak terpilih</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>“optimal” if the plan is proven, and else “feasible”</source>
<translation>“optimal” jika rencana terbukti optimal, dan “feasible” (layak) jika tidak</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>The figure that was optimised</source>
<translation>Angka yang dioptimalkan</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>The figure that no plan can beat</source>
<translation>Angka yang tidak dapat diungguli rencana mana pun</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>The gap between these two figures, as a fraction</source>
<translation>Selisih kedua angka itu, sebagai pecahan</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>People served (or another weight)</source>
<translation>Penduduk terlayani (atau bobot lain)</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Share served, as a fraction</source>
<translation>Cakupan, sebagai pecahan</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Average trip of those who are served</source>
<translation>Jarak tempuh rata-rata mereka yang terlayani</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Longest trip of those who are served</source>
<translation>Jarak tempuh terjauh mereka yang terlayani</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Homes that no candidate reaches</source>
<translation>Rumah yang tidak terjangkau calon lokasi mana pun</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Homes with no usable position</source>
<translation>Rumah yang posisinya tidak dapat dipakai</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>Give the number of new sites (COUNT), a BUDGET, or both.</source>
<translation>Berikan jumlah lokasi baru (COUNT), anggaran (BUDGET), atau keduanya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>SITE_COST has no effect without a BUDGET.</source>
<translation>SITE_COST tidak berpengaruh tanpa BUDGET.</translation>
</message>
<message>
<location filename="../../algorithms/siting/plan.py" />
<source>The homes or the sites have no positions, so the lines and service areas have no geometry.</source>
<translation>Rumah atau lokasi tidak memiliki posisi, sehingga garis dan area layanan tidak memiliki geometri.</translation>
</message>
<message>
<location filename="../../algorithms/siting/result.py" />
<source>A fresh plan could be at most {share:%} better.</source>
<translation>Rencana yang disusun dari awal paling banyak dapat {share:%} lebih baik.</translation>
</message>
<message>
<location filename="../../algorithms/siting/result.py" />
<source>A fresh plan would do no better.</source>
<translation>Rencana yang disusun dari awal tidak akan lebih baik.</translation>
</message>
<message>
<location filename="../../algorithms/siting/result.py" />
<source>A fresh plan could serve at most {who} more.</source>
<translation>Rencana yang disusun dari awal dapat melayani tambahan paling banyak {who}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/result.py" />
<source>A fresh plan could save at most {cost} a year.</source>
<translation>Rencana yang disusun dari awal dapat menghemat paling banyak {cost} per tahun.</translation>
</message>
<message>
<location filename="../../algorithms/siting/result.py" />
<source>A fresh plan could save at most {n} {n:site|sites}.</source>
<translation>Rencana yang disusun dari awal dapat menghemat paling banyak {n} lokasi.</translation>
</message>
<message>
<location filename="../../algorithms/siting/result.py" />
<source>of {people} within {reach}</source>
<translation>{people} dalam jangkauan {reach}</translation>
</message>
<message>
<location filename="../../algorithms/siting/result.py" />
<source>{what}: today → plan</source>
<translation>{what}: saat ini → rencana</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>New sites (how many)</source>
<translation>Lokasi baru (jumlah)</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>The plan opens at most this many new sites. A site that would add nothing is not opened. Required sites count, but today's sites do not.</source>
<translation>Jumlah maksimum lokasi baru yang dibuka rencana. Lokasi yang tidak menambah manfaat tidak dibuka. Lokasi yang diwajibkan ikut dihitung, tetapi lokasi saat ini tidak.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Budget</source>
<translation>Anggaran</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>The most that the new sites may cost together. You can give this instead of the number of sites, or as well.</source>
<translation>Biaya tertinggi untuk seluruh lokasi baru. Anda dapat mengisinya sebagai ganti jumlah lokasi, atau mengisi keduanya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Cost of a site</source>
<translation>Biaya per lokasi</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>The price of opening each candidate: a field, a number or an expression. A budget needs these prices.</source>
<translation>Biaya pembukaan setiap calon lokasi: kolom, angka, atau ekspresi. Anggaran memerlukan biaya ini.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Load, such as kilograms of waste</source>
<translation>Beban, misalnya kilogram sampah</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>What each home brings to its site: a field, a number or an expression. Leave this empty to use the people.</source>
<translation>Yang dibawa setiap rumah ke lokasinya: kolom, angka, atau ekspresi. Biarkan kosong untuk memakai jumlah penduduk.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Capacity of a site</source>
<translation>Kapasitas lokasi</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>The load that a site can hold: a field, a number or an expression. Each home brings its whole load to one site.</source>
<translation>Beban yang dapat ditampung suatu lokasi: kolom, angka, atau ekspresi. Setiap rumah membawa seluruh bebannya ke satu lokasi.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Capacity today (of each of today's sites)</source>
<translation>Kapasitas saat ini (per lokasi saat ini)</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>The figure is read for each row, and added up over the rows of a site. Leave this empty to use the same field, number or expression as for the candidates.</source>
<translation>Angka ini dibaca per baris dan dijumlahkan untuk semua baris suatu lokasi. Biarkan kosong untuk memakai kolom, angka, atau ekspresi yang sama seperti untuk calon lokasi.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Everyone goes to the nearest open site</source>
<translation>Semua orang ke lokasi terdekat</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>The sites must then hold their load although nobody is sent to a farther site. One of today's sites that already overflows may stay as full as it is.</source>
<translation>Lokasi lalu harus menampung bebannya tanpa ada yang diarahkan ke lokasi yang lebih jauh. Lokasi saat ini yang sudah meluap boleh tetap sepenuh sekarang.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>People served if each home goes to the nearest open site</source>
<translation>Penduduk terlayani jika setiap rumah memakai lokasi terdekat yang dibuka</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Candidates that must open</source>
<translation>Calon lokasi yang wajib dibuka</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>A condition, such as "kind" = 'school'. These sites count as new sites.</source>
<translation>Syarat, misalnya "kind" = 'school'. Lokasi ini dihitung sebagai lokasi baru.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Candidates that may not open</source>
<translation>Calon lokasi yang dilarang dibuka</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>A condition, such as "owner" = 'private'.</source>
<translation>Syarat, misalnya "owner" = 'private'.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Further sites that must open, as points</source>
<translation>Lokasi lain yang wajib dibuka, sebagai titik</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>For example “13.31,52.58; 13.32,52.59 [EPSG:4326]”. These sites count as new sites.</source>
<translation>Misalnya “13.31,52.58; 13.32,52.59 [EPSG:4326]”. Lokasi ini dihitung sebagai lokasi baru.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Minimum distance between sites (metres)</source>
<translation>Jarak minimum antarlokasi (meter)</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Each new site keeps this distance from every other open site, in a straight line.</source>
<translation>Setiap lokasi baru sedikitnya berjarak sejauh ini dari semua lokasi lain yang dibuka, menurut garis lurus.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Sites to close (at most, of today's sites)</source>
<translation>Lokasi yang ditutup (maksimum, dari lokasi saat ini)</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Each site that closes allows one more new site. To move five sites, give 5 here and 0 new sites.</source>
<translation>Setiap lokasi yang ditutup memungkinkan tambahan satu lokasi baru. Untuk memindahkan lima lokasi, isi 5 di sini dan 0 untuk lokasi baru.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>Today's sites that close</source>
<translation>Lokasi saat ini yang ditutup</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>MAY_CLOSE has no effect without today's sites (EXISTING).</source>
<translation>MAY_CLOSE tidak berpengaruh tanpa lokasi saat ini (EXISTING).</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>MIN_SPACING needs the positions of the sites. Use layers with geometry, or set MIN_SPACING to 0.</source>
<translation>MIN_SPACING memerlukan posisi lokasi. Gunakan lapisan yang memiliki geometri, atau atur MIN_SPACING ke 0.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>{name} needs the cost of each site. Set SITE_COST to a field or a number.</source>
<translation>{name} memerlukan biaya setiap lokasi. Isi SITE_COST dengan kolom atau angka.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>NEAREST has no effect without a CAPACITY: everyone goes to the nearest site anyway.</source>
<translation>NEAREST tidak berpengaruh tanpa CAPACITY: semua orang memang pergi ke lokasi terdekat.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>{n} {n:candidate is|candidates are} required.</source>
<translation>{n} calon lokasi diwajibkan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>CAPACITY “{text}” names a field that this layer lacks. Add it, or give these sites' capacity in EXISTING_CAPACITY.</source>
<translation>CAPACITY “{text}” menyebut kolom yang tidak ada di lapisan ini. Tambahkan kolom itu, atau berikan kapasitas lokasi ini di EXISTING_CAPACITY.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>PLAN_SITES picks none of the candidates. Correct it, or clear it.</source>
<translation>PLAN_SITES tidak memilih satu pun calon lokasi. Perbaiki, atau kosongkan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/rules.py" />
<source>this layer has no SITE_COST, so closing one of its sites is assumed to save the candidates' median cost of {cost}.</source>
<translation>lapisan ini tidak memiliki SITE_COST, sehingga penutupan satu lokasinya diasumsikan menghemat sebesar median biaya calon lokasi, yaitu {cost}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Compare scenarios</source>
<translation>Bandingkan skenario</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>What do one more site or a longer walk achieve?</source>
<translation>Apa hasilnya jika lokasi ditambah satu atau jarak berjalan kaki diperpanjang?</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Solves one of the siting models for every combination of the numbers that you list, and compares the results. You can write lists as “1, 2, 5”, “1-8” or “200-600 step 100”.</source>
<translation>Menghitung salah satu model pemilihan lokasi untuk setiap kombinasi angka yang Anda cantumkan, lalu membandingkan hasilnya. Daftar dapat ditulis sebagai “1, 2, 5”, “1-8”, atau “200-600 step 100”.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>The sites that most scenarios choose are the safest first investments. The report shows from which number further sites add little.</source>
<translation>Lokasi yang dipilih oleh sebagian besar skenario merupakan investasi awal yang paling aman. Laporan menunjukkan mulai jumlah berapa tambahan lokasi hanya sedikit manfaatnya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>The time limit is for each scenario. If you cancel, the scenarios that have finished are kept.</source>
<translation>Batas waktu berlaku untuk setiap skenario. Jika Anda membatalkan, skenario yang sudah selesai tetap disimpan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>sweep,sensitivity,trade-off,pareto,what if,coverage curve</source>
<translation>variasi parameter,sensitivitas,kompromi,pareto,simulasi,kurva cakupan</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Fewest sites</source>
<translation>Lokasi paling sedikit</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Maximum coverage</source>
<translation>Cakupan maksimum</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Capacitated coverage</source>
<translation>Cakupan berbatas kapasitas</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Shortest travel</source>
<translation>Jarak tempuh terpendek</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Covering tour</source>
<translation>Cakupan dan rute keliling</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>At a factor of 1 a site holds {load}: the total load ÷ the number of candidates.</source>
<translation>Pada faktor 1, satu lokasi menampung {load}: total beban ÷ jumlah calon lokasi.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Candidate sites</source>
<translation>Calon lokasi</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>The places where a site could go. Leave this empty only to study tours on generated samples.</source>
<translation>Tempat yang dapat dijadikan lokasi. Biarkan kosong hanya untuk mengkaji rute keliling pada sampel yang dibuat otomatis.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Model</source>
<translation>Model</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Each model works like the tool of that name.</source>
<translation>Setiap model bekerja seperti alat yang bernama sama.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Numbers of new sites, such as 1-8</source>
<translation>Jumlah lokasi baru, misalnya 1-8</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>The model “Fewest sites” does not use this list, because it finds the number itself.</source>
<translation>Model “Lokasi paling sedikit” tidak memakai daftar ini karena mencari sendiri jumlahnya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Reaches, such as 200, 300</source>
<translation>Jangkauan, misalnya 200, 300</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Leave this empty to use 300, or no limit for “Shortest travel”.</source>
<translation>Biarkan kosong untuk memakai 300, atau tanpa batas untuk “Jarak tempuh terpendek”.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Capacity factors, such as 1, 1.5, 2</source>
<translation>Faktor kapasitas, misalnya 1, 1.5, 2</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Each factor multiplies the capacity. If no capacity is given, it multiplies the total load divided by the number of candidates.</source>
<translation>Kapasitas dikalikan dengan setiap faktor. Jika kapasitas tidak diberikan, yang dikalikan adalah total beban dibagi jumlah calon lokasi.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Balances of the tour, such as 0-1 step 0.1</source>
<translation>Perimbangan rute keliling, misalnya 0-1 step 0.1</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Leave this empty to use 0.5.</source>
<translation>Biarkan kosong untuk memakai 0.5.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Candidate samples</source>
<translation>Sampel calon lokasi</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Repeats a tour study on this many generated sets of candidates. That shows how much the choice of candidates matters.</source>
<translation>Mengulang kajian rute keliling pada sekian kumpulan calon lokasi yang dibuat otomatis. Hasilnya menunjukkan seberapa besar pengaruh pilihan calon lokasi.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Candidates in a sample</source>
<translation>Calon lokasi per sampel</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>The candidates are generated as in “Generate candidates”.</source>
<translation>Calon lokasi dibuat seperti pada “Buat calon lokasi”.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Dask scheduler</source>
<translation>Penjadwal Dask</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>The address of a cluster that you trust. Its workers then solve the scenarios. Leave this empty to solve them on this computer.</source>
<translation>Alamat klaster yang Anda percayai. Skenario lalu dihitung oleh pekerja klaster itu. Biarkan kosong untuk menghitungnya di komputer ini.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Scenarios</source>
<translation>Skenario</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>One row for each scenario.</source>
<translation>Satu baris untuk setiap skenario.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>How often each site is chosen</source>
<translation>Seberapa sering setiap lokasi dipilih</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Every site, with its share of the scenarios.</source>
<translation>Setiap lokasi, beserta proporsi skenario yang memilihnya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Sites of each scenario</source>
<translation>Lokasi setiap skenario</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>All sites in one layer. The field “scenario” tells the scenarios apart.</source>
<translation>Semua lokasi dalam satu lapisan. Kolom “scenario” membedakan skenarionya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Stability over samples</source>
<translation>Kestabilan antarsampel</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Means and coefficients of variation.</source>
<translation>Rata-rata dan koefisien variasi.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Scenarios that were run</source>
<translation>Skenario yang dijalankan</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>List the numbers of new sites to compare (COUNTS), such as 1-8.</source>
<translation>Cantumkan jumlah lokasi baru yang akan dibandingkan (COUNTS), misalnya 1-8.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>COUNTS must be whole numbers, RADII more than 0, and BETAS from 0 to 1.</source>
<translation>COUNTS harus berupa bilangan bulat, RADII lebih dari 0, dan BETAS dari 0 sampai 1.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>The lists make {n} scenarios, and the limit is {limit}. Shorten them.</source>
<translation>Daftar ini menghasilkan {n} skenario, sedangkan batasnya {limit}. Persingkat daftarnya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Give the candidate sites (CANDIDATES). Generate candidates can propose some.</source>
<translation>Berikan calon lokasi (CANDIDATES). Alat “Buat calon lokasi” dapat mengusulkannya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>SAMPLES generates the candidates. Clear CANDIDATES, their id field and any cost table, or set SAMPLES to 0.</source>
<translation>SAMPLES membuat sendiri calon lokasinya. Kosongkan CANDIDATES, kolom ID-nya, dan tabel biaya jika ada, atau atur SAMPLES ke 0.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Samples</source>
<translation>Sampel</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>Scenario {n} of {all}: {outcome}</source>
<translation>Skenario {n} dari {all}: {outcome}</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>No scenario has a plan. {why}</source>
<translation>Tidak ada skenario yang menghasilkan rencana. {why}</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>The areas that have a minimum share or a minimum number of sites.</source>
<translation>Area yang memiliki cakupan minimum atau jumlah lokasi minimum.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>This tool takes a list: write {many} for {one}.</source>
<translation>Alat ini menerima daftar: tulis {many} sebagai ganti {one}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>{share:%} served (gap {gap}).</source>
<translation>{share:%} terlayani (selisih {gap}).</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>This MODEL cannot keep to {name}. Choose another model, or clear it.</source>
<translation>MODEL ini tidak dapat memenuhi {name}. Pilih model lain, atau kosongkan pengaturan itu.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/compare_scenarios.py" />
<source>{name} has no effect on this model.</source>
<translation>{name} tidak berpengaruh pada model ini.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>CV is the coefficient of variation over the candidate samples: the standard deviation ÷ the mean.</source>
<translation>KV adalah koefisien variasi antarsampel calon lokasi: simpangan baku ÷ rata-rata.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>{n} of {all} scenarios {n:has|have} a plan. Of these, {proven} {proven:is|are} proven optimal.</source>
<translation>Sebanyak {n} dari {all} skenario menghasilkan rencana. Di antaranya, {proven} terbukti optimal.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>These sites are chosen most often, and are the safest to build first: {names}.</source>
<translation>Lokasi berikut paling sering dipilih dan paling aman untuk dibangun lebih dahulu: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Capacity factor</source>
<translation>Faktor kapasitas</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>A hollow point is a worse plan. Another plan serves at least as many people with a round that is no longer.</source>
<translation>Titik berongga menandai rencana yang lebih buruk. Ada rencana lain yang melayani sedikitnya sama banyak penduduk dengan rute keliling yang tidak lebih panjang.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Scenario</source>
<translation>Skenario</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Mean objective</source>
<translation>Rata-rata nilai tujuan</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>CV</source>
<translation>KV</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Mean served</source>
<translation>Rata-rata terlayani</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Mean round</source>
<translation>Rata-rata rute keliling</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>The Hamming distance counts the sites that are open in one scenario of a series and not in the other.</source>
<translation>Jarak Hamming menghitung lokasi yang dibuka dalam satu skenario suatu seri, tetapi tidak dalam skenario pembandingnya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>{n} {n:site|sites}</source>
<translation>{n} lokasi</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>capacity × {factor}</source>
<translation>kapasitas × {factor}</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>sample {n}</source>
<translation>sampel {n}</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>The scenarios serve from {low:%} to {high:%} of the town{how}.</source>
<translation>Skenario ini melayani {low:%} sampai {high:%} dari seluruh kota{how}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Times chosen</source>
<translation>Frekuensi dipilih</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>The scenarios</source>
<translation>Daftar skenario</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>A ring marks the number from which further sites add little.</source>
<translation>Lingkaran menandai mulai jumlah berapa tambahan lokasi hanya sedikit manfaatnya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>What further sites achieve</source>
<translation>Manfaat tambahan lokasi</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>What the setting changes</source>
<translation>Pengaruh pengaturan</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Length of the round</source>
<translation>Panjang rute keliling</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Within {reach}</source>
<translation>Dalam jangkauan {reach}</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Round shorter by</source>
<translation>Pengurangan rute keliling</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Fewer served</source>
<translation>Pengurangan yang terlayani</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>How much the candidates matter</source>
<translation>Seberapa besar pengaruh calon lokasi</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>The comparison ended early. {n} {n:scenario was|scenarios were} not run.</source>
<translation>Perbandingan berakhir lebih awal. Sebanyak {n} skenario tidak dijalankan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>scenarios</source>
<translation>skenario</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>proven optimal</source>
<translation>terbukti optimal</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>the most that is served</source>
<translation>cakupan tertinggi</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>candidates chosen at least once</source>
<translation>calon lokasi dipilih sedikitnya sekali</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Longest trip</source>
<translation>Jarak tempuh terjauh</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Coverage against the round</source>
<translation>Cakupan terhadap rute keliling</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Hamming distance from the first</source>
<translation>Jarak Hamming dari yang pertama</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Hamming distance from the one before</source>
<translation>Jarak Hamming dari yang sebelumnya</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>Sites by scenario</source>
<translation>Lokasi per skenario</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>After {n} {n:site|sites}{setting}, each further site adds less than {share:%}.</source>
<translation>Setelah {n} lokasi{setting}, setiap lokasi berikutnya menambah kurang dari {share:%}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>New sites needed</source>
<translation>Lokasi baru yang diperlukan</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep.py" />
<source>At {n} {n:site|sites}{setting}, further sites still add much.</source>
<translation>Pada {n} lokasi{setting}, tambahan lokasi masih besar manfaatnya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep_layers.py" />
<source>Never chosen</source>
<translation>Tidak pernah dipilih</translation>
</message>
<message>
<location filename="../../algorithms/siting/sweeps/sweep_layers.py" />
<source>In {low:%} to {high:%} of the scenarios</source>
<translation>Dalam {low:%} sampai {high:%} skenario</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>Where do N sites serve the most people, when sites fill up?</source>
<translation>Di mana N lokasi melayani penduduk terbanyak, jika lokasi bisa penuh?</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>This tool works like “Maximum coverage”, but a site takes only as much load as it can hold. Each home brings its whole load to one site, which need not be the nearest. Homes that find no room are marked “full”. The log says how much capacity is missing, and where. If people cannot be sent to a farther site, tick “Everyone goes to the nearest open site”.</source>
<translation>Alat ini bekerja seperti “Cakupan maksimum”, tetapi lokasi hanya menerima beban sebanyak yang dapat ditampungnya. Setiap rumah membawa seluruh bebannya ke satu lokasi, yang tidak harus lokasi terdekat. Rumah yang tidak tertampung ditandai “full”. Log menyebutkan berapa kekurangan kapasitasnya dan di mana. Jika penduduk tidak dapat diarahkan ke lokasi yang lebih jauh, centang “Semua orang ke lokasi terdekat yang dibuka”.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>The weight is what counts, such as people. The load is what fills a site, such as kilograms. The tool first serves as many people as possible. It then puts as many as possible within each inner reach, if you give any. Last, it makes the trips as short as it can.</source>
<translation>Bobot adalah yang dihitung, misalnya penduduk. Beban adalah yang mengisi lokasi, misalnya kilogram. Mula-mula alat ini melayani sebanyak mungkin penduduk. Lalu, sebanyak mungkin penduduk ditempatkan di setiap jangkauan dalam, jika Anda mengisinya. Terakhir, jarak tempuh dibuat sependek mungkin.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>capacity,maximal covering,tiers,bins,location-allocation,waste,recycling,containers</source>
<translation>kapasitas,cakupan maksimal,tingkatan,tong sampah,lokasi-alokasi,sampah,daur ulang,kontainer,tps</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>Inner reaches, such as 100, 200</source>
<translation>Jangkauan dalam, misalnya 100, 200</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>Shorter reaches that are also wanted. After serving the most people, the tool puts the most within the smallest of these reaches, and so on outward.</source>
<translation>Jangkauan lebih pendek yang juga diinginkan. Setelah melayani penduduk terbanyak, alat ini menempatkan sebanyak mungkin penduduk dalam jangkauan terpendek, lalu jangkauan berikutnya, dan seterusnya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>Everyone must have an open site in reach</source>
<translation>Semua orang harus terjangkau oleh lokasi yang dibuka</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>This holds whether or not the site has room for them. It does not apply to homes that no candidate reaches.</source>
<translation>Ini berlaku baik lokasi itu dapat menampung sampah mereka maupun tidak. Ini tidak berlaku bagi rumah yang tidak terjangkau calon lokasi mana pun.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>Load that one bin holds</source>
<translation>Beban yang ditampung satu tong</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>The result then gives the number of bins that each site needs.</source>
<translation>Hasilnya lalu menyebutkan jumlah tong yang diperlukan setiap lokasi.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/capacitated_coverage.py" />
<source>No CAPACITY is given, so no site fills up.</source>
<translation>CAPACITY tidak diisi, sehingga tidak ada lokasi yang menjadi penuh.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>Travel cost table</source>
<translation>Tabel biaya perjalanan</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>How far is everyone from every site?</source>
<translation>Seberapa jauh setiap orang dari setiap lokasi?</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>Works out the distance or the time from each home to each site, in a straight line or along streets. With a reach, only the pairs within it are listed, which is much quicker.</source>
<translation>Menghitung jarak atau waktu dari setiap rumah ke setiap lokasi, menurut garis lurus atau menyusuri jalan. Jika jangkauan diisi, hanya pasangan dalam jangkauan itu yang dicantumkan, sehingga jauh lebih cepat.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>The other tools take the result as their cost table. Give them the same layers and id fields.</source>
<translation>Alat lain dapat memakai hasilnya sebagai tabel biaya. Berikan lapisan dan kolom ID yang sama kepada alat tersebut.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>distance matrix,od matrix,origin destination,network,shortest path,travel time</source>
<translation>matriks jarak,matriks asal tujuan,asal tujuan,jaringan,jalur terpendek,waktu tempuh</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>Travel costs</source>
<translation>Biaya perjalanan</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>One row for each pair: demand_id, site_id and cost.</source>
<translation>Satu baris untuk setiap pasangan: demand_id, site_id, dan cost.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>Pairs in the table</source>
<translation>Pasangan dalam tabel</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>Homes that no site reaches</source>
<translation>Rumah yang tidak terjangkau lokasi mana pun</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/cost_matrix.py" />
<source>The table has {PAIRS} {PAIRS:pair|pairs}, with costs in {unit}. Homes with no site in reach: {UNREACHABLE}; with no usable position: {UNLOCATED}.</source>
<translation>Tabel ini berisi {PAIRS} pasangan, dengan biaya dalam {unit}. Rumah tanpa lokasi dalam jangkauan: {UNREACHABLE}; yang posisinya tidak dapat dipakai: {UNLOCATED}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>Which stops reach the most people, for a short collection round?</source>
<translation>Perhentian mana yang menjangkau penduduk terbanyak dengan rute keliling yang pendek?</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>Chooses the stops, and the order in which a truck visits them. Stops that are spread out serve more people, but make the round longer. The balance says how much each of these matters.</source>
<translation>Memilih perhentian dan urutan truk mengunjunginya. Perhentian yang tersebar melayani lebih banyak penduduk, tetapi memperpanjang rute keliling. Perimbangan menentukan seberapa penting masing-masing.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>With streets, people walk and the truck drives. The truck keeps to one-way streets. Today's sites, the required sites and the depot are all on the round.</source>
<translation>Jika ada lapisan jalan, penduduk berjalan kaki dan truk berkendara di jalan itu. Truk mematuhi jalan satu arah. Lokasi saat ini, lokasi yang diwajibkan, dan pul semuanya masuk rute keliling.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>route,truck,collection round,tsp,maximal covering tour,location-routing,waste,recycling</source>
<translation>rute,truk,rute keliling,tsp,rute cakupan maksimal,lokasi-rute,sampah,daur ulang,pengangkutan</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>New stops (how many)</source>
<translation>Perhentian baru (jumlah)</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>The round has exactly this many new stops, including the required sites.</source>
<translation>Rute keliling memiliki perhentian baru tepat sebanyak ini, termasuk lokasi yang diwajibkan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>Balance (0 is coverage only, 1 favours a short round most)</source>
<translation>Perimbangan (0 hanya cakupan, 1 paling mengutamakan rute pendek)</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>At 0.5, a round that is a tenth shorter is worth as much as a tenth of the coverage. At 1, coverage can still count. For the shortest round whatever it covers, set the exact weight of length to 1.</source>
<translation>Pada 0.5, rute keliling yang sepersepuluh lebih pendek sama nilainya dengan sepersepuluh cakupan. Pada 1, cakupan masih dapat berpengaruh. Untuk rute keliling terpendek tanpa memandang cakupannya, atur bobot eksak panjang rute ke 1.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>Exact weight of length, instead of the balance</source>
<translation>Bobot eksak panjang rute, sebagai ganti perimbangan</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>α in α × length + (1 − α) × uncovered weight.</source>
<translation>α dalam α × panjang + (1 − α) × bobot yang tidak terlayani.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>The truck's round, one line for each leg.</source>
<translation>Rute keliling truk, satu garis untuk setiap ruas.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/covering_tour.py" />
<source>The α that was used</source>
<translation>Nilai α yang dipakai</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>Evaluate sites</source>
<translation>Evaluasi lokasi</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>How well do today's sites serve?</source>
<translation>Seberapa baik layanan lokasi saat ini?</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>Assesses a given set of sites, such as today's sites or a plan of your own. Everyone goes to the nearest site in reach. No site is chosen or moved.</source>
<translation>Menilai sekumpulan lokasi tertentu, misalnya lokasi saat ini atau rencana Anda sendiri. Semua orang pergi ke lokasi terdekat dalam jangkauan. Tidak ada lokasi yang dipilih atau dipindahkan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>Each site gets its load, and the number of people who have no other site (“sole”). If that number is 0, the site could close without leaving anyone out. Tables give the coverage by distance and by district.</source>
<translation>Untuk setiap lokasi dihitung bebannya dan jumlah penduduk yang tidak memiliki akses ke lokasi lain (“sole”). Jika jumlah itu 0, lokasi dapat ditutup tanpa ada yang kehilangan layanan. Tabel menunjukkan cakupan menurut jarak dan per wilayah.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>If you give a minimum share or a minimum number of sites, the result says which districts meet it.</source>
<translation>Jika Anda memberikan cakupan minimum atau jumlah lokasi minimum, hasilnya menyebutkan wilayah mana yang memenuhinya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>audit,accessibility,coverage,catchment,service area,existing,waste,recycling</source>
<translation>audit,aksesibilitas,cakupan,daerah layanan,area layanan,eksisting,sampah,daur ulang,tps</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>Today's sites (or any to evaluate)</source>
<translation>Lokasi saat ini (atau lokasi lain yang dievaluasi)</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>Today's sites, or those of any plan.</source>
<translation>Lokasi saat ini, atau lokasi dari rencana apa pun.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>Distance bands</source>
<translation>Kelas jarak</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>The outer limits of the bands, such as 100, 200, 500. Leave this empty to use each quarter of the reach, and then up to twice the reach.</source>
<translation>Batas luar setiap kelas, misalnya 100, 200, 500. Biarkan kosong untuk memakai setiap seperempat jangkauan, lalu sampai dua kali jangkauan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>The capacity is added up over the rows of a site. The result shows how full each site would be. Nobody is turned away.</source>
<translation>Kapasitas dijumlahkan untuk semua baris suatu lokasi. Hasilnya menunjukkan keterisian setiap lokasi. Tidak ada yang ditolak.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>The people in each distance band.</source>
<translation>Jumlah penduduk di setiap kelas jarak.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/evaluate_plan.py" />
<source>Districts below their minimum</source>
<translation>Wilayah di bawah standar minimum</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>How few sites reach everyone?</source>
<translation>Berapa lokasi paling sedikit untuk menjangkau semua orang?</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>Finds the fewest candidate sites, or the cheapest ones, that put everyone within reach of a site. Among equally good plans, it prefers shorter trips.</source>
<translation>Mencari calon lokasi yang paling sedikit, atau yang paling murah, agar semua orang berada dalam jangkauan suatu lokasi. Di antara rencana yang sama baiknya, jarak tempuh yang lebih pendek diutamakan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>Homes that no candidate can reach do not stop the run. They are marked on the map, and the log gives the reach that they would need.</source>
<translation>Rumah yang tidak terjangkau calon lokasi mana pun tidak menghentikan proses. Rumah itu ditandai di peta, dan log menyebutkan jangkauan yang diperlukannya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>The last few homes often need many sites. In the further settings you can accept a smaller share of the people, ask for a second site in reach, or give the sites a cost or a capacity.</source>
<translation>Beberapa rumah terakhir sering memerlukan banyak lokasi. Dalam pengaturan lainnya, Anda dapat menerima cakupan penduduk yang lebih kecil, meminta lokasi kedua dalam jangkauan, atau menetapkan biaya atau kapasitas lokasi.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>set covering,lscp,minimise facilities,location-allocation,waste,recycling,containers</source>
<translation>cakupan himpunan,lscp,minimalkan fasilitas,lokasi-alokasi,sampah,daur ulang,kontainer,tps</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>{n} new {n:site|sites}</source>
<translation>{n} lokasi baru</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>Share to reach (1 is all, 0.9 is 90 %)</source>
<translation>Target cakupan (1 berarti semua, 0.9 berarti 90 %)</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>The share of all people that must be served. If the candidates cannot reach that share, the plan serves all whom they can reach.</source>
<translation>Bagian dari seluruh penduduk yang harus terlayani. Jika calon lokasi tidak dapat mencapai cakupan itu, rencana melayani semua yang dapat dijangkau.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>Sites in reach of each home</source>
<translation>Jumlah lokasi dalam jangkauan setiap rumah</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/fewest_sites.py" />
<source>2 gives everyone a second site, as far as the candidates allow.</source>
<translation>Dengan 2, setiap orang juga dilayani oleh lokasi kedua, sejauh calon lokasinya memungkinkan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>Where do N sites reach the most people?</source>
<translation>Di mana N lokasi menjangkau penduduk terbanyak?</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>Chooses the candidate sites that put the most people within reach, for a number of new sites or for a budget. Each home goes to its nearest open site. Among equally good plans, it prefers shorter trips.</source>
<translation>Memilih calon lokasi yang menjangkau penduduk terbanyak, untuk jumlah lokasi baru atau anggaran tertentu. Setiap rumah memakai lokasi terdekat yang dibuka. Di antara rencana yang sama baiknya, jarak tempuh yang lebih pendek diutamakan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>The log ends with who is served, who is not and why, and whether the plan is proven to be the best.</source>
<translation>Bagian akhir log menyebutkan siapa yang terlayani, siapa yang tidak beserta alasannya, dan apakah rencana terbukti sebagai yang terbaik.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>In the further settings you can keep sites apart, move today's sites, let use fall with distance, or reward a second site for when the first is full.</source>
<translation>Dalam pengaturan lainnya, Anda dapat menjaga jarak antarlokasi, memindahkan lokasi saat ini, membuat pemakaian menurun seiring jarak, atau memberi nilai pada lokasi kedua sebagai cadangan ketika lokasi pertama penuh.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>maximal covering,mclp,expected coverage,location-allocation,waste,recycling,containers</source>
<translation>cakupan maksimal,mclp,cakupan harapan,lokasi-alokasi,sampah,daur ulang,kontainer,tps</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>Chance that a site has room (1 is always)</source>
<translation>Peluang lokasi belum penuh (1 berarti selalu)</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>Below 1, people who find a site full try the next site in reach. A second site nearby then has a value.</source>
<translation>Di bawah 1, penduduk yang mendapati lokasi penuh mencoba lokasi berikutnya dalam jangkauan. Dengan begitu, lokasi kedua di dekatnya menjadi bernilai.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>Use falls with distance</source>
<translation>Pemakaian menurun seiring jarak</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>With “Linear”, use falls from full at the site to none at the edge of the reach. With “Exponential”, use halves at equal steps of distance.</source>
<translation>Dengan “Linear”, pemakaian turun dari sepenuhnya di lokasi menjadi nol di batas jangkauan. Dengan “Eksponensial”, pemakaian menjadi setengahnya pada setiap selang jarak yang sama.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>No</source>
<translation>Tidak</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>Linear</source>
<translation>Linear</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>Exponential</source>
<translation>Eksponensial</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>Exponential use halves every</source>
<translation>Pemakaian eksponensial menjadi setengah setiap</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/max_coverage.py" />
<source>In the unit of the reach. Leave this empty to use half the reach.</source>
<translation>Dalam satuan jangkauan. Biarkan kosong untuk memakai setengah jangkauan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>Roll-out</source>
<translation>Pembangunan bertahap</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>Which sites first?</source>
<translation>Lokasi mana yang didahulukan?</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>Chooses the sites to build in each year, within that year's number of sites, its budget, or both. It serves the most people over all the years together, so it serves people as early as it can.</source>
<translation>Memilih lokasi yang dibangun setiap tahun, dalam batas jumlah lokasi tahun itu, anggarannya, atau keduanya. Alat ini melayani penduduk terbanyak untuk seluruh tahun, sehingga penduduk terlayani sedini mungkin.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>Money that is not spent carries over to the next year. Required sites are built in the year that suits best. The districts' minimums must be met in the last year.</source>
<translation>Dana yang tidak terpakai dialihkan ke tahun berikutnya. Lokasi yang diwajibkan dibangun pada tahun yang paling sesuai. Standar minimum wilayah harus terpenuhi pada tahun terakhir.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>To put a finished plan in order, give its sites as the candidates, and pick them under “Only order a finished plan”.</source>
<translation>Untuk mengurutkan rencana yang sudah jadi, berikan lokasinya sebagai calon lokasi, lalu pilih lokasi itu di “Hanya urutkan rencana yang sudah jadi”.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>multi-period,phases,years,schedule,budget,maximal covering,waste,recycling,containers</source>
<translation>multiperiode,tahapan,tahun,jadwal,anggaran,cakupan maksimal,sampah,daur ulang,kontainer,tps</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>{n} served, added up over the years</source>
<translation>{n} terlayani, dijumlahkan untuk semua tahun</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>One figure for each year, in order. “5x20” means five years of 20 sites.</source>
<translation>Satu angka untuk setiap tahun, secara berurutan. “5x20” berarti lima tahun dengan 20 lokasi per tahun.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>One figure for each year, written in the same way. You can give this instead of the sites, or as well. Money that is not spent carries over.</source>
<translation>Satu angka untuk setiap tahun, ditulis dengan cara yang sama. Anda dapat mengisinya sebagai ganti jumlah lokasi, atau mengisi keduanya. Dana yang tidak terpakai dialihkan ke tahun berikutnya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>For each year, what is built and spent, and who is served.</source>
<translation>Untuk setiap tahun, apa yang dibangun dan dibelanjakan, dan siapa yang terlayani.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>Sites each year, such as 2, 2, 3</source>
<translation>Lokasi per tahun, misalnya 2, 2, 3</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>Money each year</source>
<translation>Dana per tahun</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>Only order a finished plan (its new sites)</source>
<translation>Hanya urutkan rencana yang sudah jadi (lokasi barunya)</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>All of these candidates are built, and no others. To pick the new sites of a plan, write "role" != 'existing'.</source>
<translation>Semua calon lokasi ini dibangun, dan yang lain tidak. Untuk memilih lokasi baru suatu rencana, tulis "role" != 'existing'.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>Give the new sites of each year (COUNTS), such as 2, 2, 3; its money (BUDGETS); or both.</source>
<translation>Berikan jumlah lokasi baru setiap tahun (COUNTS), misalnya 2, 2, 3; dananya (BUDGETS); atau keduanya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/rollout.py" />
<source>COUNTS must be whole numbers up to {n}, such as 2, 2, 3.</source>
<translation>COUNTS harus berupa bilangan bulat sampai {n}, misalnya 2, 2, 3.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/shortest_travel.py" />
<source>Where do N sites make the walk shortest?</source>
<translation>Di mana N lokasi membuat jarak berjalan kaki paling pendek?</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/shortest_travel.py" />
<source>Serves everyone, and chooses the sites that make the trips shortest. The shortest total suits the most people. The shortest longest trip is the fairest.</source>
<translation>Melayani semua orang dan memilih lokasi yang membuat jarak tempuh paling pendek. Total yang terpendek menguntungkan penduduk terbanyak. Memperpendek jarak tempuh terjauh adalah pilihan yang paling adil.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/shortest_travel.py" />
<source>If you give a reach, it is a firm limit. Everyone whom some candidate reaches must then be within it. If there are too few sites for that, a message says how many are needed.</source>
<translation>Jika Anda mengisi jangkauan, itu menjadi batas mutlak. Semua orang yang terjangkau oleh suatu calon lokasi harus berada dalam jangkauan itu. Jika lokasinya terlalu sedikit, akan muncul pesan tentang jumlah yang diperlukan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/shortest_travel.py" />
<source>p-median,p-center,p-centre,minimise impedance,location-allocation,waste,recycling</source>
<translation>p-median,p-center,p-centre,minimalkan impedansi,lokasi-alokasi,sampah,daur ulang,tps</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/shortest_travel.py" />
<source>Make shortest</source>
<translation>Yang diperpendek</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/shortest_travel.py" />
<source>The total counts each home by its people. The longest trip does not.</source>
<translation>Total memperhitungkan jumlah penduduk setiap rumah, sedangkan jarak tempuh terjauh tidak.</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/shortest_travel.py" />
<source>Total travel</source>
<translation>Total jarak tempuh</translation>
</message>
<message>
<location filename="../../algorithms/siting/tools/shortest_travel.py" />
<source>The longest trip</source>
<translation>Jarak tempuh terjauh</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>A field with a different value for each feature. If you leave this empty, the feature id is used, or a field demand_id or site_id that has the ids of a cost table.</source>
<translation>Kolom yang nilainya berbeda untuk setiap fitur. Jika dibiarkan kosong, dipakai ID fitur, atau kolom demand_id atau site_id yang memuat ID dari tabel biaya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>The places where a site could go.</source>
<translation>Tempat yang dapat dijadikan lokasi.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>Id field of the homes</source>
<translation>Kolom ID rumah</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>Id field of today's sites</source>
<translation>Kolom ID lokasi saat ini</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>Leave this empty to use a field with the same name as the candidates' id field, or else the feature id.</source>
<translation>Biarkan kosong untuk memakai kolom yang namanya sama dengan kolom ID calon lokasi, atau ID fitur jika tidak ada.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>{n} {n:candidate is|candidates are} banned.</source>
<translation>{n} calon lokasi dilarang.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>Id field of the candidates</source>
<translation>Kolom ID calon lokasi</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>BANNED picks every candidate.</source>
<translation>BANNED memilih semua calon lokasi.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>REQUIRED and BANNED both pick {features}. Change one of them.</source>
<translation>REQUIRED dan BANNED sama-sama memilih {features}. Ubah salah satunya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>ADDED_SITES takes points such as “x,y; x,y [EPSG:4326]”, and cannot be used with a cost table.</source>
<translation>ADDED_SITES menerima titik seperti “x,y; x,y [EPSG:4326]” dan tidak dapat dipakai bersama tabel biaya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>Added sites have the candidates' median capacity and cost.</source>
<translation>Lokasi tambahan memakai median kapasitas dan biaya calon lokasi.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>MATERIAL has no effect without today's sites (EXISTING).</source>
<translation>MATERIAL tidak berpengaruh tanpa lokasi saat ini (EXISTING).</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>{n} of ADDED_SITES {n:is|are} already in {layer}, and {n:counts|count} among today's sites.</source>
<translation>{n} titik dari ADDED_SITES sudah ada di {layer} dan dihitung sebagai lokasi saat ini.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>its ids are also used by the candidates, so they get the prefix “{prefix}”.</source>
<translation>ID-nya juga dipakai oleh calon lokasi, sehingga diberi awalan “{prefix}”.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>in a table of travel costs, each area counts as one place.</source>
<translation>dalam tabel biaya perjalanan, setiap area dihitung sebagai satu tempat.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>{n} {n:candidate is|candidates are} also in {layer}, and {n:counts|count} among today's sites.</source>
<translation>{n} calon lokasi juga ada di {layer} dan dihitung sebagai lokasi saat ini.</translation>
</message>
<message>
<location filename="../../algorithms/siting/town_parameters.py" />
<source>BANNED picks {features} at today's sites. These sites stay open.</source>
<translation>BANNED memilih {features} yang berada di lokasi saat ini. Lokasi tersebut tetap dibuka.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>Reach (metres, unless the unit is changed)</source>
<translation>Jangkauan (meter, kecuali satuannya diubah)</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>The longest trip that still counts as served. If the unit of a cost table is known, its costs are converted to the unit of the reach.</source>
<translation>Jarak tempuh terjauh yang masih dianggap terlayani. Jika satuan tabel biaya diketahui, biayanya dikonversi ke satuan jangkauan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>Reach of each home (if it differs)</source>
<translation>Jangkauan setiap rumah (jika berbeda)</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>A field or an expression, such as if("zone" = 'centre', 100, 200). Where it is empty, the usual reach applies.</source>
<translation>Kolom atau ekspresi, misalnya if("zone" = 'centre', 100, 200). Jika nilainya kosong, jangkauan umum yang berlaku.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>DEMAND_RADIUS “{text}” is 0 in {features}. Give them a reach, or use nullif() to leave them RADIUS.</source>
<translation>DEMAND_RADIUS “{text}” bernilai 0 pada {features}. Berikan jangkauannya, atau gunakan nullif() agar RADIUS yang berlaku.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>{n} of {all} features {n:has its|have their} own reach (DEMAND_RADIUS).</source>
<translation>{n} dari {all} fitur memiliki jangkauan sendiri (DEMAND_RADIUS).</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>Unit of reach</source>
<translation>Satuan jangkauan</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>Minutes are worked out from the speeds. If a cost table has both a distance and a duration, this setting chooses between them.</source>
<translation>Menit dihitung dari kecepatan. Jika tabel biaya memuat jarak sekaligus durasi, pengaturan ini menentukan mana yang dipakai.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>Metres</source>
<translation>Meter</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>Minutes</source>
<translation>Menit</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>One row for each pair of a home and a site. A missing pair or an empty cost is out of reach.</source>
<translation>Satu baris untuk setiap pasangan rumah dan lokasi. Pasangan yang tidak tercantum atau biaya yang kosong berarti di luar jangkauan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>DEMAND_RADIUS “{text}” is empty everywhere. Correct it, or clear it.</source>
<translation>DEMAND_RADIUS “{text}” kosong di semua fitur. Perbaiki, atau hapus isiannya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>BARRIERS can only block travel along streets. Give the streets (NETWORK), or clear BARRIERS.</source>
<translation>BARRIERS hanya dapat menghalangi perjalanan yang menyusuri jalan. Berikan lapisan jalan (NETWORK), atau kosongkan BARRIERS.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>NO_TURNS needs the streets (NETWORK). Give the streets, or clear NO_TURNS.</source>
<translation>NO_TURNS memerlukan jalan (NETWORK). Berikan lapisan jalan, atau kosongkan NO_TURNS.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>Both streets (NETWORK) and a cost table (COST_TABLE) are given. Travel can follow only one of them. Clear the other.</source>
<translation>Jalan (NETWORK) dan tabel biaya (COST_TABLE) sama-sama diisi. Perjalanan hanya dapat mengikuti salah satunya. Kosongkan yang lain.</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>COST_UNIT has no effect without a cost table (COST_TABLE).</source>
<translation>COST_UNIT tidak berpengaruh tanpa tabel biaya (COST_TABLE).</translation>
</message>
<message>
<location filename="../../algorithms/siting/travel.py" />
<source>Travel is in minutes, at a default speed of {speed} km/h.</source>
<translation>Perjalanan dihitung dalam menit, dengan kecepatan bawaan {speed} km/jam.</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>One row for each pair of sites. If no pair is listed in both directions, each row holds for both.</source>
<translation>Satu baris untuk setiap pasangan lokasi. Jika tidak ada pasangan yang tercantum untuk kedua arah, setiap baris berlaku dua arah.</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>One feature, where the round starts and ends. In a script you can write “x,y [EPSG:…]”.</source>
<translation>Satu fitur, tempat rute keliling berawal dan berakhir. Dalam skrip, Anda dapat menulis “x,y [EPSG:…]”.</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>The truck's way of travelling</source>
<translation>Moda perjalanan truk</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>Leave this empty to use “Truck”. The truck keeps to one-way streets, as their tags or the direction field give them.</source>
<translation>Biarkan kosong untuk memakai “Truk”. Truk mematuhi jalan satu arah menurut tag jalan atau kolom arah.</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>The depot's id in the truck's table</source>
<translation>ID pul dalam tabel truk</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>Leave this empty to use the depot's value in a field with the same name as the candidates' id field, or else “depot”.</source>
<translation>Biarkan kosong untuk memakai nilai pul pada kolom yang namanya sama dengan kolom ID calon lokasi, atau “depot” jika tidak ada.</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>The truck's cost table</source>
<translation>Tabel biaya truk</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>For the truck:</source>
<translation>Untuk truk:</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>The truck is assumed to drive in straight lines, because there is no table of its costs (TOUR_COST_TABLE).</source>
<translation>Truk diasumsikan berjalan menurut garis lurus karena tidak ada tabel biayanya (TOUR_COST_TABLE).</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>DEPOT needs one feature, and there are {n}. Select one, or filter the layer.</source>
<translation>DEPOT memerlukan satu fitur, tetapi ada {n}. Pilih salah satu, atau saring lapisannya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>No truck gets within {metres} m of {n} {n:site|sites} that {n:was|were} chosen by hand ({n:id|ids} {ids}).</source>
<translation>Tidak ada truk yang dapat mendekat sampai {metres} m dari {n} lokasi yang dipilih secara manual (ID {ids}).</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>no truck gets within {metres} m of any candidate. Check the streets and the truck's size, raise TRUCK_REACH, or set it to -1.</source>
<translation>tidak ada truk yang dapat mendekat sampai {metres} m dari calon lokasi mana pun. Periksa jalan dan ukuran truk, naikkan TRUCK_REACH, atau atur ke -1.</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>{n} {n:candidate is|candidates are} left out, because no truck gets within {metres} m. Beyond TRUCK_REACH: {plots}.</source>
<translation>Sebanyak {n} calon lokasi tidak dipakai karena tidak ada truk yang dapat mendekat sampai {metres} m. Di luar TRUCK_REACH: {plots}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>the sites have no positions, so the truck needs a table of costs between them (TOUR_COST_TABLE).</source>
<translation>lokasi tidak memiliki posisi, sehingga truk memerlukan tabel biaya antarlokasi (TOUR_COST_TABLE).</translation>
</message>
<message>
<location filename="../../algorithms/siting/truck.py" />
<source>no line is a street for trucks, so it was not checked whether a truck can get to the sites.</source>
<translation>tidak ada garis yang merupakan jalan untuk truk, sehingga tidak diperiksa apakah truk dapat mencapai lokasi.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>No trip grows by more than {length}.</source>
<translation>Tidak ada jarak tempuh yang bertambah lebih dari {length}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>A trip counts as longer if it grows for any stream, and as shorter if it grows for none.</source>
<translation>Jarak dihitung lebih jauh jika bertambah untuk salah satu jenis sampah, dan lebih dekat hanya jika tidak bertambah untuk jenis mana pun.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>This is a fresh plan, and it is not proven optimal. Some of the difference may be chance.</source>
<translation>Rencana ini disusun dari awal dan belum terbukti optimal. Sebagian perbedaannya mungkin kebetulan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>Moved {n} m, from {site}</source>
<translation>Dipindahkan {n} m dari {site}</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>No site has changed since the draft.</source>
<translation>Tidak ada lokasi yang berubah sejak draf.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>Only those with every stream in reach count as served.</source>
<translation>Yang dihitung terlayani hanya mereka yang menjangkau semua jenis sampah.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>Added</source>
<translation>Ditambahkan</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>Dropped</source>
<translation>Dibatalkan</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>Other containers</source>
<translation>Kontainer berbeda</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>{change}, on request</source>
<translation>{change}, atas permintaan</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>Change</source>
<translation>Perubahan</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>The plan now costs {cost} more a year.</source>
<translation>Biaya rencana kini lebih mahal {cost} per tahun.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>The containers to buy cost {now}, instead of {before}.</source>
<translation>Harga kontainer yang perlu dibeli menjadi {now}, sebelumnya {before}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>It serves as many people as before.</source>
<translation>Jumlah penduduk yang terlayani sama seperti sebelumnya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>{n} {n:site is|sites are} moved.</source>
<translation>{n} lokasi dipindahkan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>{n} {n:site is|sites are} dropped.</source>
<translation>{n} lokasi dibatalkan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>{n} {n:site is|sites are} added.</source>
<translation>{n} lokasi ditambahkan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>At {n} other {n:site|sites}, the containers or their emptying change.</source>
<translation>Di {n} lokasi lain, kontainer atau pengosongannya berubah.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>The trip to the nearest site is shorter for {who}.</source>
<translation>Jarak tempuh ke lokasi terdekat menjadi lebih pendek bagi {who}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>The trip to the nearest site is longer for {who}.</source>
<translation>Jarak tempuh ke lokasi terdekat menjadi lebih panjang bagi {who}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>The draft served {who} that this plan does not serve.</source>
<translation>Sebanyak {who} terlayani dalam draf, tetapi tidak dalam rencana ini.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>In the draft</source>
<translation>Dalam draf</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>Now</source>
<translation>Sekarang</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>What changed since the draft</source>
<translation>Perubahan sejak draf</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>The plan now costs {cost} less a year.</source>
<translation>Biaya rencana kini lebih hemat {cost} per tahun.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>It serves {n} more {people}.</source>
<translation>Rencana ini melayani {n} {people} lebih banyak.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>It serves {n} fewer {people}.</source>
<translation>Rencana ini melayani {n} {people} lebih sedikit.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/change_words.py" />
<source>The yearly cost stays the same.</source>
<translation>Biaya tahunan tetap sama.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>{each} must have at least {asks}.</source>
<translation>{each} harus memiliki sedikitnya {asks}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>{n} of {all} districts {n:is|are} below {n:its|their} minimum: {names}.</source>
<translation>Sebanyak {n} dari {all} wilayah berada di bawah standar minimumnya: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>The true cost of the minimums is proven to lie between {least} and {most}.</source>
<translation>Dampak sebenarnya dari standar minimum terbukti berada di antara {least} dan {most}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>The district that is served worst is {label}, with {share:%}.</source>
<translation>Wilayah dengan layanan terburuk adalah {label}, dengan cakupan {share:%}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>Each district</source>
<translation>Setiap wilayah</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>Each district with a minimum</source>
<translation>Setiap wilayah yang diberi standar minimum</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>{each} must have at least {asks} by the last year.</source>
<translation>{each} harus memiliki sedikitnya {asks} paling lambat pada tahun terakhir.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>{n:The district meets its minimum|All districts meet their minimums}.</source>
<translation>{n:Wilayah ini memenuhi standar minimumnya|Semua wilayah memenuhi standar minimumnya}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>It is not known what the districts' minimums cost. The time ran out before a plan without them was found.</source>
<translation>Dampak standar minimum wilayah tidak diketahui. Waktu habis sebelum rencana tanpa standar itu ditemukan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>The districts' minimums cost the town nothing. No plan without them does better.</source>
<translation>Standar minimum wilayah tidak merugikan kota sama sekali. Tidak ada rencana tanpa standar itu yang lebih baik.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>No better plan was found without the districts' minimums. They cost at most {most}.</source>
<translation>Tanpa standar minimum wilayah pun tidak ditemukan rencana yang lebih baik. Kerugian akibat standar itu paling banyak {most}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>The districts' minimums cost the town {cost} more. Without them, {free} would be enough.</source>
<translation>Karena standar minimum wilayah, kota memerlukan tambahan {cost}. Tanpa standar itu, {free} sudah cukup.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>{share} served</source>
<translation>cakupan {share}</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>{sites} {n:site|sites}</source>
<translation>{sites} lokasi</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>Because of the districts' minimums, the town as a whole serves {cost} fewer, added up over the years.</source>
<translation>Karena standar minimum wilayah, yang terlayani di seluruh kota berkurang {cost}, dijumlahkan untuk semua tahun.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/fairness.py" />
<source>Because of the districts' minimums, the town as a whole serves {cost} fewer. Without them, {share:%} would be served.</source>
<translation>Karena standar minimum wilayah, yang terlayani di seluruh kota berkurang {cost}. Tanpa standar itu, {share:%} akan terlayani.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>With this plan, {share} of {people} have a site within {reach}.</source>
<translation>Dengan rencana ini, {share} {people} memiliki akses ke titik pengumpulan dalam jangkauan {reach}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>That is true if each home uses the site that the plan gives it. If each home uses its nearest site, {share:%} are served.</source>
<translation>Itu berlaku jika setiap rumah memakai lokasi yang ditetapkan rencana. Jika setiap rumah memakai lokasi terdekatnya, {share:%} terlayani.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The plan sends {who} past their nearest open site.</source>
<translation>Rencana ini mengarahkan {who} ke lokasi yang lebih jauh daripada lokasi terdekatnya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>If everyone used the nearest site, the fullest site would be {label}. It would be {fill:%} full, with a load of {load} and a capacity of {capacity}.</source>
<translation>Jika semua orang memakai lokasi terdekat, lokasi terpenuh adalah {label}. Lokasi itu akan terisi {fill:%}, dengan beban {load} dan kapasitas {capacity}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The sites do not serve {who}.</source>
<translation>Sebanyak {who} tidak terlayani.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The largest {n:group is|groups are} marked on the map: {groups}.</source>
<translation>Kelompok terbesar ditandai di peta: {groups}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{n} of {all} ({share:%})</source>
<translation>{n} dari {all} ({share:%})</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>In a large town, part of that gap comes from NEAREST itself, and a longer search does not close it.</source>
<translation>Di kota besar, sebagian selisih itu berasal dari NEAREST sendiri dan tidak hilang dengan pencarian yang lebih lama.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Open {n} new collection {n:site|sites} for {material}.</source>
<translation>Membuka {n} titik pengumpulan baru untuk {material}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Build them over {n} years.</source>
<translation>Membangunnya dalam {n} tahun.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Close {n} of today's sites.</source>
<translation>Menutup {n} lokasi yang ada saat ini.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Today, {share} of {people} have a site within {reach}.</source>
<translation>Saat ini, {share} {people} memiliki akses ke titik pengumpulan dalam jangkauan {reach}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The new sites cost {cost}.</source>
<translation>Biaya lokasi baru adalah {cost}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The sites serve {who}.</source>
<translation>Lokasi-lokasi ini melayani {who}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>It no longer serves {who}.</source>
<translation>Sebanyak {who} tidak lagi terlayani.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Nobody is sent past their nearest open site.</source>
<translation>Tidak ada yang diarahkan ke lokasi yang lebih jauh daripada lokasi terdekatnya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>If everyone used the nearest site, site {label} would get a load of {load}, but it has no capacity.</source>
<translation>Jika semua orang memakai lokasi terdekat, lokasi {label} akan menerima beban {load}, padahal tidak memiliki kapasitas.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Set NEAREST to look for a plan in which the sites hold their load even then.</source>
<translation>Aktifkan NEAREST untuk mencari rencana yang lokasinya tetap dapat menampung beban dalam keadaan itu.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>More sites, chosen from the present candidates</source>
<translation>Tambahan lokasi, dipilih dari calon lokasi yang ada</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Left out because {why}: {who}.</source>
<translation>Tidak terlayani karena {why}: {who}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Nobody is left out.</source>
<translation>Semuanya terlayani.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>For {who}, at least one stream has no container within reach.</source>
<translation>Bagi {who}, sedikitnya satu jenis sampah tidak memiliki kontainer dalam jangkauan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The sites were given. This plan only puts them in order.</source>
<translation>Lokasinya sudah ditentukan. Rencana ini hanya mengurutkannya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{n} {n:site was|sites were} required or banned. The section “The rules of the plan” names {n:it|them}.</source>
<translation>Sebanyak {n} lokasi diwajibkan atau dilarang. Daftarnya ada di bagian “Aturan rencana”.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The yearly budget is {budget}.</source>
<translation>Anggaran tahunannya {budget}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>fewer {people} served</source>
<translation>{people} lebih sedikit yang terlayani</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{n} of today's sites {n:closes|close}: {names}.</source>
<translation>Sebanyak {n} lokasi yang ada saat ini akan ditutup: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>A longer TIME_LIMIT may give a better plan.</source>
<translation>TIME_LIMIT yang lebih lama mungkin menghasilkan rencana yang lebih baik.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Open no new collection site.</source>
<translation>Tidak membuka titik pengumpulan baru.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Today it is {before}.</source>
<translation>Saat ini, jaraknya {before}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>With this plan, the average trip to a site is {after}.</source>
<translation>Dengan rencana ini, jarak tempuh rata-rata ke lokasi adalah {after}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Closing sites is assumed to save {saved}.</source>
<translation>Penutupan lokasi diasumsikan menghemat {saved}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The budget is {budget}.</source>
<translation>Anggarannya {budget}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The new sites serve {who}.</source>
<translation>Lokasi baru melayani {who}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The plan serves {who} within {reach}.</source>
<translation>Rencana ini melayani {who} dalam jangkauan {reach}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>A site that overflows today may then stay as full as it is.</source>
<translation>Dalam hal itu, lokasi yang saat ini meluap boleh tetap sepenuh sekarang.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>no open site is in reach</source>
<translation>tidak ada lokasi yang dibuka dalam jangkauan</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>no candidate site is in reach</source>
<translation>tidak ada calon lokasi dalam jangkauan</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Further candidate sites near these homes</source>
<translation>Tambahan calon lokasi di dekat rumah-rumah ini</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>the sites in reach are full</source>
<translation>lokasi dalam jangkauan sudah penuh</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>More room at those sites</source>
<translation>Tambahan daya tampung di lokasi tersebut</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>the home brings more than any open site in reach can hold</source>
<translation>beban rumah melebihi daya tampung setiap lokasi yang dibuka dalam jangkauan</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>A larger site, or containers of their own</source>
<translation>Lokasi yang lebih besar, atau kontainer sendiri</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>the home is far from the streets, or has no usable position</source>
<translation>rumah jauh dari jalan, atau posisinya tidak dapat dipakai</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Correcting the data</source>
<translation>Perbaikan data</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>the plan has no container for some stream in reach</source>
<translation>rencana tidak menyediakan kontainer dalam jangkauan untuk sebagian jenis sampah</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>there is no candidate site for some stream in reach</source>
<translation>tidak ada calon lokasi dalam jangkauan, untuk satu jenis sampah atau lebih</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>For {n} of them there is no way to any site, whatever the reach.</source>
<translation>Bagi {n} di antaranya, tidak ada jalan ke lokasi mana pun, berapa pun jangkauannya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Required ({n}): {names}.</source>
<translation>Diwajibkan ({n}): {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Added by hand ({n}): {names}.</source>
<translation>Ditambahkan secara manual ({n}): {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Banned ({n}): {names}.</source>
<translation>Dilarang ({n}): {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>All the sites of a finished plan are built.</source>
<translation>Semua lokasi dari rencana yang sudah jadi dibangun.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>New sites allowed, year by year: {figures}.</source>
<translation>Lokasi baru yang diizinkan per tahun: {figures}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Budget, year by year: {figures}. Money that is not spent carries over.</source>
<translation>Anggaran per tahun: {figures}. Dana yang tidak terpakai dialihkan ke tahun berikutnya.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The target is to serve {share:%}. If fewer can be reached, the target is to serve all of those.</source>
<translation>Targetnya adalah melayani {share:%}. Jika yang dapat dijangkau lebih sedikit, targetnya adalah melayani semua yang dapat dijangkau.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Each home needs {n} sites in reach.</source>
<translation>Setiap rumah memerlukan {n} lokasi dalam jangkauan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Up to {n} of today's sites may close.</source>
<translation>Paling banyak {n} lokasi yang ada saat ini boleh ditutup.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>New sites are at least {n} m from every other site.</source>
<translation>Lokasi baru berjarak sedikitnya {n} m dari semua lokasi lain.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The sites must hold their load when everyone uses the nearest site.</source>
<translation>Lokasi harus dapat menampung bebannya ketika semua orang memakai lokasi terdekat.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>There {n:is|are} {n} {n:site|sites} today{kind}.</source>
<translation>Saat ini ada {n} lokasi{kind}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{n} new {n:site opens|sites open}: {names}.</source>
<translation>Sebanyak {n} lokasi baru dibuka: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>No new site opens.</source>
<translation>Tidak ada lokasi baru yang dibuka.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{n} of today's sites{kind} {n:stays|stay} open.</source>
<translation>Sebanyak {n} lokasi yang ada saat ini{kind} tetap dibuka.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The truck's round is {length} long.</source>
<translation>Panjang rute keliling truk adalah {length}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>These sites are not on the round, because the truck cannot get there: {names}.</source>
<translation>Lokasi berikut tidak masuk rute keliling karena tidak dapat dicapai truk: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{who} are served within {reach}.</source>
<translation>Sebanyak {who} terlayani dalam jangkauan {reach}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{who} are served.</source>
<translation>Sebanyak {who} terlayani.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Their trip is {mean} on average, and at most {most}.</source>
<translation>Jarak tempuhnya rata-rata {mean}, dan paling jauh {most}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Year {year}: {new_sites} new {new_sites:site|sites}, {share:%} served.</source>
<translation>Tahun ke-{year}: {new_sites} lokasi baru, {share:%} terlayani.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>In all, {spent} is spent, and {left} is left.</source>
<translation>Secara keseluruhan, {spent} dibelanjakan dan {left} tersisa.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Everyone who uses {n:this site|these sites} has another site in reach: {names}.</source>
<translation>Semua pemakai lokasi berikut memiliki akses ke lokasi lain dalam jangkauan: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{n} {n:site gets|sites get} more load than {n:it holds|they hold}: {names}.</source>
<translation>Sebanyak {n} lokasi menerima beban melebihi daya tampungnya: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>With this plan, the longest trip to a site is {after}.</source>
<translation>Dengan rencana ini, jarak tempuh terjauh ke lokasi adalah {after}.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>In all, the plan serves {who} more than today.</source>
<translation>Secara keseluruhan, yang terlayani bertambah {who} dibandingkan dengan saat ini.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>A reach of {radius} would serve {n} of them.</source>
<translation>Dengan jangkauan {radius}, {n} di antaranya akan terlayani.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>A reach of {radius} would serve them.</source>
<translation>Dengan jangkauan {radius}, semuanya akan terlayani.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{letter}, around {street}</source>
<translation>{letter}, di sekitar {street}</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>No candidate site was required or banned.</source>
<translation>Tidak ada calon lokasi yang diwajibkan atau dilarang.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Each site holds a limited load. People may be sent to any site in reach.</source>
<translation>Daya tampung setiap lokasi terbatas. Penduduk dapat diarahkan ke lokasi mana pun dalam jangkauan.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>more in cost</source>
<translation>tambahan biaya</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>more in the number of sites</source>
<translation>lebih banyak pada jumlah lokasi</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{unit} more on the longest trip</source>
<translation>{unit} tambahan pada jarak tempuh terjauh</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>{unit} more on all trips together</source>
<translation>{unit} tambahan pada total jarak tempuh</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>fewer {people} expected to use a site</source>
<translation>{people} lebih sedikit yang diperkirakan memakai lokasi</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>The plan newly serves {who}.</source>
<translation>Rencana ini melayani {who} yang sebelumnya tidak terlayani.</translation>
</message>
<message>
<location filename="../../algorithms/siting/words/plan_words.py" />
<source>Nobody is newly served.</source>
<translation>Tidak ada tambahan yang terlayani.</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>in row {row} ({name}), the column {column} is {said}. {cure}</source>
<translation>pada baris {row} ({name}), nilai kolom {column}: {said}. {cure}</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>the {n:column|columns} {missing} {n:is|are} missing. The table needs: {needed}. It has: {fields}.</source>
<translation>kolom {missing} tidak ada. Tabel ini memerlukan: {needed}. Kolom yang ada: {fields}.</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>{n:this column is|these columns are} not understood, and not used: {names}.</source>
<translation>kolom berikut tidak dikenali dan tidak dipakai: {names}.</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>the table has no rows. Add one for each {kind}.</source>
<translation>tabel ini tidak memiliki baris. Tambahkan satu baris untuk setiap {kind}.</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>empty</source>
<translation>kosong</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>the column “{name}” is not understood. If it means “{meant}”, rename it. If not, remove it.</source>
<translation>kolom “{name}” tidak dikenali. Jika maksudnya “{meant}”, ganti namanya. Jika bukan, hapus kolom itu.</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>Give each row a name of its own, without a semicolon.</source>
<translation>Beri setiap baris nama tersendiri, tanpa titik koma.</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>Write a number alone, without its unit.</source>
<translation>Tulis angkanya saja, tanpa satuan.</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>Write it as a fraction, such as 0.85, or as 85 %.</source>
<translation>Tulis sebagai pecahan, misalnya 0.85, atau sebagai 85 %.</translation>
</message>
<message>
<location filename="../../algorithms/small_tables.py" />
<source>Write a number from {least} to {most}.</source>
<translation>Tulis angka dari {least} sampai {most}.</translation>
</message>
<message>
<location filename="../../algorithms/sources/opening.py" />
<source>{name}: “{address}” cannot be opened. Check the path and the layer's name.</source>
<translation>{name}: “{address}” tidak dapat dibuka. Periksa jalur berkas dan nama lapisannya.</translation>
</message>
<message>
<location filename="../../algorithms/sources/opening.py" />
<source>{name}: of the {n} layers of {file}, “{layer}” is read. For another, type “{path}|layername=” and its name.</source>
<translation>{name}: dari {n} lapisan dalam {file}, yang dibaca adalah “{layer}”. Untuk lapisan lain, ketik “{path}|layername=” diikuti namanya.</translation>
</message>
<message>
<location filename="../../algorithms/sources/opening.py" />
<source>{name}: {file} has {n} layers: {layers}. To say which layer you mean, type “{path}|layername=” and its name.</source>
<translation>{name}: {file} memiliki {n} lapisan: {layers}. Untuk menentukan lapisan yang Anda maksud, ketik “{path}|layername=” diikuti namanya.</translation>
</message>
<message>
<location filename="../../algorithms/sources/opening.py" />
<source>table</source>
<translation>tabel</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_extract.py" />
<source>{n} {n:building is|buildings are} left out, because {file} has only a part of {n:its|their} outline.</source>
<translation>{n} bangunan dilewati karena {file} hanya memuat sebagian garis luarnya.</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_extract.py" />
<source>{n} {n:way has|ways have} nodes that the file lacks, and {n:ends|end} there.</source>
<translation>{n} jalur memiliki simpul yang tidak ada dalam berkas, sehingga berakhir di situ.</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_extract.py" />
<source>Turn restrictions that are not used, because their ways do not meet: {n}.</source>
<translation>Larangan belok yang tidak dipakai karena jalurnya tidak bertemu: {n}.</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>{name}: of {file}, only the {what} are read: {n}.</source>
<translation>{name}: dari {file}, hanya {what} yang dibaca: {n}.</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>{name}: an OpenStreetMap file holds everything that is mapped, in the layers {layers}. Say which layer and which features are meant, such as “{path}|layername=multipolygons|subset={example}”.</source>
<translation>{name}: berkas OpenStreetMap memuat semua yang dipetakan, dalam lapisan {layers}. Tentukan lapisan dan fitur yang dimaksud, misalnya “{path}|layername=multipolygons|subset={example}”.</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>{n} of its {all} features {n:is|are} no {wanted} by {n:its|their} tags ({kinds}), and {n:is|are} left out.</source>
<translation>menurut tagnya ({kinds}), {n} dari {all} fiturnya bukan {wanted}, sehingga dilewati.</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>public containers and recycling centres</source>
<translation>kontainer umum dan pusat daur ulang</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>{file} has no {what}. {cure}</source>
<translation>{file} tidak memuat {what}. {cure}</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>collection point</source>
<translation>titik pengumpulan</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>home</source>
<translation>rumah</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>none of its features is a {wanted} by its tags ({kinds}). Choose another layer.</source>
<translation>menurut tagnya ({kinds}), tidak satu pun fiturnya merupakan {wanted}. Pilih lapisan lain.</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>streets and paths</source>
<translation>jalan dan jalan setapak</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>buildings</source>
<translation>bangunan</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>untagged</source>
<translation>tanpa tag</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>Garages, shops, schools and the like are left out: {n}.</source>
<translation>Garasi, toko, sekolah, dan sejenisnya dilewati: {n}.</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_features.py" />
<source>buildings that can be homes</source>
<translation>bangunan yang mungkin berupa rumah</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_homes.py" />
<source>no type, and as large as a hall</source>
<translation>tanpa tipe, dan sebesar aula</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_homes.py" />
<source>no type, and as small as a shed</source>
<translation>tanpa tipe, dan sekecil gudang</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_homes.py" />
<source>garage or shed</source>
<translation>garasi atau gudang</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_homes.py" />
<source>not residential</source>
<translation>bukan hunian</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_homes.py" />
<source>Buildings that are mapped as mere points are left out: {n}.</source>
<translation>Bangunan yang hanya dipetakan sebagai titik dilewati: {n}.</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_homes.py" />
<source>no type, on {use}</source>
<translation>tanpa tipe, di lahan {use}</translation>
</message>
<message>
<location filename="../../algorithms/sources/osm_sites.py" />
<source>Private containers are left out: {n}.</source>
<translation>Kontainer pribadi dilewati: {n}.</translation>
</message>
<message>
<location filename="../../algorithms/sources/storeys.py" />
<source>“{name}” holds no storeys, but such as “{value}”. Choose another field for LEVELS.</source>
<translation>“{name}” tidak berisi jumlah lantai, tetapi nilai seperti “{value}”. Pilih kolom lain untuk LEVELS.</translation>
</message>
<message>
<location filename="../../algorithms/sources/storeys.py" />
<source>“{name}” has no number of storeys in {features}. The usual number for the type of building is assumed.</source>
<translation>“{name}” tidak berisi jumlah lantai pada {features}. Jumlah yang lazim untuk tipe bangunannya dipakai sebagai asumsi.</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>score {n} (less is better)</source>
<translation>skor {n} (makin rendah, makin baik)</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>{name} (“{label}”) must be a number of {least} or more, not “{value}”.</source>
<translation>{name} (“{label}”) harus berupa angka {least} atau lebih, bukan “{value}”.</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>The result in words</source>
<translation>Uraian hasil</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>What was assumed or left out, a line for each</source>
<translation>Yang diasumsikan atau dilewati, masing-masing satu baris</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>{name} (“{label}”) is missing.</source>
<translation>{name} (“{label}”) belum diisi.</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>{name} cannot be “{value}”. Choose one of: {options}.</source>
<translation>{name} tidak boleh “{value}”. Pilih salah satu dari: {options}.</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>{name} (“{label}”) cannot be “{value}”.</source>
<translation>{name} (“{label}”) tidak boleh “{value}”.</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>{name} (“{label}”) must be a number from {least} to {most}, not “{value}”.</source>
<translation>{name} (“{label}”) harus berupa angka dari {least} sampai {most}, bukan “{value}”.</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>Prepare</source>
<translation>Persiapan data</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>Choose sites</source>
<translation>Pemilihan lokasi</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>Assess</source>
<translation>Penilaian</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>Set up</source>
<translation>Pemasangan</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>The CRS of the layer's coordinates, if the layer has none or a wrong one.</source>
<translation>CRS koordinat lapisan, jika lapisan tidak memiliki CRS atau CRS-nya salah.</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>Encoding of CSV files</source>
<translation>Pengodean berkas CSV</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>For files that are not Unicode, such as Windows-1250 or Shift-JIS. Leave this empty to have the encoding detected.</source>
<translation>Untuk berkas yang bukan Unicode, misalnya Windows-1250 atau Shift-JIS. Biarkan kosong agar pengodeannya dideteksi otomatis.</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>Decimal sign in tables</source>
<translation>Tanda desimal dalam tabel</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>For a column of text such as “1.200”, if nothing else shows whether that means 1.2 or 1200.</source>
<translation>Untuk kolom berisi teks seperti “1.200”, jika tidak ada petunjuk lain apakah artinya 1,2 atau 1200.</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>As the table shows it</source>
<translation>Sesuai dengan isi tabel</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>Point</source>
<translation>Titik</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>Comma</source>
<translation>Koma</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>For a table: the columns of x and y, such as “east, north”, or one column that holds both. Leave this empty to have them recognised.</source>
<translation>Untuk tabel: kolom x dan y, misalnya “east, north”, atau satu kolom yang memuat keduanya. Biarkan kosong agar dikenali otomatis.</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>{layer}: position columns</source>
<translation>{layer}: kolom posisi</translation>
</message>
<message>
<location filename="../../algorithms/tool.py" />
<source>{layer}: CRS</source>
<translation>{layer}: CRS</translation>
</message>
<message>
<location filename="../../algorithms/town/crowding.py" />
<source>the density is impossible in {features}, such as {people} people in {floor} m² of floor. If PEOPLE is a whole area's count, give the areas as CENSUS.</source>
<translation>kepadatannya mustahil pada {features}, misalnya {people} jiwa pada lantai seluas {floor} m². Jika PEOPLE adalah jumlah penduduk seluruh area, berikan area itu sebagai CENSUS.</translation>
</message>
<message>
<location filename="../../algorithms/town/crowding.py" />
<source>areas overlap or are repeated in {features}, such as “{one}” and “{other}”. The people there would be counted twice. Filter the layer to one level of areas and one row for each, or run “Delete duplicate geometries” on it.</source>
<translation>ada area yang tumpang tindih atau berulang pada {features}, misalnya “{one}” dan “{other}”. Penduduknya akan terhitung dua kali. Saring lapisan menjadi satu tingkat area dengan satu baris per area, atau jalankan “Hapus geometri duplikat” (Delete duplicate geometries) pada lapisan itu.</translation>
</message>
<message>
<location filename="../../algorithms/town/crowding.py" />
<source>the density is impossible in {features}: as many as {people} people land in {floor} m² of floor. Check that CENSUS_PEOPLE counts people, that the buildings cover each area, and that LEVELS gives their storeys. Without BUILDINGS, the people are spread along streets or evenly.</source>
<translation>kepadatannya mustahil pada {features}: hingga {people} jiwa menempati lantai seluas {floor} m². Pastikan CENSUS_PEOPLE berisi jumlah penduduk, data bangunan mencakup setiap area, dan LEVELS berisi jumlah lantainya. Tanpa BUILDINGS, penduduk disebar di sepanjang jalan atau secara merata.</translation>
</message>
<message>
<location filename="../../algorithms/town/crowding.py" />
<source>some areas reach far beyond the buildings: {features}. All their {people} people are put into the few buildings there. Add the missing buildings, filter these areas out, or reduce their count to the part that you study.</source>
<translation>sebagian area membentang jauh melampaui data bangunan: {features}. Seluruh penduduknya, {people} jiwa, ditempatkan di sedikit bangunan yang ada di sana. Tambahkan bangunan yang belum ada, keluarkan area ini dengan filter, atau kurangi jumlah penduduknya sesuai dengan bagian yang Anda kaji.</translation>
</message>
<message>
<location filename="../../algorithms/town/crowding.py" />
<source>areas larger than any home, of up to {hectares} hectares, would count as floor in {features}. Leave them out with EXCLUDE, or give their people in PEOPLE.</source>
<translation>area yang lebih luas daripada rumah mana pun, hingga {hectares} hektare, akan terhitung sebagai luas lantai pada {features}. Lewati area itu dengan EXCLUDE, atau berikan jumlah penduduknya di PEOPLE.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Estimate demand</source>
<translation>Perkirakan kebutuhan</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>How many people and how much waste, where?</source>
<translation>Berapa penduduk dan berapa sampahnya, di mana saja?</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Turns buildings or areas into homes. Each home has its people, and the waste that they bring between two collections. In a siting tool, use “people” as the weight and “waste_kg” as the load.</source>
<translation>Mengubah bangunan atau area menjadi rumah. Setiap rumah memiliki jumlah penduduk dan timbulan sampah yang mereka bawa di antara dua pengangkutan. Dalam alat pemilihan lokasi, pakai “people” sebagai bobot dan “waste_kg” sebagai beban.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>The people can come from a figure for each building, from its floor area, or from census areas. The count of a census area is shared among its buildings by floor area, so the total stays the same.</source>
<translation>Jumlah penduduk dapat berasal dari angka per bangunan, dari luas lantainya, atau dari area sensus. Penduduk suatu area sensus dibagi ke bangunannya menurut luas lantai, sehingga totalnya tetap sama.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Garages, shops, schools, forests and the like are left out, where the layer has OpenStreetMap's types. Large areas, such as districts, can be spread evenly over many points.</source>
<translation>Garasi, toko, sekolah, hutan, dan sejenisnya dilewati jika lapisan memuat tipe dari OpenStreetMap. Area yang luas, misalnya wilayah, dapat disebar merata menjadi banyak titik.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Where buildings are missing, give a population raster, census areas or the town's total. The people are put into buildings where there are some. Elsewhere they are spread along the streets, or evenly.</source>
<translation>Jika data bangunan tidak lengkap, berikan raster penduduk, area sensus, atau total penduduk kota. Penduduk ditempatkan di bangunan jika bangunannya ada. Di tempat lain, penduduk disebar di sepanjang jalan atau secara merata.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>population,buildings,census,dasymetric,waste generation,households</source>
<translation>penduduk,bangunan,sensus,dasimetrik,timbulan sampah,rumah tangga</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Give BUILDINGS, census areas (CENSUS), a POPULATION_RASTER, or a STUDY_AREA with its TOWN_TOTAL.</source>
<translation>Berikan BUILDINGS, area sensus (CENSUS), POPULATION_RASTER, atau STUDY_AREA beserta TOWN_TOTAL.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Buildings or areas</source>
<translation>Bangunan atau area</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Polygons or points. If you have none, give the people by area.</source>
<translation>Poligon atau titik. Jika Anda tidak memilikinya, berikan jumlah penduduk per area.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>People come from</source>
<translation>Sumber jumlah penduduk</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>The floor area is the footprint times the storeys. If you leave this empty, census areas are used if there are any. Otherwise the people of each building are used if they are known, and else the floor area if the storeys are known.</source>
<translation>Luas lantai adalah luas tapak dikalikan jumlah lantai. Jika dibiarkan kosong, area sensus dipakai apabila ada. Jika tidak ada, dipakai jumlah penduduk per bangunan apabila diketahui, lalu luas lantai apabila jumlah lantainya diketahui.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>A figure for each building</source>
<translation>Angka per bangunan</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Floor area</source>
<translation>Luas lantai</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Census areas</source>
<translation>Area sensus</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>People in each building</source>
<translation>Penduduk per bangunan</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>A field, a number or an expression. Leave this empty to use a field such as “people”, or else 3.</source>
<translation>Kolom, angka, atau ekspresi. Biarkan kosong untuk memakai kolom seperti “people”, atau 3 jika tidak ada.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Polygons with a count of people.</source>
<translation>Poligon yang memuat jumlah penduduk.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>People in each census area</source>
<translation>Penduduk per area sensus</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>A field or an expression.</source>
<translation>Kolom atau ekspresi.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>People in the whole town</source>
<translation>Penduduk seluruh kota</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>The estimate is scaled to this total.</source>
<translation>Perkiraan disesuaikan dengan total ini.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Only the people inside this area count. A pixel or a census area on its edge counts with the share that lies inside.</source>
<translation>Hanya penduduk di dalam area ini yang dihitung. Piksel atau area sensus di tepinya dihitung sebesar bagian yang berada di dalam.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Streets, for where buildings are missing</source>
<translation>Jalan, untuk tempat tanpa data bangunan</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>The people of an area with no home are spread along its streets.</source>
<translation>Penduduk area yang tidak memiliki rumah disebar di sepanjang jalannya.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Spread the people of census areas without buildings</source>
<translation>Sebarkan penduduk area sensus tanpa bangunan</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>With streets, with a raster or without any buildings, these people are always spread.</source>
<translation>Jika ada jalan, ada raster, atau tidak ada bangunan sama sekali, penduduk ini selalu disebar.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Waste (kg a person a day)</source>
<translation>Timbulan sampah (kg per orang per hari)</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>All household waste, recyclable or not.</source>
<translation>Semua sampah rumah tangga, baik yang dapat didaur ulang maupun yang tidak.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Share that is brought to the sites (1 is all)</source>
<translation>Proporsi yang dibawa ke lokasi (1 berarti semua)</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>0.4 is 40 %.</source>
<translation>0.4 berarti 40 %.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Days between collections</source>
<translation>Selang pengangkutan (hari)</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>The waste piles up for this long.</source>
<translation>Sampah menumpuk selama waktu ini.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Floor area for each person (m²)</source>
<translation>Luas lantai per orang (m²)</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>This is used when the people come from the floor area.</source>
<translation>Ini dipakai jika jumlah penduduk dihitung dari luas lantai.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Storeys</source>
<translation>Jumlah lantai</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Leave this empty to use a field such as “building:levels”. A building without a figure gets the median of its type.</source>
<translation>Biarkan kosong untuk memakai kolom seperti “building:levels”. Bangunan tanpa angka memakai median tipenya.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Leave out garages, shops and the like</source>
<translation>Lewati garasi, toko, dan sejenisnya</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>This goes by OpenStreetMap's types and tags. If the people of each building come from a field, only garages and sheds are left out.</source>
<translation>Ini mengikuti tipe dan tag OpenStreetMap. Jika jumlah penduduk per bangunan berasal dari kolom, hanya garasi dan gudang yang dilewati.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Leave out footprints under (m²)</source>
<translation>Lewati luas tapak di bawah (m²)</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Small buildings are seldom homes.</source>
<translation>Bangunan kecil jarang berupa rumah.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Also leave out</source>
<translation>Lewati juga</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>A condition, such as "use" = 'industry'.</source>
<translation>Syarat, misalnya "use" = 'industry'.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Density of the waste (kg/m³)</source>
<translation>Densitas sampah (kg/m³)</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Give the density to get the volume of the waste too.</source>
<translation>Isi densitas untuk mendapatkan juga volume sampahnya.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Spread large areas over points this far apart (metres)</source>
<translation>Sebarkan area luas menjadi titik berjarak (meter)</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>A sixth of the reach is fine enough. Leave this empty to use 50 m, for areas of more than a hectare.</source>
<translation>Seperenam jangkauan sudah cukup rapat. Biarkan kosong untuk memakai 50 m pada area yang lebih dari satu hektare.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>A point for each inhabited building.</source>
<translation>Satu titik untuk setiap bangunan berpenghuni.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Census areas without buildings</source>
<translation>Area sensus tanpa bangunan</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>The people of these areas are in no home.</source>
<translation>Penduduk area ini tidak ditempatkan di rumah mana pun.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>People in the homes</source>
<translation>Penduduk di rumah</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Waste between two collections, in kg</source>
<translation>Timbulan sampah di antara dua pengangkutan, dalam kg</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>People in census areas without buildings</source>
<translation>Penduduk di area sensus tanpa bangunan</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Give census areas (CENSUS) or a POPULATION_RASTER, not both.</source>
<translation>Berikan area sensus (CENSUS) atau POPULATION_RASTER, jangan keduanya.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Without buildings, census areas or a raster, give a STUDY_AREA and its TOWN_TOTAL.</source>
<translation>Jika tidak ada bangunan, area sensus, atau raster, berikan STUDY_AREA beserta TOWN_TOTAL.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>The estimate has no people, so it cannot be scaled to TOWN_TOTAL.</source>
<translation>Hasil perkiraan tidak memuat penduduk, sehingga tidak dapat disesuaikan dengan TOWN_TOTAL.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>{n} {n:home has|homes have} {TOTAL_PEOPLE} people and {TOTAL_WASTE} kg of waste for each collection.</source>
<translation>Sebanyak {n} rumah dihuni {TOTAL_PEOPLE} jiwa dan menghasilkan {TOTAL_WASTE} kg sampah per pengangkutan.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>no building in {features} can be a home, so {UNPLACED_PEOPLE} people are not counted. KEEP_TOTAL spreads them over their areas.</source>
<translation>tidak ada bangunan pada {features} yang mungkin berupa rumah, sehingga {UNPLACED_PEOPLE} jiwa tidak dihitung. KEEP_TOTAL menyebarkan mereka di areanya.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>People from census areas need both the areas (CENSUS) and their count (CENSUS_PEOPLE).</source>
<translation>Jumlah penduduk dari area sensus memerlukan areanya (CENSUS) sekaligus angkanya (CENSUS_PEOPLE).</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Census areas are given, so the people come from them, whatever METHOD says.</source>
<translation>Area sensus diberikan, sehingga jumlah penduduk diambil dari sana, apa pun isi METHOD.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>That is scaled from an estimate of {n} people.</source>
<translation>Angka itu disesuaikan dari perkiraan sebesar {n} jiwa.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Because buildings are missing, {street} people are spread along streets and {area} evenly.</source>
<translation>Karena data bangunan tidak lengkap, {street} jiwa disebar di sepanjang jalan dan {area} jiwa secara merata.</translation>
</message>
<message>
<location filename="../../algorithms/town/estimate_demand.py" />
<source>Left out: {why}.</source>
<translation>Dilewati: {why}.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Generate candidates</source>
<translation>Buat calon lokasi</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>I have no list of possible sites</source>
<translation>Saya tidak memiliki daftar calon lokasi</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Proposes places for the siting tools to choose from. They show where a site would help most. You must check whether there is room for a site there.</source>
<translation>Mengusulkan tempat yang dapat dipilih oleh alat pemilihan lokasi. Usulan ini menunjukkan di mana suatu lokasi paling bermanfaat. Anda harus memeriksa apakah di sana tersedia ruang.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>By default, the tool draws a random sample of the homes. The homes that cover the most of that sample become the candidates, and are moved to the street or out of their building. The candidates can also be the centres of clusters, or lie along streets, on a grid, or at the kerb where a truck can stop.</source>
<translation>Secara bawaan, alat ini mengambil sampel acak dari rumah. Rumah yang menjangkau bagian terbesar sampel itu menjadi calon lokasi, lalu digeser ke jalan atau ke luar bangunannya. Calon lokasi juga dapat berupa pusat klaster, atau terletak di sepanjang jalan, pada grid, atau di tepi jalan tempat truk dapat berhenti.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Ask for three to five times as many candidates as you want to open. The log says how near they are to the homes.</source>
<translation>Mintalah calon lokasi sebanyak tiga sampai lima kali jumlah yang ingin Anda buka. Log menyebutkan seberapa dekat calon lokasi dengan rumah.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>candidate sites,sample,cluster,k-means,grid,streets</source>
<translation>calon lokasi,sampel,klaster,k-means,grid,jalan</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>No candidate is placed inside one of these buildings. Leave this empty to use the outlines of the homes.</source>
<translation>Calon lokasi tidak ditempatkan di dalam bangunan ini. Biarkan kosong untuk memakai garis luar rumah.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Homes in a sample</source>
<translation>Rumah per sampel</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>The candidates are chosen among this many homes.</source>
<translation>Calon lokasi dipilih dari rumah sebanyak ini.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>For the first two methods you give the number of candidates. For the others you give their spacing.</source>
<translation>Untuk dua metode pertama, Anda menentukan jumlah calon lokasi. Untuk metode lainnya, Anda menentukan jarak antartitiknya.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Homes that cover the most</source>
<translation>Rumah yang menjangkau paling banyak</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Centres of clusters</source>
<translation>Pusat klaster</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Along streets</source>
<translation>Di sepanjang jalan</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>On a grid</source>
<translation>Pada grid</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>At the kerb, for trucks</source>
<translation>Di tepi jalan, untuk truk</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Number of candidates</source>
<translation>Jumlah calon lokasi</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>This applies to the first two methods.</source>
<translation>Ini berlaku untuk dua metode pertama.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>The distance that a candidate covers. Along streets, a candidate must be this near to a home.</source>
<translation>Jarak yang dijangkau calon lokasi. Di sepanjang jalan, calon lokasi harus sedekat ini dengan sebuah rumah.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Streets</source>
<translation>Jalan</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>The streets along which candidates are placed. With the first two methods, each candidate moves to the nearest street.</source>
<translation>Jalan tempat calon lokasi diletakkan. Pada dua metode pertama, setiap calon lokasi digeser ke jalan terdekat.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Buildings to keep out of</source>
<translation>Bangunan yang dihindari</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Spacing (metres)</source>
<translation>Jarak antartitik (meter)</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>This applies along streets and on a grid. Leave this empty to use the reach.</source>
<translation>Ini berlaku di sepanjang jalan dan pada grid. Biarkan kosong untuk memakai jangkauan.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Only streets open to</source>
<translation>Hanya jalan yang terbuka untuk</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>This goes by the streets' OpenStreetMap tags. Tunnels, bridges, motorways and private roads get no candidates. Leave this empty to use “Walk”. At the kerb, only streets for trucks count.</source>
<translation>Ini mengikuti tag OpenStreetMap pada jalan. Terowongan, jembatan, jalan tol, dan jalan pribadi tidak diberi calon lokasi. Biarkan kosong untuk memakai “Jalan kaki”. Untuk tepi jalan, hanya jalan untuk truk yang dihitung.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Candidates</source>
<translation>Calon lokasi</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Each candidate, with the people to whom it is the nearest.</source>
<translation>Setiap calon lokasi, beserta jumlah penduduk yang paling dekat dengannya.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Average metres from a home to its nearest candidate</source>
<translation>Jarak rata-rata dari rumah ke calon lokasi terdekat, dalam meter</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Greatest number of metres from a home to its nearest candidate</source>
<translation>Jarak terjauh dari rumah ke calon lokasi terdekat, dalam meter</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>There {n:is|are} {n} {n:candidate|candidates}. A home is {mean} m from the nearest on average, and {most} m at most.</source>
<translation>Ada {n} calon lokasi. Jarak rumah ke calon lokasi terdekat rata-rata {mean} m, dan paling jauh {most} m.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>The candidates stand on homes, because the outlines of the buildings are not known. Give streets (NETWORK) or BUILDINGS to move them out.</source>
<translation>Calon lokasi terletak tepat pada rumah karena garis luar bangunan tidak diketahui. Berikan jalan (NETWORK) atau BUILDINGS untuk menggesernya ke luar.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>Candidates along streets need a street layer (NETWORK).</source>
<translation>Calon lokasi di sepanjang jalan memerlukan lapisan jalan (NETWORK).</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>With this method, their number follows from SPACING, and not from COUNT.</source>
<translation>Dengan metode ini, jumlahnya ditentukan oleh SPACING, bukan COUNT.</translation>
</message>
<message>
<location filename="../../algorithms/town/generate_candidates.py" />
<source>That is fewer than {n}, because the homes lie at only this many places.</source>
<translation>Jumlah itu kurang dari {n} karena rumah hanya terletak di tempat sebanyak itu.</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>Each building that is no home, with the reason.</source>
<translation>Setiap bangunan yang bukan rumah, beserta alasannya.</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>Buildings left out</source>
<translation>Bangunan yang dilewati</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>too small</source>
<translation>terlalu kecil</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>no usable position</source>
<translation>posisi tidak dapat dipakai</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>every building is left out ({why}). Check the filters, SKIP_OUTBUILDINGS and each layer's CRS.</source>
<translation>semua bangunan dilewati ({why}). Periksa filter, SKIP_OUTBUILDINGS, dan CRS setiap lapisan.</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>Each building is assumed to have {n} people (PEOPLE).</source>
<translation>Setiap bangunan diasumsikan dihuni {n} jiwa (PEOPLE).</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>by the condition</source>
<translation>menurut syarat</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>in no census area</source>
<translation>di luar area sensus</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>where nobody is counted</source>
<translation>di tempat tanpa penduduk tercatat</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>outside the study area</source>
<translation>di luar area kajian</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>these are areas, not buildings. Set PEOPLE to the field that holds their people.</source>
<translation>ini adalah area, bukan bangunan. Isi PEOPLE dengan kolom yang memuat jumlah penduduknya.</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>no building</source>
<translation>bukan bangunan</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>floor area needs polygons. Give a figure for each building instead.</source>
<translation>luas lantai memerlukan poligon. Sebagai gantinya, berikan angka per bangunan.</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>left out as “{reason}”: {kinds}.</source>
<translation>dilewati dengan alasan “{reason}”: {kinds}.</translation>
</message>
<message>
<location filename="../../algorithms/town/housing.py" />
<source>The storeys are not known (LEVELS), so each building is assumed to have one.</source>
<translation>Jumlah lantai tidak diketahui (LEVELS), sehingga setiap bangunan diasumsikan berlantai satu.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Import OpenStreetMap</source>
<translation>Impor OpenStreetMap</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>I have no data</source>
<translation>Saya tidak memiliki data</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Makes all the layers that a plan needs from one downloaded .osm or .pbf file. They are the homes with their people, the streets, today's containers, candidate sites, the districts and the boundary.</source>
<translation>Membuat semua lapisan yang diperlukan rencana dari satu berkas .osm atau .pbf yang telah diunduh. Lapisannya adalah rumah beserta penduduknya, jalan, kontainer saat ini, calon lokasi, wilayah, dan batas area.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>The tool imports the whole file, a named place in it, a polygon or an extent. It estimates the people from the buildings, so give the town's total if you know it. It needs no internet.</source>
<translation>Alat ini mengimpor seluruh berkas, satu tempat bernama di dalamnya, sebuah poligon, atau suatu bentang. Jumlah penduduk diperkirakan dari bangunan, jadi berikan total penduduk kota jika Anda mengetahuinya. Alat ini tidak memerlukan internet.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>openstreetmap,osm,pbf,import,buildings,kerbside,start</source>
<translation>openstreetmap,osm,pbf,impor,bangunan,tepi jalan,mulai</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Streets and today's sites are imported this far beyond the area.</source>
<translation>Jalan dan lokasi saat ini diimpor sampai sejauh ini di luar area.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>This is used for buildings whose flats are not counted.</source>
<translation>Ini dipakai untuk bangunan yang jumlah unit huniannya tidak tercatat.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Containers this near are one site (metres)</source>
<translation>Kontainer sedekat ini menjadi satu lokasi (meter)</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>The site takes all the materials of these containers.</source>
<translation>Lokasi itu menerima semua material dari kontainer tersebut.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>A smaller spacing gives more candidates, and makes planning slower.</source>
<translation>Jarak yang lebih rapat menghasilkan lebih banyak calon lokasi dan memperlambat perencanaan.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Roads for trucks are imported this far beyond the area, so that routes can reach the depot and the unloading sites.</source>
<translation>Jalan untuk truk diimpor sampai sejauh ini di luar area agar rute dapat mencapai pul dan tempat bongkar.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>An .osm.pbf file, or an .osm file, which may be packed as .gz or .bz2. The manual says where to get one.</source>
<translation>Berkas .osm.pbf, atau berkas .osm, yang boleh dimampatkan sebagai .gz atau .bz2. Panduan menjelaskan tempat mendapatkannya.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Place (a name in the file)</source>
<translation>Tempat (nama dalam berkas)</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>If the name is not found, the message lists the places that the file has.</source>
<translation>Jika nama tidak ditemukan, pesan akan mencantumkan tempat yang ada dalam berkas.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Area, instead</source>
<translation>Area, sebagai gantinya</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Polygons.</source>
<translation>Poligon.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>For example the extent of the map. Without a place, an area or an extent, the whole file is read.</source>
<translation>Misalnya bentang peta. Tanpa tempat, area, atau bentang, seluruh berkas dibaca.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>People in the whole area</source>
<translation>Penduduk seluruh area</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Margin (metres)</source>
<translation>Margin (meter)</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Spacing of kerbside candidates (metres)</source>
<translation>Jarak antarcalon lokasi di tepi jalan (meter)</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Margin for trucks (metres)</source>
<translation>Margin untuk truk (meter)</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>The residential buildings, with their people.</source>
<translation>Bangunan hunian, beserta penduduknya.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>The streets, with their gates and turn restrictions, and the rivers and railways.</source>
<translation>Jalan, beserta portal dan larangan beloknya, serta sungai dan rel kereta.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Car parks, shops, schools and kerbside places.</source>
<translation>Tempat parkir, toko, sekolah, dan tempat di tepi jalan.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>The public containers, with their materials.</source>
<translation>Kontainer umum, beserta materialnya.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>This layer is empty if the file has no districts.</source>
<translation>Lapisan ini kosong jika berkas tidak memuat wilayah.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Boundary</source>
<translation>Batas area</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>The area that was imported.</source>
<translation>Area yang diimpor.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>What the place is called</source>
<translation>Nama tempat tersebut</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Reading {file}…</source>
<translation>Membaca {file}…</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Give only one of {names}.</source>
<translation>Berikan hanya salah satu dari {names}.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Looking for “{name}”…</source>
<translation>Mencari “{name}”…</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>EXTENT is empty, or lacks its CRS. Write it as “west,east,south,north [EPSG:4326]”.</source>
<translation>EXTENT kosong atau tidak memiliki CRS. Tulis sebagai “barat,timur,selatan,utara [EPSG:4326]”.</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>OpenStreetMap file</source>
<translation>Berkas OpenStreetMap</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>Extent, instead</source>
<translation>Bentang, sebagai gantinya</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>All files</source>
<translation>Semua berkas</translation>
</message>
<message>
<location filename="../../algorithms/town/import_osm.py" />
<source>OpenStreetMap files</source>
<translation>Berkas OpenStreetMap</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/named_places.py" />
<source>there is no place “{name}”. The file has: {places}.</source>
<translation>tidak ada tempat bernama “{name}”. Berkas ini memuat: {places}.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/named_places.py" />
<source>“{name}” is taken to be {one}, and not {others}.</source>
<translation>“{name}” diartikan sebagai {one}, bukan {others}.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/named_places.py" />
<source>The file has no outline of “{name}”, so a circle of {metres} m around its centre is used. To use another outline, give an AREA.</source>
<translation>Berkas tidak memuat garis batas “{name}”, sehingga dipakai lingkaran {metres} m di sekeliling pusatnya. Untuk memakai garis batas lain, berikan AREA.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/named_places.py" />
<source>the file has no named places. Leave PLACE empty, or give an AREA or EXTENT.</source>
<translation>berkas tidak memuat tempat bernama. Biarkan PLACE kosong, atau berikan AREA atau EXTENT.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/named_places.py" />
<source>level {n}</source>
<translation>tingkat {n}</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/named_places.py" />
<source> and {n} more</source>
<translation> dan {n} lainnya</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/survey.py" />
<source>“Estimate demand” can make homes from a population raster, census areas or a town's total instead.</source>
<translation>Sebagai gantinya, “Perkirakan kebutuhan” dapat membuat data rumah dari raster penduduk, area sensus, atau total penduduk kota.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/survey.py" />
<source>There is no street that a truck can use, and so no kerbside candidate.</source>
<translation>Tidak ada jalan yang dapat dilalui truk, sehingga tidak ada calon lokasi di tepi jalan.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/survey.py" />
<source>there are no buildings here.</source>
<translation>tidak ada bangunan di sini.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/survey.py" />
<source>there are no buildings in the area that was asked for.</source>
<translation>tidak ada bangunan di area yang diminta.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/survey.py" />
<source>none of its {n} buildings is a home by its tags.</source>
<translation>menurut tagnya, tidak satu pun dari {n} bangunannya merupakan rumah.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/survey.py" />
<source>Candidates that are left out, because no truck gets within {metres} m: {n}.</source>
<translation>Calon lokasi yang tidak dipakai karena tidak ada truk yang dapat mendekat sampai {metres} m: {n}.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>OpenStreetMap has no containers here. If the town has some, give your own list as today's sites.</source>
<translation>OpenStreetMap tidak memuat kontainer di sini. Jika daerah ini memilikinya, berikan daftar Anda sendiri sebagai lokasi saat ini.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>Candidates: {kinds}.</source>
<translation>Calon lokasi: {kinds}.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>Data: {credit} (ODbL).</source>
<translation>Data: {credit} (ODbL).</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>{n} {n:home has|homes have} {people} people, scaled from an estimate of {guess}.</source>
<translation>Sebanyak {n} rumah dihuni {people} jiwa, disesuaikan dari perkiraan sebesar {guess}.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>{n} {n:home has|homes have} an estimated {people} people. Give TOTAL_PEOPLE to scale the estimate.</source>
<translation>Sebanyak {n} rumah diperkirakan dihuni {people} jiwa. Isi TOTAL_PEOPLE untuk menyesuaikan perkiraan itu.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>Buildings left out: {why}.</source>
<translation>Bangunan yang dilewati: {why}.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>{n} {n:container makes|containers make} {sites} {sites:site|sites}, in and near the area.</source>
<translation>Sebanyak {n} kontainer membentuk {sites} lokasi, di dalam dan di sekitar area.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>{n} of those sites {n:is a recycling centre|are recycling centres}.</source>
<translation>Sebanyak {n} dari lokasi itu merupakan pusat daur ulang.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>A truck must reverse out from {n} of them.</source>
<translation>Di {n} di antaranya, truk harus keluar dengan mundur.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>There are {n} districts.</source>
<translation>Ada {n} wilayah.</translation>
</message>
<message>
<location filename="../../algorithms/town/importing/town_layers.py" />
<source>The file has no districts here.</source>
<translation>Berkas tidak memuat wilayah di sini.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>People in each pixel, in its first band.</source>
<translation>Jumlah penduduk setiap piksel, pada kanal pertama.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>Population raster, instead</source>
<translation>Raster penduduk, sebagai gantinya</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>POPULATION_RASTER cannot be opened. Check the path.</source>
<translation>POPULATION_RASTER tidak dapat dibuka. Periksa jalur berkasnya.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>{raster}: it has no people here.</source>
<translation>{raster}: tidak memuat penduduk di sini.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>{raster}: it has too many inhabited pixels. Give a STUDY_AREA.</source>
<translation>{raster}: piksel berpenghuninya terlalu banyak. Berikan STUDY_AREA.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>none of its people live in the study area. Check that each has the right CRS.</source>
<translation>tidak ada penduduknya yang tinggal di area kajian. Pastikan CRS masing-masing sudah benar.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>only a raster file can give the population. Export it as a GeoTIFF first.</source>
<translation>jumlah penduduk hanya dapat dibaca dari berkas raster. Ekspor dahulu sebagai GeoTIFF.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>Only one of the raster and the study area has a CRS. Both are assumed to have that CRS.</source>
<translation>Di antara raster dan area kajian, hanya satu yang memiliki CRS. Keduanya diasumsikan memakai CRS itu.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>this layer does not reach the study area. Check that each layer has the right CRS.</source>
<translation>lapisan ini tidak mencakup area kajian. Pastikan CRS setiap lapisan sudah benar.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>more than {limit} of its pixels lie in the study area. Make it coarser first.</source>
<translation>lebih dari {limit} pikselnya berada di area kajian. Turunkan dahulu resolusinya.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>its pixels are colours or classes, not counts of people. Choose a population raster.</source>
<translation>pikselnya berisi warna atau kelas, bukan jumlah penduduk. Pilih raster penduduk.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>{n} {n:pixel is|pixels are} negative, and {n:counts|count} as 0.</source>
<translation>{n} piksel bernilai negatif dan dihitung 0.</translation>
</message>
<message>
<location filename="../../algorithms/town/population.py" />
<source>its values make {density} people per km², an impossible density. Each pixel must hold a count of people, not a density or a code. Check that, and its no-data value.</source>
<translation>nilainya menghasilkan {density} jiwa per km², kepadatan yang mustahil. Setiap piksel harus berisi jumlah penduduk, bukan kepadatan atau kode. Periksa hal itu, dan juga nilai tanpa datanya.</translation>
</message>
<message>
<location filename="../../algorithms/town/sample_town.py" />
<source>Today's containers</source>
<translation>Kontainer saat ini</translation>
</message>
<message>
<location filename="../../algorithms/town/sample_town.py" />
<source>Plots</source>
<translation>Bidang tanah</translation>
</message>
<message>
<location filename="../../algorithms/town/sample_town.py" />
<source>Buildings</source>
<translation>Bangunan</translation>
</message>
<message>
<location filename="../../algorithms/town/sample_town.py" />
<source>River</source>
<translation>Sungai</translation>
</message>
<message>
<location filename="../../algorithms/town/sample_town.py" />
<source>Alderwick (sample town)</source>
<translation>Alderwick (kota contoh)</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Screen candidates</source>
<translation>Saring calon lokasi</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Which plots meet the rules?</source>
<translation>Bidang tanah mana yang memenuhi aturan?</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Sorts plots into accepted and rejected ones. It checks their area, how near they are to a road, and how far they are from rivers, wells, homes or anything else. Each rejected plot is listed with all its reasons.</source>
<translation>Memilah bidang tanah menjadi yang diterima dan yang ditolak. Alat ini memeriksa luasnya, kedekatannya dengan jalan, dan jaraknya dari sungai, sumur, rumah, atau objek lain. Setiap bidang tanah yang ditolak dicantumkan beserta semua alasannya.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Distances are measured from the edge of the plot. The minimum area of 200 m² is that of the Indonesian standard.</source>
<translation>Jarak diukur dari tepi bidang tanah. Luas minimum 200 m² mengikuti standar Indonesia.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>suitability,setback,buffer,plots,parcels,constraints</source>
<translation>kesesuaian,sempadan,penyangga,bidang tanah,persil,kendala</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>{n} of {all} lines are roads for trucks.</source>
<translation>{n} dari {all} garis merupakan jalan untuk truk.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>within {metres} m of {layer}</source>
<translation>dalam jarak {metres} m dari {layer}</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Polygons or points.</source>
<translation>Poligon atau titik.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Minimum area (m²)</source>
<translation>Luas minimum (m²)</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>0 lets every plot pass.</source>
<translation>Dengan 0, semua bidang tanah lolos.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Roads</source>
<translation>Jalan</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>A plot must lie near a road that a truck can use.</source>
<translation>Bidang tanah harus dekat dengan jalan yang dapat dilalui truk.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Greatest distance from a road (metres)</source>
<translation>Jarak maksimum dari jalan (meter)</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>A truck must be able to get to the plot.</source>
<translation>Truk harus dapat mencapai bidang tanah itu.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Area (m²), instead of that of the shape</source>
<translation>Luas (m²), sebagai ganti luas geometrinya</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>For plots that are points.</source>
<translation>Untuk bidang tanah yang berupa titik.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Accepted</source>
<translation>Diterima</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>The plots that meet every rule.</source>
<translation>Bidang tanah yang memenuhi semua aturan.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Rejected</source>
<translation>Ditolak</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>The other plots, each with all its reasons.</source>
<translation>Bidang tanah lainnya, masing-masing beserta semua alasannya.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Plots accepted</source>
<translation>Bidang tanah yang diterima</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Plots rejected</source>
<translation>Bidang tanah yang ditolak</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>by their tags, none of its lines is a road for trucks. Choose another layer for ROADS.</source>
<translation>menurut tagnya, tidak satu pun garisnya merupakan jalan untuk truk. Pilih lapisan lain untuk ROADS.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>these are no polygons, so MIN_AREA cannot be checked. Give their area in AREA.</source>
<translation>fitur ini bukan poligon, sehingga MIN_AREA tidak dapat diperiksa. Berikan luasnya di AREA.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Such as rivers, wells or homes.</source>
<translation>Misalnya sungai, sumur, atau rumah.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>At 0, a plot only must not touch these features.</source>
<translation>Dengan 0, bidang tanah cukup tidak menyentuh fitur ini.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>{n} of {all} plots {n:meets|meet} every rule.</source>
<translation>Sebanyak {n} dari {all} bidang tanah memenuhi semua aturan.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>more than {metres} m from a road</source>
<translation>lebih dari {metres} m dari jalan</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Keep away from ({n})</source>
<translation>Jauhkan dari ({n})</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>By at least (metres) ({n})</source>
<translation>Sedikitnya sejauh (meter) ({n})</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>this layer lies nowhere near the plots. Check that each layer has the right CRS.</source>
<translation>lapisan ini terletak sangat jauh dari bidang tanah. Pastikan CRS setiap lapisan sudah benar.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>Reasons for rejection: {why}.</source>
<translation>Alasan penolakan: {why}.</translation>
</message>
<message>
<location filename="../../algorithms/town/screen_candidates.py" />
<source>smaller than {least} m²</source>
<translation>kurang dari {least} m²</translation>
</message>
<message>
<location filename="../../algorithms/town/town_styles.py" />
<source>No home</source>
<translation>Bukan rumah</translation>
</message>
<message>
<location filename="../../algorithms/town/town_styles.py" />
<source>Car park</source>
<translation>Tempat parkir</translation>
</message>
<message>
<location filename="../../algorithms/town/town_styles.py" />
<source>Shop</source>
<translation>Toko</translation>
</message>
<message>
<location filename="../../algorithms/town/town_styles.py" />
<source>School</source>
<translation>Sekolah</translation>
</message>
<message>
<location filename="../../algorithms/town/town_styles.py" />
<source>Kerbside</source>
<translation>Tepi jalan</translation>
</message>
<message>
<location filename="../../algorithms/town/town_styles.py" />
<source>Recycling centre</source>
<translation>Pusat daur ulang</translation>
</message>
<message>
<location filename="../../algorithms/town/town_styles.py" />
<source>Kerbside, in a dead end</source>
<translation>Tepi jalan, di jalan buntu</translation>
</message>
<message>
<location filename="../../algorithms/town/town_styles.py" />
<source>{low} to {high} people</source>
<translation>{low} sampai {high} jiwa</translation>
</message>
<message>
<location filename="../../algorithms/town/town_styles.py" />
<source>{low} people or more</source>
<translation>{low} jiwa atau lebih</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_table.py" />
<source>from “{origin}” to “{target}”, at the cost in “{cost}”.</source>
<translation>dari “{origin}” ke “{target}”, dengan biaya di “{cost}”.</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_table.py" />
<source>“{name}” is negative in {features}. Leave the cost empty where there is no way.</source>
<translation>“{name}” bernilai negatif pada {features}. Biarkan biayanya kosong jika tidak ada jalan.</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_table.py" />
<source>a matrix, from each row to each column.</source>
<translation>matriks, dari setiap baris ke setiap kolom.</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_table.py" />
<source>cost</source>
<translation>biaya</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_table.py" />
<source>“{name}” is not a clear duration in {features}, such as “{value}”. Write hours, minutes and seconds throughout, as in 00:02:30, or plain numbers.</source>
<translation>“{name}” bukan durasi yang jelas pada {features}, misalnya “{value}”. Tulis semuanya dalam jam, menit, dan detik, seperti 00:02:30, atau sebagai angka biasa.</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_table.py" />
<source>the column for {parameter} was not recognised. Set {parameter} to one of: {fields}.</source>
<translation>kolom untuk {parameter} tidak dikenali. Isi {parameter} dengan salah satu dari: {fields}.</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_table.py" />
<source>a matrix with a row for each site and a column for each home.</source>
<translation>matriks dengan satu baris per lokasi dan satu kolom per rumah.</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_table.py" />
<source>a matrix with a row for each home and a column for each site.</source>
<translation>matriks dengan satu baris per rumah dan satu kolom per lokasi.</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>{n} {n:hour|hours}</source>
<translation>{n} jam</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>{n} {n:second|seconds}</source>
<translation>{n} detik</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>{n} {n:mile|miles}</source>
<translation>{n} mil</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>{n} {n:foot|feet}</source>
<translation>{n} kaki</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>metres</source>
<translation>meter</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>kilometres</source>
<translation>kilometer</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>seconds</source>
<translation>detik</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>minutes</source>
<translation>menit</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>hours</source>
<translation>jam</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>miles</source>
<translation>mil</translation>
</message>
<message>
<location filename="../../algorithms/travel/cost_units.py" />
<source>feet</source>
<translation>kaki</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_levels.py" />
<source>END_LEVEL_FIELD needs LEVEL_FIELD too, for the level at which each line starts.</source>
<translation>END_LEVEL_FIELD juga memerlukan LEVEL_FIELD, untuk tingkat di awal setiap garis.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_levels.py" />
<source>the levels of overpasses are read from “{fields}”.</source>
<translation>tingkat jalan layang dibaca dari “{fields}”.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>“{field}” is not understood on {n} {n:line|lines}: {values}.</source>
<translation>“{field}” tidak dikenali pada {n} garis: {values}.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>Give them OpenStreetMap's road classes, such as residential or footway; or set {parameter} to 0, so that every line is used.</source>
<translation>Beri garis itu kelas jalan OpenStreetMap, misalnya residential atau footway; atau atur {parameter} ke 0 agar semua garis dipakai.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>Name the field in DIRECTION_FIELD, and its values in VALUE_FORWARD, VALUE_BACKWARD and VALUE_BOTH.</source>
<translation>Sebutkan kolomnya di DIRECTION_FIELD, dan nilainya di VALUE_FORWARD, VALUE_BACKWARD, dan VALUE_BOTH.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>people on foot do not follow the directions in “{field}”.</source>
<translation>pejalan kaki tidak terikat pada arah dalam “{field}”.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>{n} turn {n:restriction applies|restrictions apply}.</source>
<translation>{n} larangan belok berlaku.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>{n} {n:line is|lines are} one-way.</source>
<translation>{n} garis merupakan jalan satu arah.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>“{field}” is empty, zero, negative or unreadable on {n} {n:line|lines}, which {n:takes|take} the default speed of {speed} km/h.</source>
<translation>“{field}” kosong, nol, negatif, atau tidak terbaca pada {n} garis, sehingga garis itu memakai kecepatan bawaan {speed} km/jam.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>every line is used as given, even {kinds}. Clear {parameter} to keep to the streets that may be used.</source>
<translation>semua garis dipakai apa adanya, bahkan {kinds}. Kosongkan {parameter} agar hanya jalan yang boleh dilalui yang dipakai.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>the road classes are read from “{field}”.</source>
<translation>kelas jalan dibaca dari “{field}”.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>by their tags, {n} of {all} lines are closed to this way of travelling.</source>
<translation>menurut tagnya, {n} dari {all} garis tertutup bagi moda perjalanan ini.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>{n} {n:line is|lines are} open only where a trip starts or ends, as private roads are.</source>
<translation>{n} garis hanya boleh dilalui di awal atau akhir perjalanan, seperti halnya jalan pribadi.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>the field “rule” names barriers or turn restrictions, but the field “other_tags” with their details is missing. Use the streets as they were imported. Or delete the field “rule” too, to drive without these rules.</source>
<translation>kolom “rule” menyebut penghalang atau larangan belok, tetapi kolom “other_tags” yang memuat perinciannya tidak ada. Pakai lapisan jalan sebagaimana diimpor. Atau, hapus juga kolom “rule” untuk berkendara tanpa aturan ini.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>in “{field}”, yes, Y, 1 and F are read as forward, -1 and T as backward.</source>
<translation>dalam “{field}”, yes, Y, 1, dan F dibaca sebagai arah maju, sedangkan -1 dan T sebagai arah mundur.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>in “{field}”, F and T may mean false and true, or forward and backward. Name the field in DIRECTION_FIELD, and its values in VALUE_FORWARD, VALUE_BACKWARD and VALUE_BOTH.</source>
<translation>dalam “{field}”, F dan T dapat berarti salah dan benar, atau maju dan mundur. Sebutkan kolomnya di DIRECTION_FIELD, dan nilainya di VALUE_FORWARD, VALUE_BACKWARD, dan VALUE_BOTH.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>in “{field}”, N may mean “not one-way” or “no travel”. For the first, name the field in DIRECTION_FIELD, with N in VALUE_BOTH. For the second, filter those lines out.</source>
<translation>dalam “{field}”, N dapat berarti “bukan satu arah” atau “tidak boleh dilalui”. Untuk arti pertama, sebutkan kolomnya di DIRECTION_FIELD, dengan N di VALUE_BOTH. Untuk arti kedua, keluarkan garis itu dengan filter.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>{n} {n:line that is|lines that are} no road, such as streams and railways</source>
<translation>{n} garis yang bukan jalan, seperti anak sungai dan rel kereta</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>{n} motorway {n:line|lines}</source>
<translation>{n} garis jalan tol</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>“{value}” is one-way</source>
<translation>“{value}” berarti satu arah</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>All are two-way</source>
<translation>Semuanya dua arah</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>no field holds OpenStreetMap's road classes, so every line counts as a street that may be used.</source>
<translation>tidak ada kolom yang memuat kelas jalan OpenStreetMap, sehingga semua garis dianggap jalan yang boleh dilalui.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>They are not used.</source>
<translation>Semua itu tidak dipakai.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>False and true</source>
<translation>Salah dan benar</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>Forward and backward</source>
<translation>Maju dan mundur</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>N means not one-way</source>
<translation>N berarti bukan satu arah</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>Those lines take the default direction.</source>
<translation>Garis tersebut memakai arah bawaan.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>Those lines count as streets.</source>
<translation>Garis tersebut dianggap jalan.</translation>
</message>
<message>
<location filename="../../algorithms/travel/street_rules.py" />
<source>Those lines are not used.</source>
<translation>Garis tersebut tidak dipakai.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>With streets, trips follow the streets. Without streets, trips are straight lines. Lines join at their ends and at shared vertices.</source>
<translation>Jika ada lapisan jalan, perjalanan menyusuri jalan. Jika tidak ada, perjalanan berupa garis lurus. Garis tersambung di ujungnya dan di verteks yang sama.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>The truck keeps off streets with a lower limit.</source>
<translation>Truk menghindari jalan yang batasnya lebih rendah.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Way of travelling</source>
<translation>Moda perjalanan</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Where the streets have OpenStreetMap tags, this decides which streets may be used, and their directions and speeds. If you leave this empty, people walk where the lines have road classes. Otherwise the streets are used as given.</source>
<translation>Jika jalan memiliki tag OpenStreetMap, pilihan ini menentukan jalan yang boleh dilalui serta arah dan kecepatannya. Jika dibiarkan kosong, penduduk berjalan kaki apabila garis memiliki kelas jalan. Jika tidak, jalan dipakai apa adanya.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Default speed (km/h)</source>
<translation>Kecepatan bawaan (km/jam)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>The speed on straight lines, on the way to the street, and on streets without a speed. Leave this empty to use 5 km/h on foot, 15 by bicycle and 30 by car.</source>
<translation>Kecepatan pada garis lurus, saat menuju jalan, dan di jalan tanpa data kecepatan. Biarkan kosong untuk memakai 5 km/jam dengan berjalan kaki, 15 dengan sepeda, dan 30 dengan mobil.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Speed field (km/h)</source>
<translation>Kolom kecepatan (km/jam)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Each street's speed. “30 mph” is understood.</source>
<translation>Kecepatan di setiap jalan. “30 mph” juga dikenali.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Direction field</source>
<translation>Kolom arah</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>This field marks one-way streets. If you give no values below, then yes, Y, 1 and F mean forward, and -1 and T mean backward.</source>
<translation>Kolom ini menandai jalan satu arah. Jika Anda tidak mengisi nilai di bawah, yes, Y, 1, dan F berarti arah maju, sedangkan -1 dan T berarti arah mundur.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Value for forward direction</source>
<translation>Nilai untuk arah maju</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Travel is allowed only in the direction in which the line is drawn. Put a semicolon between several values.</source>
<translation>Perjalanan hanya diizinkan searah dengan arah penggambaran garis. Pisahkan beberapa nilai dengan titik koma.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Value for backward direction</source>
<translation>Nilai untuk arah mundur</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Travel is allowed only against the direction of the line.</source>
<translation>Perjalanan hanya diizinkan berlawanan dengan arah garis.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Value for both directions</source>
<translation>Nilai untuk dua arah</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Travel is allowed in both directions.</source>
<translation>Perjalanan diizinkan ke kedua arah.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Default direction</source>
<translation>Arah bawaan</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>For streets whose direction is not given.</source>
<translation>Untuk jalan yang arahnya tidak diberikan.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Forward direction</source>
<translation>Arah maju</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Backward direction</source>
<translation>Arah mundur</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Both directions</source>
<translation>Dua arah</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Level field</source>
<translation>Kolom tingkat</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>This field keeps overpasses apart from the streets below. Leave this empty to have fields such as F_ZLEV, T_ZLEV, layer and bridge recognised.</source>
<translation>Kolom ini memisahkan jalan layang dari jalan di bawahnya. Biarkan kosong agar kolom seperti F_ZLEV, T_ZLEV, layer, dan bridge dikenali otomatis.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Level field of a line's end</source>
<translation>Kolom tingkat di ujung akhir garis</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Use this if the level field gives only the level at the start of a line.</source>
<translation>Gunakan ini jika kolom tingkat hanya memuat tingkat di awal garis.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Lines that cross without a shared vertex</source>
<translation>Garis yang bersilangan tanpa verteks bersama</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>This applies to lines on the same level. If you leave this empty, such crossings are bridges, but the tool stops and asks if there are many.</source>
<translation>Ini berlaku untuk garis pada tingkat yang sama. Jika dibiarkan kosong, persilangan seperti itu dianggap jembatan, tetapi alat ini berhenti dan bertanya jika jumlahnya banyak.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Are junctions</source>
<translation>Merupakan persimpangan</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Are bridges</source>
<translation>Merupakan jembatan</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Close street gaps of up to (metres)</source>
<translation>Sambungkan celah jalan hingga (meter)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>A dead end that is this near to another line on its level is joined to that line.</source>
<translation>Ujung jalan buntu yang sedekat ini dengan garis lain pada tingkat yang sama disambungkan ke garis itu.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Greatest distance from a street (metres)</source>
<translation>Jarak maksimum dari jalan (meter)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>A point that is farther from every usable street is marked as having no usable position.</source>
<translation>Titik yang lebih jauh dari semua jalan yang dapat dilalui ditandai sebagai titik yang posisinya tidak dapat dipakai.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Barriers</source>
<translation>Penghalang</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Lines that cannot be crossed and areas that cannot be entered, when travel follows streets.</source>
<translation>Garis yang tidak dapat diseberangi dan area yang tidak dapat dimasuki, jika perjalanan menyusuri jalan.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Banned turns</source>
<translation>Belokan terlarang</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Lines that you draw from one street into another. No vehicle takes these turns.</source>
<translation>Garis yang Anda gambar dari satu jalan ke jalan lain. Tidak ada kendaraan yang mengambil belokan ini.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Folder for street costs</source>
<translation>Folder untuk biaya perjalanan di jalan</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Runs that name the same folder reuse each other's street costs.</source>
<translation>Proses yang menyebut folder yang sama saling memakai ulang biaya perjalanan di jalan.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Greatest distance from a truck's street (metres)</source>
<translation>Jarak maksimum dari jalan truk (meter)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>A site is left out if its edge is farther than this from every street on which a truck can come and go. This applies where the streets have road classes. Set it to -1 to turn the check off.</source>
<translation>Lokasi dilewati jika tepinya lebih jauh daripada jarak ini dari semua jalan yang dapat dipakai truk untuk datang dan pergi. Ini berlaku jika jalan memiliki kelas jalan. Atur ke -1 untuk mematikan pemeriksaan ini.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Streets as given</source>
<translation>Jalan apa adanya</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Walk</source>
<translation>Jalan kaki</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Cycle</source>
<translation>Sepeda</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Drive</source>
<translation>Mobil</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Truck</source>
<translation>Truk</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Truck's weight (tonnes)</source>
<translation>Berat truk (ton)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Truck's height (metres)</source>
<translation>Tinggi truk (meter)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Truck's width (metres)</source>
<translation>Lebar truk (meter)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Truck's length (metres)</source>
<translation>Panjang truk (meter)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Truck's axle load (tonnes)</source>
<translation>Muatan sumbu truk (ton)</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>TRUCK_REACH must be 0 or more, or -1 to turn it off.</source>
<translation>TRUCK_REACH harus 0 atau lebih, atau -1 untuk mematikannya.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>{name} counts only where {profile} is “Truck”.</source>
<translation>{name} hanya berlaku jika {profile} adalah “Truk”.</translation>
</message>
<message>
<location filename="../../algorithms/travel/streets.py" />
<source>Choose “Truck”, or clear the figure.</source>
<translation>Pilih “Truk”, atau kosongkan angkanya.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>Leave this empty to have the columns of Dropsite, QGIS, QNEAT3, ORS Tools and Valhalla recognised.</source>
<translation>Biarkan kosong agar kolom dari Dropsite, QGIS, QNEAT3, ORS Tools, dan Valhalla dikenali otomatis.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>The unit of the table's costs. With “As in the table”, the unit comes from the name of the column, or else from its figures.</source>
<translation>Satuan biaya dalam tabel. Dengan “Seperti dalam tabel”, satuan ditentukan dari nama kolom, atau dari angkanya jika tidak bisa.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>This applies to places that lie far apart. If you leave this empty, the tool stops and asks when it meets such a pair.</source>
<translation>Ini berlaku untuk tempat yang berjauhan. Jika dibiarkan kosong, alat ini berhenti dan bertanya ketika menemukan pasangan seperti itu.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>compared with the positions, its costs seem to be {unit}, and not {expected}. Name their unit in {parameter}.</source>
<translation>jika dibandingkan dengan posisinya, biayanya tampak dalam {unit}, bukan {expected}. Sebutkan satuannya di {parameter}.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>As in the table</source>
<translation>Seperti dalam tabel</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>{table}: unit</source>
<translation>{table}: satuan</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>Cost table: a cost of 0 means</source>
<translation>Tabel biaya: biaya 0 berarti</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>No travel</source>
<translation>Tidak perlu perjalanan</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>No route</source>
<translation>Tidak ada rute</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>the table has {unit}, so the kilometres are only estimates, at {speed} km/h (DEFAULT_SPEED).</source>
<translation>tabel ini memakai {unit}, sehingga kilometernya hanya perkiraan, pada {speed} km/jam (DEFAULT_SPEED).</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>{n} {n:pair costs|pairs cost} 0, though the layers put {n:its|their} ends up to {metres} m apart. If 0 means that there is no route, empty those cells, or set ZERO_COST to 1. If it is a true cost, set ZERO_COST to 0.</source>
<translation>{n} pasangan berbiaya 0, padahal menurut lapisan kedua ujungnya berjarak hingga {metres} m. Jika 0 berarti tidak ada rute, kosongkan sel tersebut, atau atur ZERO_COST ke 1. Jika itu biaya yang sebenarnya, atur ZERO_COST ke 0.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>its costs are durations, but {name} says {unit}. Set it to minutes.</source>
<translation>biayanya berupa durasi, tetapi {name} menyebut {unit}. Atur ke menit.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>“{column}” is read as {stated}, as {parameter} says, though its name says {named}.</source>
<translation>“{column}” dibaca dalam {stated}, sesuai dengan {parameter}, meskipun namanya menyebut {named}.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>its costs are times, but the reach is in metres. Set UNIT to minutes, and give the reach in minutes. Or give the speed at which the table was made in DEFAULT_SPEED.</source>
<translation>biayanya berupa waktu, tetapi jangkauan dinyatakan dalam meter. Atur UNIT ke menit, dan berikan jangkauan dalam menit. Atau, isi DEFAULT_SPEED dengan kecepatan yang dipakai saat tabel dibuat.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>its {unit} are converted to {wanted} at {speed} km/h (DEFAULT_SPEED).</source>
<translation>satuannya dikonversi dari {unit} ke {wanted} pada {speed} km/jam (DEFAULT_SPEED).</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>its costs are used as they are, and are assumed to be {unit}.</source>
<translation>biayanya dipakai apa adanya dan diasumsikan dalam {unit}.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>Truck's table</source>
<translation>Tabel truk</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>Cost table</source>
<translation>Tabel biaya</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>from</source>
<translation>asal</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>to</source>
<translation>tujuan</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>{table}: {column}</source>
<translation>{table}: {column}</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>its costs are assumed to be minutes.</source>
<translation>biayanya diasumsikan dalam menit.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>its {unit} are converted to {wanted}.</source>
<translation>satuannya dikonversi dari {unit} ke {wanted}.</translation>
</message>
<message>
<location filename="../../algorithms/travel/tables.py" />
<source>the unit of its costs is not known, so they are used as they are. Name the unit in {name}.</source>
<translation>satuan biayanya tidak diketahui, sehingga biaya dipakai apa adanya. Sebutkan satuannya di {name}.</translation>
</message>
<message>
<location filename="../../bridge/child.py" />
<source>{program} cannot be started: {why}</source>
<translation>{program} tidak dapat dijalankan: {why}</translation>
</message>
<message>
<location filename="../../bridge/cpp_runtime.py" />
<source>The solver needs Microsoft's Visual C++ Redistributable (x64), version {version} or later. Install that, and set the solver up again. Nothing was changed.</source>
<translation>Pemecah memerlukan Visual C++ Redistributable (x64) dari Microsoft, versi {version} atau yang lebih baru. Pasang komponen itu, lalu siapkan pemecah lagi. Tidak ada yang diubah.</translation>
</message>
<message>
<location filename="../../bridge/install.py" />
<source>Checking the solver…</source>
<translation>Memeriksa pemecah…</translation>
</message>
<message>
<location filename="../../bridge/install.py" />
<source>Another QGIS is installing the solver. Wait until it has finished.</source>
<translation>QGIS lain sedang memasang pemecah. Tunggu sampai selesai.</translation>
</message>
<message>
<location filename="../../bridge/install.py" />
<source>Dropsite can download a private Python into your QGIS profile. Allow that with PRIVATE_PYTHON=true.</source>
<translation>Dropsite dapat mengunduh Python tersendiri ke profil QGIS Anda. Izinkan dengan PRIVATE_PYTHON=true.</translation>
</message>
<message>
<location filename="../../bridge/install.py" />
<source>The solver cannot be put into {folder} ({why}).</source>
<translation>Pemecah tidak dapat ditempatkan di {folder} ({why}).</translation>
</message>
<message>
<location filename="../../bridge/install.py" />
<source>The test problem failed with it ({why}).</source>
<translation>Soal uji gagal dijalankan dengannya ({why}).</translation>
</message>
<message>
<location filename="../../bridge/install.py" />
<source>Close other QGIS windows, and check that you may write there.</source>
<translation>Tutup jendela QGIS lain, dan pastikan Anda memiliki izin menulis di sana.</translation>
</message>
<message>
<location filename="../../bridge/install.py" />
<source>The disk is full: free some space.</source>
<translation>Diska penuh: kosongkan sebagian ruangnya.</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>No Python on this computer can run the solver. {why} Nothing was changed.</source>
<translation>Tidak ada Python di komputer ini yang dapat menjalankan pemecah. {why} Tidak ada yang diubah.</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>No packages that fit it were found ({why}).</source>
<translation>Tidak ditemukan paket yang cocok dengannya ({why}).</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>Looking for another Python on this computer…</source>
<translation>Mencari Python lain di komputer ini…</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>Installing the solver (about 200 MB to download, 700 MB on disk)…</source>
<translation>Memasang pemecah (unduhan sekitar 200 MB, 700 MB di diska)…</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>QGIS's Python has no pip. Install that (on Debian and Ubuntu: “sudo apt install python3-pip”).</source>
<translation>Python milik QGIS tidak memiliki pip. Pasang pip (di Debian dan Ubuntu: “sudo apt install python3-pip”).</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>{folder} lacks wheels that fit this computer. The manual's set-up page tells how to get them.</source>
<translation>{folder} tidak berisi berkas wheel yang cocok dengan komputer ini. Halaman pemasangan dalam panduan menjelaskan cara mendapatkannya.</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>The solver could not be downloaded. Check the internet connection and the proxy in QGIS's network options, or install from a folder of wheels (WHEELS). Nothing was changed.</source>
<translation>Pemecah tidak dapat diunduh. Periksa sambungan internet dan proksi dalam opsi jaringan QGIS, atau pasang dari folder berkas wheel (WHEELS). Tidak ada yang diubah.</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>Fetching a private Python {version} (about 50 MB)…</source>
<translation>Mengunduh Python {version} tersendiri (sekitar 50 MB)…</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>The router, PyVRP, has no build for this Python. Only Collection routes needs it.</source>
<translation>Perencana rute PyVRP tidak tersedia untuk Python ini. Hanya alat “Rute pengangkutan” yang memerlukannya.</translation>
</message>
<message>
<location filename="../../bridge/installer.py" />
<source>{python} is not suitable. {why}</source>
<translation>{python} tidak cocok. {why}</translation>
</message>
<message>
<location filename="../../bridge/interpreter.py" />
<source>{problem}: {cure}</source>
<translation>{problem}: {cure}</translation>
</message>
<message>
<location filename="../../bridge/interpreter.py" />
<source>click Plugins ▸ Dropsite ▸ Set up solver, or type “qgis_process run dropsite:setupengine”.</source>
<translation>klik Plugin ▸ Dropsite ▸ Siapkan pemecah, atau ketik “qgis_process run dropsite:setupengine”.</translation>
</message>
<message>
<location filename="../../bridge/interpreter.py" />
<source>This version of Dropsite needs an update of the solver</source>
<translation>Dropsite versi ini memerlukan pembaruan pemecah</translation>
</message>
<message>
<location filename="../../bridge/interpreter.py" />
<source>Collection routes needs the router, PyVRP, which the solver lacks. Click Plugins ▸ Dropsite ▸ Set up solver, or type “qgis_process run dropsite:setupengine -- WITH_PYVRP=true”.</source>
<translation>Alat “Rute pengangkutan” memerlukan perencana rute PyVRP, yang belum ada pada pemecah. Klik Plugin ▸ Dropsite ▸ Siapkan pemecah, atau ketik “qgis_process run dropsite:setupengine -- WITH_PYVRP=true”.</translation>
</message>
<message>
<location filename="../../bridge/interpreter.py" />
<source>{name} names {path}, which is not a program. Correct it, or clear it to use Dropsite's own solver.</source>
<translation>{name} menunjuk {path}, yang bukan program. Perbaiki, atau kosongkan untuk memakai pemecah bawaan Dropsite.</translation>
</message>
<message>
<location filename="../../bridge/interpreter.py" />
<source>The solver was installed for another version of Python, or for one that is gone</source>
<translation>Pemecah dipasang untuk versi Python lain, atau untuk Python yang sudah tidak ada</translation>
</message>
<message>
<location filename="../../bridge/interpreter.py" />
<source>The solver is not installed yet</source>
<translation>Pemecah belum terpasang</translation>
</message>
<message>
<location filename="../../bridge/interpreter.py" />
<source>The solver set-up</source>
<translation>Pengaturan pemecah</translation>
</message>
<message>
<location filename="../../bridge/log.py" />
<source>Cancelled. Nothing was written.</source>
<translation>Dibatalkan. Tidak ada yang ditulis.</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>The disk is full: free some space in {folder}.</source>
<translation>Diska penuh: kosongkan sebagian ruang di {folder}.</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>{stage}</source>
<translation>{stage}</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>The solver ended unexpectedly (exit code {code}). Nothing was written. If “Set up solver” finds no fault, please report this with the log.</source>
<translation>Pemecah berhenti secara tidak terduga (kode keluar {code}). Tidak ada yang ditulis. Jika “Siapkan pemecah” tidak menemukan kesalahan, mohon laporkan hal ini beserta lognya.</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>The solver's working files cannot be written ({why}).</source>
<translation>Berkas kerja pemecah tidak dapat ditulis ({why}).</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Check that you may write to {folder}.</source>
<translation>Pastikan Anda memiliki izin menulis ke {folder}.</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>The solver could not use a file or a connection ({why}).</source>
<translation>Pemecah tidak dapat memakai suatu berkas atau sambungan ({why}).</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Windows cannot load one of the solver's libraries ({why}).</source>
<translation>Windows tidak dapat memuat salah satu pustaka pemecah ({why}).</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>macOS does not let this Python load the solver. To move to another, {cure}</source>
<translation>macOS tidak mengizinkan Python ini memuat pemecah. Untuk beralih ke Python lain, {cure}</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>The solver's files are damaged ({why}): {cure}</source>
<translation>Berkas pemecah rusak ({why}): {cure}</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>{python} lacks the solver's packages ({why}). Install them with “{python} -m pip install -r {file}”, or clear {name} and the solver set-up's own Python.</source>
<translation>{python} tidak memiliki paket pemecah ({why}). Pasang dengan “{python} -m pip install -r {file}”, atau kosongkan {name} dan isian Python pada pengaturan pemecah.</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>The solver was stopped, most likely for lack of memory. Nothing was written. Close other programs, or take a part of the town at a time.</source>
<translation>Pemecah terhenti, kemungkinan besar karena kekurangan memori. Tidak ada yang ditulis. Tutup program lain, atau kerjakan kota bagian demi bagian.</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Best routes so far: {objective} minutes of driving</source>
<translation>Rute terbaik sejauh ini: {objective} menit berkendara</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Best plan so far: {objective}</source>
<translation>Rencana terbaik sejauh ini: {objective}</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>To give it the C++ runtime that it needs, {cure}</source>
<translation>Untuk menyediakan pustaka C++ yang diperlukannya, {cure}</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Working out who can reach what…</source>
<translation>Menghitung siapa dapat menjangkau apa…</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Working out the truck's ways…</source>
<translation>Menghitung jalur truk…</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Searching for the best plan…</source>
<translation>Mencari rencana terbaik…</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Solving the scenarios…</source>
<translation>Menghitung skenario…</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Placing candidates…</source>
<translation>Menempatkan calon lokasi…</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Measuring…</source>
<translation>Mengukur…</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Laying the grid…</source>
<translation>Menyusun grid…</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Searching all rectangles…</source>
<translation>Menelusuri semua persegi panjang…</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Preparing the results…</source>
<translation>Menyiapkan hasil…</translation>
</message>
<message>
<location filename="../../bridge/trip.py" />
<source>Nothing was written.</source>
<translation>Tidak ada yang ditulis.</translation>
</message>
<message>
<location filename="../../dialogs/background.py" />
<source>No Python on this computer can run the solver. May Dropsite download a private Python (about 50 MB) into your QGIS profile? That needs no administrator rights, and changes nothing else.</source>
<translation>Tidak ada Python di komputer ini yang dapat menjalankan pemecah. Bolehkah Dropsite mengunduh Python tersendiri (sekitar 50 MB) ke profil QGIS Anda? Ini tidak memerlukan hak administrator dan tidak mengubah hal lain.</translation>
</message>
<message>
<location filename="../../dialogs/canvas/marks.py" />
<source>required</source>
<translation>wajib</translation>
</message>
<message>
<location filename="../../dialogs/canvas/marks.py" />
<source>banned</source>
<translation>dilarang</translation>
</message>
<message>
<location filename="../../dialogs/canvas/marks.py" />
<source>added</source>
<translation>tambahan</translation>
</message>
<message>
<location filename="../../dialogs/canvas/marks.py" />
<source>new</source>
<translation>baru</translation>
</message>
<message>
<location filename="../../dialogs/canvas/marks.py" />
<source>dropped</source>
<translation>dibatalkan</translation>
</message>
<message>
<location filename="../../dialogs/canvas/plan_group.py" />
<source>Dropsite backdrop</source>
<translation>Latar Dropsite</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>This project's plans were stored by a newer Dropsite. Update the plugin to work on them.</source>
<translation>Rencana dalam proyek ini disimpan oleh Dropsite yang lebih baru. Perbarui plugin untuk mengerjakannya.</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>No data yet? Open the sample town</source>
<translation>Belum ada data? Buka kota contoh</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Start from an OpenStreetMap file…</source>
<translation>Mulai dari berkas OpenStreetMap…</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Kept as “{name}”. Rename and compare it under Scenarios.</source>
<translation>Disimpan sebagai “{name}”. Ganti nama dan bandingkan di tab Skenario.</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Question</source>
<translation>Pertanyaan</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Result</source>
<translation>Hasil</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Why here?</source>
<translation>Alasan</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Update the solver</source>
<translation>Perbarui pemecah</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Install the solver</source>
<translation>Pasang pemecah</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Solve again</source>
<translation>Hitung ulang</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>The solver is installed once, which takes about a minute.</source>
<translation>Pemecah cukup dipasang sekali, sekitar satu menit.</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>No plan with new sites is on the map. Find a plan first, or remove the tick.</source>
<translation>Tidak ada rencana dengan lokasi baru di peta. Cari rencana dahulu, atau hapus centangnya.</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>The plan that was on the map is kept as “{name}”.</source>
<translation>Rencana yang tadi ada di peta disimpan sebagai “{name}”.</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Select one site in the list first. Then press Containers.</source>
<translation>Pilih dahulu satu lokasi dalam daftar. Lalu tekan Kontainer.</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Find the plan</source>
<translation>Cari rencana</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Show me</source>
<translation>Tunjukkan</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>Then press “Solve again”.</source>
<translation>Lalu tekan “Hitung ulang”.</translation>
</message>
<message>
<location filename="../../dialogs/dock.py" />
<source>The solver is ready.</source>
<translation>Pemecah sudah siap.</translation>
</message>
<message>
<location filename="../../dialogs/hand_over.py" />
<source>The command is copied, but these layers have no file of their own, or have unsaved edits: {layers}. Save the layers and the project, and press the button again.</source>
<translation>Perintah telah disalin, tetapi lapisan berikut tidak memiliki berkas sendiri atau suntingannya belum disimpan: {layers}. Simpan lapisan dan proyek, lalu tekan tombol itu lagi.</translation>
</message>
<message>
<location filename="../../dialogs/hand_over.py" />
<source>The command is on the clipboard. It writes to {folder}.</source>
<translation>Perintah ada di papan klip. Hasilnya ditulis ke {folder}.</translation>
</message>
<message>
<location filename="../../dialogs/hand_over.py" />
<source>Only plans of sites can be compared. These scenarios are left out: {names}.</source>
<translation>Hanya rencana lokasi yang dapat dibandingkan. Skenario berikut dilewati: {names}.</translation>
</message>
<message>
<location filename="../../dialogs/hand_over.py" />
<source>No program opened the file. It is {path}.</source>
<translation>Tidak ada program yang membuka berkas ini. Berkasnya ada di {path}.</translation>
</message>
<message>
<location filename="../../dialogs/hand_over.py" />
<source>The layers have changed since this plan was made. Solve it again first.</source>
<translation>Lapisan telah berubah sejak rencana ini dibuat. Hitung ulang dahulu.</translation>
</message>
<message>
<location filename="../../dialogs/hand_over.py" />
<source>The file cannot be written ({why}).</source>
<translation>Berkas tidak dapat ditulis ({why}).</translation>
</message>
<message>
<location filename="../../dialogs/hand_over.py" />
<source>The file opens. It is saved as {path}</source>
<translation>Berkas sedang dibuka. Berkas ini disimpan sebagai {path}</translation>
</message>
<message>
<location filename="../../dialogs/hand_over.py" />
<source>The file opens. To keep it, save it from there. Or save the project, and press the button again.</source>
<translation>Berkas sedang dibuka. Agar tidak hilang, simpan dari program yang membukanya. Atau, simpan proyek, lalu tekan tombol itu lagi.</translation>
</message>
<message>
<location filename="../../dialogs/menu.py" />
<source>Plan collection points</source>
<translation>Rencanakan titik pengumpulan</translation>
</message>
<message>
<location filename="../../dialogs/menu.py" />
<source>Start from an OpenStreetMap file</source>
<translation>Mulai dari berkas OpenStreetMap</translation>
</message>
<message>
<location filename="../../dialogs/menu.py" />
<source>Open the sample town</source>
<translation>Buka kota contoh</translation>
</message>
<message>
<location filename="../../dialogs/menu.py" />
<source>Edit a copy of an example model</source>
<translation>Sunting salinan model contoh</translation>
</message>
<message>
<location filename="../../dialogs/menu.py" />
<source>Set up solver…</source>
<translation>Siapkan pemecah…</translation>
</message>
<message>
<location filename="../../dialogs/menu.py" />
<source>“{name}” is now under Models in the toolbox. Right-click it to edit it.</source>
<translation>“{name}” kini ada di bagian Model dalam kotak alat. Klik kanan untuk menyuntingnya.</translation>
</message>
<message>
<location filename="../../dialogs/migrations.py" />
<source>regions in need</source>
<translation>kawasan yang membutuhkan</translation>
</message>
<message>
<location filename="../../dialogs/migrations.py" />
<source>new sites</source>
<translation>lokasi baru</translation>
</message>
<message>
<location filename="../../dialogs/migrations.py" />
<source>served</source>
<translation>terlayani</translation>
</message>
<message>
<location filename="../../dialogs/migrations.py" />
<source>their average trip</source>
<translation>jarak tempuh rata-ratanya</translation>
</message>
<message>
<location filename="../../dialogs/papers.py" />
<source>lists</source>
<translation>daftar</translation>
</message>
<message>
<location filename="../../dialogs/question/checks.py" />
<source>This layer's data cannot be opened.</source>
<translation>Data lapisan ini tidak dapat dibuka.</translation>
</message>
<message>
<location filename="../../dialogs/question/checks.py" />
<source>This layer has no features. Check its filter.</source>
<translation>Lapisan ini tidak memiliki fitur. Periksa filternya.</translation>
</message>
<message>
<location filename="../../dialogs/question/checks.py" />
<source>This layer lies far from {demand}. Check its CRS.</source>
<translation>Lapisan ini jauh dari {demand}. Periksa CRS-nya.</translation>
</message>
<message>
<location filename="../../dialogs/question/checks.py" />
<source>This is not a field, a number or an expression.</source>
<translation>Ini bukan kolom, angka, atau ekspresi.</translation>
</message>
<message>
<location filename="../../dialogs/question/checks.py" />
<source>“{field}” holds something other than numbers.</source>
<translation>“{field}” berisi nilai yang bukan angka.</translation>
</message>
<message>
<location filename="../../dialogs/question/checks.py" />
<source>“{field}” has negative values.</source>
<translation>“{field}” berisi nilai negatif.</translation>
</message>
<message>
<location filename="../../dialogs/question/checks.py" />
<source>{layer} has no field “{field}”.</source>
<translation>{layer} tidak memiliki kolom “{field}”.</translation>
</message>
<message>
<location filename="../../dialogs/question/checks.py" />
<source>Type one number for each year, with commas between and no thousands separator.</source>
<translation>Ketik satu angka per tahun, dipisahkan koma dan tanpa pemisah ribuan.</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Work out the amounts from a log of weighings or sensor readings</source>
<translation>Hitung jumlah sampah dari catatan penimbangan atau pembacaan sensor</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Choose the homes</source>
<translation>Pilih lapisan rumah</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>each home counts as 1</source>
<translation>setiap rumah dihitung 1</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>the same as the people</source>
<translation>sama dengan penduduk</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>No list of candidates</source>
<translation>Tanpa daftar calon lokasi</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>field or number</source>
<translation>kolom atau angka</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>None</source>
<translation>Tidak ada</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>any</source>
<translation>apa saja</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>not known</source>
<translation>tidak diketahui</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Around the homes</source>
<translation>Di sekitar rumah</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Straight lines</source>
<translation>Garis lurus</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>the same for all</source>
<translation>sama untuk semua</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>12 m²</source>
<translation>12 m²</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>such as 3, 3, 2</source>
<translation>misalnya 3, 3, 2</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>no limit</source>
<translation>tanpa batas</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>coverage</source>
<translation>cakupan</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>short round</source>
<translation>rute pendek</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>such as 80 %</source>
<translation>misalnya 80 %</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Clear these settings</source>
<translation>Hapus pengaturan ini</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Propose candidates</source>
<translation>Usulkan calon lokasi</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>From a log of readings…</source>
<translation>Dari catatan pembacaan…</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>More settings…</source>
<translation>Pengaturan lain…</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>All other settings of this tool</source>
<translation>Semua pengaturan lain alat ini</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Take the sites of the plan on the map</source>
<translation>Pakai lokasi dari rencana di peta</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>All new sites of that plan are built, and no others</source>
<translation>Semua lokasi baru rencana itu dibangun, dan yang lain tidak</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Choose the town's boundary, or the homes.</source>
<translation>Pilih batas kota atau lapisan rumah.</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Type a number of sites for each year, or give the money below.</source>
<translation>Ketik jumlah lokasi per tahun, atau isi dana di bawah.</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Makes a new layer of places that suit the homes</source>
<translation>Membuat lapisan baru berisi tempat yang sesuai dengan sebaran rumah</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Also set: {settings}</source>
<translation>Juga diatur: {settings}</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Choose a layer.</source>
<translation>Pilih lapisan.</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>Choose a field, or type a number.</source>
<translation>Pilih kolom, atau ketik angka.</translation>
</message>
<message>
<location filename="../../dialogs/question/form.py" />
<source>The depot layer needs just one feature.</source>
<translation>Lapisan pul harus berisi satu fitur saja.</translation>
</message>
<message>
<location filename="../../dialogs/question/questions.py" />
<source>reach the most people</source>
<translation>jangkau penduduk terbanyak</translation>
</message>
<message>
<location filename="../../dialogs/question/questions.py" />
<source>reach everyone</source>
<translation>jangkau semua orang</translation>
</message>
<message>
<location filename="../../dialogs/question/questions.py" />
<source>serve the most when sites fill up</source>
<translation>layani terbanyak jika lokasi bisa penuh</translation>
</message>
<message>
<location filename="../../dialogs/question/questions.py" />
<source>make the walk short</source>
<translation>perpendek jarak jalan kaki</translation>
</message>
<message>
<location filename="../../dialogs/question/questions.py" />
<source>keep the truck's round short</source>
<translation>perpendek rute keliling truk</translation>
</message>
<message>
<location filename="../../dialogs/question/questions.py" />
<source>year by year</source>
<translation>tahun demi tahun</translation>
</message>
<message>
<location filename="../../dialogs/question/questions.py" />
<source>what to buy, at what cost</source>
<translation>apa yang dibeli, berapa biayanya</translation>
</message>
<message>
<location filename="../../dialogs/question/questions.py" />
<source>find the gaps</source>
<translation>temukan kesenjangan</translation>
</message>
<message>
<location filename="../../dialogs/question/questions.py" />
<source>check today's sites</source>
<translation>periksa lokasi saat ini</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>Add a row</source>
<translation>Tambah baris</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>Remove the row</source>
<translation>Hapus baris</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>From a table</source>
<translation>Dari tabel</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>Typical figures</source>
<translation>Angka lazim</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>The table starts with typical figures. Replace them with the figures of your town.</source>
<translation>Tabel ini awalnya berisi angka lazim. Ganti dengan angka kota Anda.</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>A file…</source>
<translation>Berkas…</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>Tables</source>
<translation>Tabel</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>With the columns: {names}</source>
<translation>Dengan kolom: {names}</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>{n} typical: edit…</source>
<translation>{n} lazim: sunting…</translation>
</message>
<message>
<location filename="../../dialogs/question/table_editor.py" />
<source>{n} of your own: edit…</source>
<translation>{n} milik Anda: sunting…</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>Finish</source>
<translation>Akhiri</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>End the search, and keep the best plan so far</source>
<translation>Akhiri pencarian dan pakai rencana terbaik sejauh ini</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>Cancel</source>
<translation>Batal</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>End the run with no result</source>
<translation>Akhiri proses tanpa hasil</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>Run again with this setting. {words}</source>
<translation>Jalankan lagi dengan pengaturan ini. {words}</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>Another run is under way. Try again when it has ended, or cancel it.</source>
<translation>Proses lain sedang berjalan. Coba lagi setelah selesai, atau batalkan proses itu.</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>Starting…</source>
<translation>Memulai…</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>Best so far: {figure}.</source>
<translation>Terbaik sejauh ini: {figure}.</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>Best so far: {figure} (gap {gap}).</source>
<translation>Terbaik sejauh ini: {figure} (selisih {gap}).</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>Stopping, with the best plan so far…</source>
<translation>Berhenti dengan rencana terbaik sejauh ini…</translation>
</message>
<message>
<location filename="../../dialogs/runner.py" />
<source>The result cannot be put into the project ({why}).</source>
<translation>Hasil tidak dapat dimasukkan ke proyek ({why}).</translation>
</message>
<message>
<location filename="../../dialogs/settings.py" />
<source>These settings become part of the plan, together with those in the panel.</source>
<translation>Pengaturan ini menjadi bagian dari rencana, bersama pengaturan di panel.</translation>
</message>
<message>
<location filename="../../dialogs/settings.py" />
<source>More settings: {tool}</source>
<translation>Pengaturan lain: {tool}</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Dropsite's solver is downloaded once, into your QGIS profile. It needs no administrator rights.</source>
<translation>Pemecah Dropsite cukup diunduh sekali, ke profil QGIS Anda. Hak administrator tidak diperlukan.</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Without internet access</source>
<translation>Tanpa akses internet</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Folder of wheels</source>
<translation>Folder berkas wheel</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Or a Python that has the packages</source>
<translation>Atau Python yang memiliki paketnya</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Check this computer</source>
<translation>Periksa komputer ini</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Plan the sample town, and write each kind of output</source>
<translation>Buat rencana untuk kota contoh dan tulis setiap jenis keluaran</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Copy diagnosis</source>
<translation>Salin diagnosis</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>For a bug report. It holds no personal paths.</source>
<translation>Untuk laporan galat. Tidak memuat jalur berkas pribadi.</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>The solver is set up.</source>
<translation>Pemecah sudah disiapkan.</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>The solver is not installed yet.</source>
<translation>Pemecah belum terpasang.</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Set up Dropsite's solver</source>
<translation>Siapkan pemecah Dropsite</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Progress is shown here.</source>
<translation>Kemajuan ditampilkan di sini.</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Check the solver</source>
<translation>Periksa pemecah</translation>
</message>
<message>
<location filename="../../dialogs/setup_dialog.py" />
<source>Install</source>
<translation>Pasang</translation>
</message>
<message>
<location filename="../../dialogs/siting/container_editor.py" />
<source>{type}
{litres} litres</source>
<translation>{type}
{litres} liter</translation>
</message>
<message>
<location filename="../../dialogs/siting/container_editor.py" />
<source>Price and check</source>
<translation>Hitung dan periksa</translation>
</message>
<message>
<location filename="../../dialogs/siting/container_editor.py" />
<source>The numbers include today's containers. All other sites stay as they are.</source>
<translation>Jumlah ini termasuk kontainer saat ini. Semua lokasi lain tidak berubah.</translation>
</message>
<message>
<location filename="../../dialogs/siting/container_editor.py" />
<source>Containers at this site</source>
<translation>Kontainer di lokasi ini</translation>
</message>
<message>
<location filename="../../dialogs/siting/curve.py" />
<source>Yearly cost (click a point to see it)</source>
<translation>Biaya tahunan (klik titik untuk melihat)</translation>
</message>
<message>
<location filename="../../dialogs/siting/curve.py" />
<source>New sites (click a point to see it)</source>
<translation>Lokasi baru (klik titik untuk melihat)</translation>
</message>
<message>
<location filename="../../dialogs/siting/curve.py" />
<source>Served (%)</source>
<translation>Terlayani (%)</translation>
</message>
<message>
<location filename="../../dialogs/siting/curve.py" />
<source>{n} a year serves {share:%}</source>
<translation>Dengan {n} per tahun, {share:%} terlayani</translation>
</message>
<message>
<location filename="../../dialogs/siting/curve.py" />
<source>{n} {n:site serves|sites serve} {share:%}</source>
<translation>{n} lokasi melayani {share:%}</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>With the tick, a what-if changes only what it must. Without the tick, it gives a fresh plan.</source>
<translation>Jika dicentang, simulasi hanya mengubah yang perlu. Jika tidak, rencana disusun dari awal.</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Required: {required}. Banned: {banned}. Added: {added}.</source>
<translation>Wajib: {required}. Dilarang: {banned}. Tambahan: {added}.</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>There {n:is|are} {n} more under Details.</source>
<translation>Ada {n} lagi di Rincian.</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Every site and every home, as a spreadsheet. It is not for publication.</source>
<translation>Semua lokasi dan semua rumah, sebagai lembar kerja. Tidak untuk dipublikasikan.</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>The plan in full</source>
<translation>Rencana lengkap</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Undo all</source>
<translation>Urungkan</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>The plan on one page</source>
<translation>Rencana dalam satu halaman</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>A sheet for each site, to check it on the spot</source>
<translation>Satu lembar per lokasi, untuk diperiksa di lapangan</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>The report to edit in Word or LibreOffice</source>
<translation>Laporan untuk disunting di Word atau LibreOffice</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>A web page on which residents look up their address</source>
<translation>Halaman web bagi penduduk untuk mencari alamatnya</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>A list of addresses for letters</source>
<translation>Daftar alamat untuk surat</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Command</source>
<translation>Perintah</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Keep</source>
<translation>Simpan</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Keep the other sites</source>
<translation>Pertahankan lokasi lain</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Containers…</source>
<translation>Kontainer…</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Trucks, sheets…</source>
<translation>Truk, lembar…</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Trucks…</source>
<translation>Truk…</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Details, with {n} {n:warning|warnings}…</source>
<translation>Rincian, dengan {n} peringatan…</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Details…</source>
<translation>Rincian…</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Warning: {words}</source>
<translation>Peringatan: {words}</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Routes for {stream}</source>
<translation>Rute untuk {stream}</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>No routes: the sites and homes</source>
<translation>Tanpa rute: lokasi dan rumah</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Require</source>
<translation>Wajibkan</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Ban</source>
<translation>Larang</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Add</source>
<translation>Tambah</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Take back all what-ifs, and the marks on the map</source>
<translation>Urungkan semua simulasi dan tandanya di peta</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Open the report in your browser</source>
<translation>Buka laporan di peramban Anda</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Print layouts, a report to edit, and papers for residents</source>
<translation>Tata letak cetak, laporan untuk disunting, dan dokumen untuk penduduk</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Copy a command that makes this plan again without the QGIS window</source>
<translation>Salin perintah untuk membuat ulang rencana ini tanpa jendela QGIS</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Keep this plan as a scenario</source>
<translation>Simpan rencana ini sebagai skenario</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Change the containers at the site that is selected</source>
<translation>Ubah kontainer di lokasi yang dipilih</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>On the map: {stream}</source>
<translation>Di peta: {stream}</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Sites: every stream</source>
<translation>Lokasi: semua jenis sampah</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>By hand: {n}.</source>
<translation>Manual: {n}.</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>What if? Choose a button, then click the map.</source>
<translation>Simulasi: pilih tombol, lalu klik peta.</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Click a candidate on the map. The plan must then open it.</source>
<translation>Klik calon lokasi di peta. Rencana lalu wajib membukanya.</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Click a refused site on the map, or select its row first.</source>
<translation>Klik lokasi yang ditolak di peta, atau pilih dahulu barisnya.</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Click anywhere on the map. The plan then opens a site there.</source>
<translation>Klik di mana saja pada peta. Rencana lalu membuka lokasi di sana.</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>Lists</source>
<translation>Daftar</translation>
</message>
<message>
<location filename="../../dialogs/siting/result_page.py" />
<source>all days</source>
<translation>semua hari</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Rename</source>
<translation>Ganti nama</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Delete</source>
<translation>Hapus</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Coverage curve</source>
<translation>Kurva cakupan</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Compare in a report</source>
<translation>Bandingkan di laporan</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Name for the plan on the map</source>
<translation>Nama untuk rencana di peta</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Delete the scenario that is on the map</source>
<translation>Hapus skenario yang tampil di peta</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Shows what each further site achieves</source>
<translation>Menunjukkan manfaat setiap tambahan lokasi</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>The ticked scenarios, side by side</source>
<translation>Skenario yang dicentang, berdampingan</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Click a scenario to see it on the map.</source>
<translation>Klik skenario untuk melihatnya di peta.</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Kept plans are compared here, and saved with the project.</source>
<translation>Rencana yang disimpan dibandingkan di sini dan tersimpan bersama proyek.</translation>
</message>
<message>
<location filename="../../dialogs/siting/scenario_page.py" />
<source>Compare</source>
<translation>Bandingkan</translation>
</message>
<message>
<location filename="../../dialogs/siting/site_list.py" />
<source>The people whom this site newly serves, after the sites with lower numbers are built</source>
<translation>Tambahan penduduk yang dilayani lokasi ini, setelah lokasi bernomor lebih kecil dibangun</translation>
</message>
<message>
<location filename="../../dialogs/siting/site_list.py" />
<source>The people who use this site when all sites are built</source>
<translation>Penduduk yang memakai lokasi ini setelah semua lokasi dibangun</translation>
</message>
<message>
<location filename="../../dialogs/siting/site_list.py" />
<source>Living there</source>
<translation>Penduduk</translation>
</message>
<message>
<location filename="../../dialogs/siting/site_list.py" />
<source>today:</source>
<translation>saat ini:</translation>
</message>
<message>
<location filename="../../dialogs/siting/what_if_tool.py" />
<source>{n} {n:what-if is|what-ifs are} dropped, because the {n:plot was|plots were} deleted.</source>
<translation>{n} simulasi dibatalkan karena bidang tanahnya telah dihapus.</translation>
</message>
<message>
<location filename="../../dialogs/siting/what_if_tool.py" />
<source>That is one of today's sites, so it stays. To let some of them move, set “Sites to close”.</source>
<translation>Itu termasuk lokasi saat ini, sehingga tetap dipertahankan. Agar sebagian boleh dipindahkan, isi “Lokasi yang ditutup”.</translation>
</message>
<message>
<location filename="../../dialogs/siting/what_if_tool.py" />
<source>There is no candidate there. Zoom in, or choose “Add”.</source>
<translation>Tidak ada calon lokasi di sana. Perbesar peta, atau pilih “Tambah”.</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>No single swap was found that includes this candidate. Require it to see the best plan that has it.</source>
<translation>Tidak ditemukan satu pertukaran pun yang menyertakan calon lokasi ini. Wajibkan untuk melihat rencana terbaik yang memuatnya.</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>as good for the aim, but {who} fewer served</source>
<translation>sama baiknya untuk tujuan, tetapi yang terlayani berkurang {who}</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>better</source>
<translation>lebih baik</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>Require this candidate, and solve again</source>
<translation>Wajibkan calon lokasi ini, lalu hitung ulang</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>Click a site on the map</source>
<translation>Klik lokasi di peta</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>You will see who depends on the site, and the next best candidates. Click a candidate that was not chosen to see what requiring it would cost.</source>
<translation>Anda akan melihat siapa yang bergantung pada lokasi itu, dan calon lokasi terbaik berikutnya. Klik calon lokasi yang tidak terpilih untuk melihat kerugiannya jika diwajibkan.</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>It serves {who}.</source>
<translation>Lokasi ini melayani {who}.</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>Added to the plan</source>
<translation>Jika ditambahkan ke rencana</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>{how}: {loss}. Requiring this candidate costs no more than that, because other sites may then move too.</source>
<translation>{how}: {loss}. Kerugian jika calon lokasi ini diwajibkan tidak lebih dari itu, karena lokasi lain juga dapat ikut berpindah.</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>Candidate {id} was not chosen</source>
<translation>Calon lokasi {id} tidak terpilih</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>Require it</source>
<translation>Wajibkan</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>Use this candidate instead</source>
<translation>Ganti dengan calon ini</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>The next best candidates, if all other sites stay:</source>
<translation>Calon lokasi terbaik berikutnya, jika semua lokasi lain tetap:</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>{n} m away</source>
<translation>berjarak {n} m</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>, or {n} for each person whom the site serves</source>
<translation>, atau {n} per orang yang dilayani lokasi ini</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>this candidate</source>
<translation>calon ini</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>In place of {site}</source>
<translation>Sebagai ganti {site}</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>For {who}, this is the only site in reach. Their homes are marked in pink.</source>
<translation>Bagi {who}, inilah satu-satunya lokasi dalam jangkauan. Rumah mereka ditandai warna merah muda.</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>All of them have another site in reach.</source>
<translation>Semuanya memiliki akses ke lokasi lain dalam jangkauan.</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>To see the plan without this site, ban it on the tab “Result”.</source>
<translation>Untuk melihat rencana tanpa lokasi ini, larang lokasi ini di tab “Hasil”.</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>would go</source>
<translation>akan diganti</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>It was required.</source>
<translation>Lokasi ini diwajibkan.</translation>
</message>
<message>
<location filename="../../dialogs/siting/why_page.py" />
<source>It is one of today's sites.</source>
<translation>Ini termasuk lokasi saat ini.</translation>
</message>
<message>
<location filename="../../dialogs/store.py" />
<source>Plan {n}</source>
<translation>Rencana {n}</translation>
</message>
<message>
<location filename="../../dialogs/store.py" />
<source>{what}</source>
<translation>{what}</translation>
</message>
<message>
<location filename="../../dialogs/tool_dialog.py" />
<source>More outputs</source>
<translation>Keluaran lainnya</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>Imports the homes, the streets, today's containers and candidate sites from one .osm or .pbf file. Geofabrik and BBBike offer such files for free. If your file holds a whole region, name your town.</source>
<translation>Mengimpor rumah, jalan, kontainer saat ini, dan calon lokasi dari satu berkas .osm atau .pbf. Geofabrik dan BBBike menyediakan berkas seperti itu secara gratis. Jika berkas Anda mencakup daerah yang luas, sebutkan nama kota Anda.</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>Choose a layer</source>
<translation>Pilih lapisan</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>Import</source>
<translation>Impor</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>File</source>
<translation>Berkas</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>Not known: estimate it</source>
<translation>Tidak tahu: perkirakan</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>The whole file</source>
<translation>Seluruh berkas</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>A place in it</source>
<translation>Satu tempat di dalamnya</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>Within polygons</source>
<translation>Di dalam poligon</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>What the map shows</source>
<translation>Yang tampil di peta</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>Proposed candidates</source>
<translation>Usulan calon lokasi</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>The sample town cannot be saved ({why}).</source>
<translation>Kota contoh tidak dapat disimpan ({why}).</translation>
</message>
<message>
<location filename="../../dialogs/town.py" />
<source>such as your town's name</source>
<translation>misalnya nama kota Anda</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Click on the map</source>
<translation>Klik di peta</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>{n} {n:point|points} on the map</source>
<translation>{n} titik di peta</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>One type, as below: use a table…</source>
<translation>Satu tipe, seperti di bawah: tabel…</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Give the depot and the size of the truck. To get a cost, give both prices.</source>
<translation>Isi pul dan ukuran truk. Untuk menghitung biaya, isi kedua tarif.</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>The fields below fill only the empty cells of the table.</source>
<translation>Isian di bawah hanya mengisi sel tabel yang kosong.</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Save GPX</source>
<translation>Simpan GPX</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Waste of each {one}</source>
<translation>Sampah per {one}</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>The routes' report, the drivers' sheets and GPX are under Trucks.</source>
<translation>Laporan rute, lembar pengemudi, dan GPX ada di bagian Truk.</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Trucks for this plan</source>
<translation>Truk untuk rencana ini</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>At the depot</source>
<translation>Di pul</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Emptied every</source>
<translation>Dikosongkan tiap</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>A truck carries</source>
<translation>Daya angkut truk</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>A truck holds</source>
<translation>Daya tampung truk</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Break</source>
<translation>Istirahat</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>No emptying before</source>
<translation>Pengosongan mulai</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>At a stop</source>
<translation>Per perhentian</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Cost of an hour, with the crew</source>
<translation>Biaya per jam, termasuk awak</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Search for</source>
<translation>Lama pencarian</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Save GPX…</source>
<translation>Simpan GPX…</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>routes</source>
<translation>rute</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Find the routes</source>
<translation>Cari rute</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Add the router (2 MB) and find the routes</source>
<translation>Pasang perencana rute (2 MB), cari rute</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>it could not be made with the routes; see the warnings under Details</source>
<translation>berkas tidak dapat dibuat bersama rute; lihat peringatan di Rincian</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>The routes are saved as {path}.</source>
<translation>Rute disimpan sebagai {path}.</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>“{name}” keeps its earlier routes.</source>
<translation>“{name}” tetap menyimpan rute sebelumnya.</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>The waste is assumed to be {n} kg a year each, as is typical of glass.</source>
<translation>Timbulan sampah diasumsikan masing-masing {n} kg per tahun, sesuai dengan angka lazim untuk kaca.</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Because of the rest days, there is at most one emptying on each working day.</source>
<translation>Karena hari libur, paling banyak ada satu pengosongan pada setiap hari kerja.</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source> kg a year</source>
<translation> kg per tahun</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source> days</source>
<translation> hari</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>None; or such as Sat Sun</source>
<translation>Tidak ada; atau mis. Sabtu Minggu</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Not known</source>
<translation>Tidak diketahui</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source> m³ of loose waste</source>
<translation> m³ sebelum dipadatkan</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source> hours</source>
<translation> jam</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source> minutes</source>
<translation> menit</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Any time; or such as 07:00, or glass 08:00</source>
<translation>Kapan saja; atau misalnya 07:00, atau kaca 08:00</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source> seconds</source>
<translation> detik</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>The routes cannot be saved ({why}).</source>
<translation>Rute tidak dapat disimpan ({why}).</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>As few as possible</source>
<translation>Sesedikit mungkin</translation>
</message>
<message>
<location filename="../../dialogs/trucks.py" />
<source>Click the place on the map.</source>
<translation>Klik tempatnya di peta.</translation>
</message>
<message>
<location filename="../../engine/containers.py" />
<source>Stream “{name}” needs an amount, and a density, a reach and days above 0.</source>
<translation>Jenis sampah “{name}” memerlukan jumlah sampah, serta densitas, jangkauan, dan selang hari di atas 0.</translation>
</message>
<message>
<location filename="../../engine/containers.py" />
<source>“farthest” of stream “{name}” must be its reach or more.</source>
<translation>“farthest” untuk jenis sampah “{name}” harus sama dengan jangkauannya atau lebih.</translation>
</message>
<message>
<location filename="../../engine/containers.py" />
<source>The share of stream “{name}” is a fraction from 0 to 1.</source>
<translation>Target cakupan jenis sampah “{name}” berupa pecahan dari 0 sampai 1.</translation>
</message>
<message>
<location filename="../../engine/containers.py" />
<source>Type “{name}” needs litres and years above 0, and no figure below 0.</source>
<translation>Tipe “{name}” memerlukan liter dan tahun di atas 0, dan tidak boleh ada angka di bawah 0.</translation>
</message>
<message>
<location filename="../../engine/floors.py" />
<source>The minimums need one figure for all districts, or one figure and one name for each.</source>
<translation>Standar minimum memerlukan satu angka untuk semua wilayah, atau satu angka dan satu nama untuk setiap wilayah.</translation>
</message>
<message>
<location filename="../../engine/floors.py" />
<source>DISTRICT_SHARE is a fraction from 0 to 1. Write 80 % as 0.8.</source>
<translation>DISTRICT_SHARE berupa pecahan dari 0 sampai 1. Tulis 80 % sebagai 0.8.</translation>
</message>
<message>
<location filename="../../engine/floors.py" />
<source>DISTRICT_SITES must be a number of 0 or more.</source>
<translation>DISTRICT_SITES harus berupa angka 0 atau lebih.</translation>
</message>
<message>
<location filename="../../engine/jobs/cache.py" />
<source>The travel costs of {n} {n:site are|sites are} reused.</source>
<translation>Biaya perjalanan untuk {n} lokasi dipakai ulang.</translation>
</message>
<message>
<location filename="../../engine/jobs/calibration.py" />
<source>MEASURED has only {kg} kg of {stream} a year at {site}, where {assumed} kg would be usual. If the figure is in tonnes, write it in kg. Otherwise remove the row.</source>
<translation>MEASURED hanya memuat {kg} kg {stream} per tahun di {site}, padahal lazimnya {assumed} kg. Jika angkanya dalam ton, tulis dalam kg. Jika tidak, hapus baris itu.</translation>
</message>
<message>
<location filename="../../engine/jobs/calibration.py" />
<source>At {sites}, less {stream} was measured than the other producers alone are said to bring. The measured amount counts.</source>
<translation>Di {sites}, sampah {stream} yang terukur lebih sedikit daripada yang disebut dibawa oleh penghasil lainnya saja. Jumlah terukur yang dipakai.</translation>
</message>
<message>
<location filename="../../engine/jobs/candidates.py" />
<source>{layer}: no feature has a usable position. Check the layer's geometry and its CRS.</source>
<translation>{layer}: tidak ada fitur yang posisinya dapat dipakai. Periksa geometri dan CRS lapisan.</translation>
</message>
<message>
<location filename="../../engine/jobs/candidates.py" />
<source>No street passes within RADIUS of the homes. Check the CRS of the layers, or raise RADIUS.</source>
<translation>Tidak ada jalan dalam jarak RADIUS dari rumah. Periksa CRS lapisan, atau naikkan RADIUS.</translation>
</message>
<message>
<location filename="../../engine/jobs/cluster.py" />
<source>The scenarios run on {n} Dask {n:worker|workers}.</source>
<translation>Skenario dijalankan pada {n} pekerja Dask.</translation>
</message>
<message>
<location filename="../../engine/jobs/cluster.py" />
<source>The solver runs on Python {own}, but the Dask cluster has another: {others}. Start the cluster with Python {own}, or name a Python like its own in DROPSITE_PYTHON.</source>
<translation>Pemecah berjalan pada Python {own}, tetapi klaster Dask memakai versi lain: {others}. Jalankan klaster dengan Python {own}, atau isi DROPSITE_PYTHON dengan Python yang sama seperti di klaster.</translation>
</message>
<message>
<location filename="../../engine/jobs/cluster.py" />
<source>The Dask scheduler has no workers. Start some, or clear DASK_SCHEDULER.</source>
<translation>Penjadwal Dask tidak memiliki pekerja. Jalankan beberapa pekerja, atau kosongkan DASK_SCHEDULER.</translation>
</message>
<message>
<location filename="../../engine/jobs/cluster.py" />
<source>These machines of the Dask cluster lack dropsite-engine {version}: {names}. Install it there with pip.</source>
<translation>Mesin berikut di klaster Dask tidak memiliki dropsite-engine {version}: {names}. Pasang di sana dengan pip.</translation>
</message>
<message>
<location filename="../../engine/jobs/cluster.py" />
<source>A Dask scheduler is named, but Dask is not installed. Run “Set up solver” with “Also install Dask”.</source>
<translation>Penjadwal Dask disebutkan, tetapi Dask belum terpasang. Jalankan “Siapkan pemecah” dengan “Pasang juga Dask”.</translation>
</message>
<message>
<location filename="../../engine/jobs/cluster.py" />
<source>No Dask scheduler answers at {address} ({why}). Check DASK_SCHEDULER, or clear it to work on this computer.</source>
<translation>Tidak ada penjadwal Dask yang menjawab di {address} ({why}). Periksa DASK_SCHEDULER, atau kosongkan untuk bekerja di komputer ini.</translation>
</message>
<message>
<location filename="../../engine/jobs/cluster.py" />
<source>It failed on the cluster: {why}</source>
<translation>Proses gagal di klaster: {why}</translation>
</message>
<message>
<location filename="../../engine/jobs/cluster.py" />
<source>The cluster has no workers left, so {n} {n:scenario was|scenarios were} not run.</source>
<translation>Klaster tidak lagi memiliki pekerja, sehingga {n} skenario tidak dijalankan.</translation>
</message>
<message>
<location filename="../../engine/jobs/containers.py" />
<source>The curve has no point for {budget}. {why}</source>
<translation>Kurva tidak memiliki titik untuk {budget}. {why}</translation>
</message>
<message>
<location filename="../../engine/jobs/regions.py" />
<source>{layer}: {inside} of its {total} people live in the study area's cells.</source>
<translation>{layer}: {inside} dari {total} penduduknya tinggal di sel area kajian.</translation>
</message>
<message>
<location filename="../../engine/jobs/regions.py" />
<source>{layer}: {n} {n:point lies|points lie} outside the study area, or {n:has|have} no position.</source>
<translation>{layer}: {n} titik berada di luar area kajian atau tidak memiliki posisi.</translation>
</message>
<message>
<location filename="../../engine/jobs/regions.py" />
<source>{layer}: none of its population lies in the study area. Check that each layer has the right CRS.</source>
<translation>{layer}: tidak ada penduduknya yang berada di area kajian. Pastikan CRS setiap lapisan sudah benar.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>There are {n} stops, and {most} can be routed at once. Filter STOPS to one district or STREAM at a time.</source>
<translation>Ada {n} perhentian, sedangkan rute hanya dapat disusun untuk {most} sekaligus. Saring STOPS per wilayah, atau kerjakan per STREAM.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>One of today's routes has no way from a stop to the next. Complete the cost table or the streets.</source>
<translation>Pada salah satu rute saat ini, tidak ada jalan dari suatu perhentian ke perhentian berikutnya. Lengkapi tabel biaya atau jalannya.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>The depot has no usable position, or no street that the truck may use is near it. Check its CRS, or raise MAX_SNAP.</source>
<translation>Posisi pul tidak dapat dipakai, atau di dekatnya tidak ada jalan yang boleh dilalui truk. Periksa CRS-nya, atau naikkan MAX_SNAP.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>No unloading site has a way from the depot and back. Complete the cost table.</source>
<translation>Tidak ada tempat bongkar yang dapat dicapai pergi pulang dari pul. Lengkapi tabel biaya.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>No unloading site has a way from the depot and back. Move them or the depot to a street that the truck may use, or raise MAX_SNAP. If the streets end before the unloading sites, import them with a wider TRUCK_MARGIN.</source>
<translation>Tidak ada tempat bongkar yang dapat dicapai pergi pulang dari pul. Pindahkan tempat bongkar atau pul ke jalan yang boleh dilalui truk, atau naikkan MAX_SNAP. Jika data jalan berakhir sebelum tempat bongkar, impor jalan dengan TRUCK_MARGIN yang lebih lebar.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>No truck gets to the unloading site in row {tips} of TIPS and back, and {n} {n:stop has|stops have} no other. Move it to a street that the truck may use. If the streets end before it, import them with a wider TRUCK_MARGIN.</source>
<translation>Tidak ada truk yang dapat pergi ke tempat bongkar di baris {tips} pada TIPS dan kembali, dan {n} perhentian tidak memiliki tempat bongkar lain. Pindahkan ke jalan yang boleh dilalui truk. Jika jalan berakhir sebelum tempat itu, impor jalan dengan TRUCK_MARGIN yang lebih lebar.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>No truck gets to unloading site {tips} and back, so it is not used.</source>
<translation>Tidak ada truk yang dapat pergi pulang ke tempat bongkar {tips}, sehingga tempat itu tidak dipakai.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>No stop has a way from the depot and back. Move DEPOT onto a street that the truck may use, check the truck's weight, height and width, or complete the cost table.</source>
<translation>Tidak ada perhentian yang dapat dicapai pergi pulang dari pul. Pindahkan DEPOT ke jalan yang boleh dilalui truk, periksa berat, tinggi, dan lebar truk, atau lengkapi tabel biaya.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>Most stops are cut off from the depot. Check that it lies on a street that the truck may use, and the truck's weight, height and width; or that the cost table has the way there and back.</source>
<translation>Sebagian besar perhentian terputus dari pul. Pastikan pul terletak di jalan yang boleh dilalui truk, dan periksa berat, tinggi, dan lebar truk; atau pastikan tabel biaya memuat perjalanan pergi dan pulang.</translation>
</message>
<message>
<location filename="../../engine/jobs/routes.py" />
<source>DEPOT and {name} lie nowhere near each other: the nearest is {km} km away. Check that x and y, or longitude and latitude, are not swapped, and that each has the right CRS.</source>
<translation>DEPOT dan {name} sangat berjauhan: yang terdekat berjarak {km} km. Pastikan x dan y, atau bujur dan lintang, tidak tertukar, dan CRS masing-masing sudah benar.</translation>
</message>
<message>
<location filename="../../engine/jobs/study.py" />
<source>{layer}: REQUIRED picks sites that have no usable position (ids {ids}). Correct them, or change REQUIRED.</source>
<translation>{layer}: REQUIRED memilih lokasi yang posisinya tidak dapat dipakai (ID {ids}). Perbaiki lokasinya, atau ubah REQUIRED.</translation>
</message>
<message>
<location filename="../../engine/jobs/study.py" />
<source>Sites without a usable position serve nobody: ids {ids}.</source>
<translation>Lokasi yang posisinya tidak dapat dipakai tidak melayani siapa pun: ID {ids}.</translation>
</message>
<message>
<location filename="../../engine/jobs/travelling.py" />
<source>{demand} and {sites} lie nowhere near each other: their closest points are {km} km apart. Check that each layer has the right CRS, and that x and y are not swapped.</source>
<translation>{demand} dan {sites} sangat berjauhan: titik terdekatnya berjarak {km} km. Pastikan CRS setiap lapisan sudah benar, dan x dan y tidak tertukar.</translation>
</message>
<message>
<location filename="../../engine/jobs/travelling.py" />
<source>{layer} and {streets} lie nowhere near each other: no point is within {metres} m of a street. Check that each layer has the right CRS, or raise MAX_SNAP.</source>
<translation>{layer} dan {streets} sangat berjauhan: tidak ada titik dalam jarak {metres} m dari jalan. Pastikan CRS setiap lapisan sudah benar, atau naikkan MAX_SNAP.</translation>
</message>
<message>
<location filename="../../engine/jobs/travelling.py" />
<source>{layer}: {n} {n:point has|points have} no way to a usable street of {streets} within {metres} m, and {n:is|are} left out. Raise MAX_SNAP, or add the missing streets.</source>
<translation>{layer}: {n} titik dilewati karena dalam jarak {metres} m tidak memiliki akses ke jalan yang dapat dilalui pada {streets}. Naikkan MAX_SNAP, atau tambahkan jalan yang belum ada.</translation>
</message>
<message>
<location filename="../../engine/jobs/truck.py" />
<source>A tour can choose among at most {limit} sites, and there are {n}. Use fewer candidates.</source>
<translation>Rute keliling dapat memilih dari paling banyak {limit} lokasi, tetapi ada {n}. Kurangi calon lokasi.</translation>
</message>
<message>
<location filename="../../engine/jobs/truck.py" />
<source>The truck cannot drive to and from {n} of today's sites ({n:id|ids} {ids}). {n:That site stays|These sites stay} open, but not on the round. Check the streets there, and the truck's way of travelling (TRUCK_PROFILE).</source>
<translation>Truk tidak dapat pergi pulang ke {n} lokasi yang ada saat ini (ID {ids}). Lokasi tersebut tetap dibuka, tetapi tidak masuk rute keliling. Periksa jalan di sana dan moda perjalanan truk (TRUCK_PROFILE).</translation>
</message>
<message>
<location filename="../../engine/jobs/truck.py" />
<source>The truck's streets:</source>
<translation>Jalan untuk truk:</translation>
</message>
<message>
<location filename="../../engine/jobs/typical_shares.py" />
<source>No plan was found that gives every stream its typical share of {usual:%}. This plan has lower targets: {shares}. More candidates, more SPACE or a longer reach would serve more people.</source>
<translation>Tidak ditemukan rencana yang mencapai cakupan acuan {usual:%} untuk setiap jenis sampah. Target rencana ini lebih rendah: {shares}. Tambahan calon lokasi, SPACE yang lebih luas, atau jangkauan yang lebih jauh akan melayani lebih banyak penduduk.</translation>
</message>
<message>
<location filename="../../engine/jobs/typical_shares.py" />
<source>{stream} {share:%}</source>
<translation>{stream} {share:%}</translation>
</message>
<message>
<location filename="../../engine/jobs/typical_shares.py" />
<source>To keep the changes small, the earlier targets were lowered to: {shares}.</source>
<translation>Agar perubahannya tetap kecil, target sebelumnya diturunkan menjadi: {shares}.</translation>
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
<translation>Waktu habis sebelum ditemukan rencana yang memenuhi semua aturan. Naikkan TIME_LIMIT, atau longgarkan aturan yang paling ketat.</translation>
</message>
<message>
<location filename="../../engine/messages.py" />
<source>{others} or {last}</source>
<translation>{others} atau {last}</translation>
</message>
<message>
<location filename="../../engine/models/capacitated_coverage.py" />
<source>INNER_RADII must be more than 0, and less than RADIUS ({radius}).</source>
<translation>INNER_RADII harus lebih dari 0 dan kurang dari RADIUS ({radius}).</translation>
</message>
<message>
<location filename="../../engine/models/capacitated_coverage.py" />
<source>With NEAREST, no plan with {count} {count:site|sites} was found in which no site overflows. A plan with {n} sites serves everyone in reach. Raise COUNT to {n}, raise CAPACITY, or switch NEAREST off.</source>
<translation>Dengan NEAREST, tidak ditemukan rencana {count} lokasi tanpa ada lokasi yang meluap. Rencana dengan {n} lokasi melayani semua orang dalam jangkauan. Naikkan COUNT menjadi {n}, naikkan CAPACITY, atau matikan NEAREST.</translation>
</message>
<message>
<location filename="../../engine/models/collection_routes.py" />
<source>VISITS must be whole numbers up to the {n} working days.</source>
<translation>VISITS harus berupa bilangan bulat, paling banyak sejumlah {n} hari kerja.</translation>
</message>
<message>
<location filename="../../engine/models/collection_routes.py" />
<source>The driving times must be a square table of 0 or more, for the stops, the depots and the unloading sites.</source>
<translation>Waktu berkendara harus berupa tabel persegi bernilai 0 atau lebih, untuk perhentian, pul, dan tempat bongkar.</translation>
</message>
<message>
<location filename="../../engine/models/collection_routes.py" />
<source>The stops make {n} loads, and {most} can be routed at once. Check the loads' units.</source>
<translation>Perhentian menghasilkan {n} muatan, sedangkan rute hanya dapat disusun untuk {most} sekaligus. Periksa satuan muatannya.</translation>
</message>
<message>
<location filename="../../engine/models/collection_routes.py" />
<source>Routes need PyVRP, and Python 3.11 or later. Install it with “pip install 'pyvrp&gt;=0.14,&lt;0.15'”.</source>
<translation>Rute memerlukan PyVRP dan Python 3.11 atau yang lebih baru. Pasang dengan “pip install 'pyvrp&gt;=0.14,&lt;0.15'”.</translation>
</message>
<message>
<location filename="../../engine/models/container_plan.py" />
<source>The waste needs a row for each stream, with a figure of 0 or more for each home.</source>
<translation>Data sampah memerlukan satu baris untuk setiap jenis sampah, dengan angka 0 atau lebih untuk setiap rumah.</translation>
</message>
<message>
<location filename="../../engine/models/container_plan.py" />
<source>MAX_FILL is a fraction: more than 0, and 1 at most. Write 80 % as 0.8.</source>
<translation>MAX_FILL berupa pecahan: lebih dari 0 dan paling besar 1. Tulis 80 % sebagai 0.8.</translation>
</message>
<message>
<location filename="../../engine/models/container_plan.py" />
<source>BUDGET must be 0 or more.</source>
<translation>BUDGET harus 0 atau lebih.</translation>
</message>
<message>
<location filename="../../engine/models/container_plan.py" />
<source>The target for {stream} is {target:%}, but the sites can reach only {share:%}. The plan uses that lower target.</source>
<translation>Target untuk {stream} adalah {target:%}, tetapi lokasi hanya dapat menjangkau {share:%}. Rencana ini memakai target yang lebih rendah itu.</translation>
</message>
<message>
<location filename="../../engine/models/covering_tour.py" />
<source>BETA and ALPHA must lie between 0 (coverage only) and 1 (length counts most).</source>
<translation>BETA dan ALPHA harus berada di antara 0 (hanya cakupan) dan 1 (panjang rute paling diutamakan).</translation>
</message>
<message>
<location filename="../../engine/models/covering_tour.py" />
<source>legs needs a row and a column for each site, and for the depot if any, with no negative length.</source>
<translation>legs memerlukan satu baris dan satu kolom untuk setiap lokasi, dan untuk pul jika ada, tanpa panjang negatif.</translation>
</message>
<message>
<location filename="../../engine/models/covering_tour.py" />
<source>The truck cannot drive to and from these stops, which must be on the round: {ids}. Check the streets there and the truck's profile, or leave them out of EXISTING, REQUIRED or DEPOT.</source>
<translation>Truk tidak dapat pergi pulang ke perhentian berikut, padahal harus masuk rute keliling: {ids}. Periksa jalan di sana dan moda perjalanan truk, atau keluarkan perhentian itu dari EXISTING, REQUIRED, atau DEPOT.</translation>
</message>
<message>
<location filename="../../engine/models/covering_tour.py" />
<source>COUNT is {count}, but only {n} {n:candidate is|candidates are} there for the truck to reach and leave. Lower COUNT, or add candidates.</source>
<translation>COUNT bernilai {count}, tetapi hanya {n} calon lokasi yang dapat dicapai truk pergi pulang. Turunkan COUNT, atau tambahkan calon lokasi.</translation>
</message>
<message>
<location filename="../../engine/models/covering_tour.py" />
<source>A round needs a stop: set COUNT to 1 or more.</source>
<translation>Rute keliling memerlukan perhentian: atur COUNT ke 1 atau lebih.</translation>
</message>
<message>
<location filename="../../engine/models/covering_tour.py" />
<source>No round of {n} stops can be driven with the legs in the truck's cost table. Add the missing pairs.</source>
<translation>Tidak ada rute keliling dengan {n} perhentian yang dapat ditempuh dengan ruas dalam tabel biaya truk. Tambahkan pasangan yang belum ada.</translation>
</message>
<message>
<location filename="../../engine/models/fewest_sites.py" />
<source>TARGET_SHARE is a fraction: more than 0, and 1 at most. Write 90 % as 0.9.</source>
<translation>TARGET_SHARE berupa pecahan: lebih dari 0 dan paling besar 1. Tulis 90 % sebagai 0.9.</translation>
</message>
<message>
<location filename="../../engine/models/fewest_sites.py" />
<source>The target (TARGET_SHARE) is {target:%}, but the sites can reach only {reachable:%}. The plan uses that lower target.</source>
<translation>Targetnya (TARGET_SHARE) adalah {target:%}, tetapi lokasi hanya dapat menjangkau {reachable:%}. Rencana ini memakai target yang lebih rendah itu.</translation>
</message>
<message>
<location filename="../../engine/models/fewest_sites.py" />
<source>{n} {n:home has|homes have} fewer than {redundancy} sites in reach, and can get only those sites.</source>
<translation>Sebanyak {n} rumah memiliki akses ke kurang dari {redundancy} lokasi dalam jangkauan dan hanya dapat dilayani oleh lokasi tersebut.</translation>
</message>
<message>
<location filename="../../engine/models/fewest_sites.py" />
<source>{n} {n:home has|homes have} a weight of 0. No site is opened for {n:it|them}.</source>
<translation>{n} rumah berbobot 0. Tidak ada lokasi yang dibuka untuk rumah itu.</translation>
</message>
<message>
<location filename="../../engine/models/filling.py" />
<source>{n} of today's sites {n:overflows|overflow} already, and may get no fuller: {places}.</source>
<translation>Sebanyak {n} lokasi yang ada saat ini sudah meluap dan tidak boleh bertambah penuh: {places}.</translation>
</message>
<message>
<location filename="../../engine/models/filling.py" />
<source>In this plan, {n} of them still {n:overflows|overflow}: {places}. Add capacity there.</source>
<translation>Dalam rencana ini, {n} di antaranya masih meluap: {places}. Tambah kapasitas di sana.</translation>
</message>
<message>
<location filename="../../engine/models/filling.py" />
<source>{site} ({load} / {capacity})</source>
<translation>{site} ({load} / {capacity})</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>The yearly cost is above the budget.</source>
<translation>Biaya tahunan melebihi anggaran.</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>The containers need more space than there is</source>
<translation>Kontainer memerlukan ruang melebihi yang tersedia</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>A new site does not take every stream</source>
<translation>Ada lokasi baru yang tidak menerima seluruh jenis sampah</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>A required site has no container</source>
<translation>Ada lokasi yang diwajibkan tetapi tidak memiliki kontainer</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>More of today's sites close than MAY_CLOSE allows</source>
<translation>Lokasi saat ini yang ditutup melebihi batas MAY_CLOSE</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>Sites lie closer than MIN_SPACING</source>
<translation>Jarak antarlokasi kurang dari MIN_SPACING</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>These districts are below their minimum: {names}.</source>
<translation>Wilayah berikut berada di bawah standar minimumnya: {names}.</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>The containers for {stream} get too full at {n} {n:site|sites}: {sites}. The limit is {most:%}, and they reach {fill:%}.</source>
<translation>Kontainer untuk {stream} menjadi terlalu penuh di {n} lokasi: {sites}. Batasnya {most:%}, sedangkan keterisiannya mencapai {fill:%}.</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>Only {share:%} have {stream} within reach. The target is {target:%}.</source>
<translation>Hanya {share:%} yang memiliki akses ke kontainer {stream} dalam jangkauan. Targetnya {target:%}.</translation>
</message>
<message>
<location filename="../../engine/models/given_containers.py" />
<source>{fault}: {sites}.</source>
<translation>{fault}: {sites}.</translation>
</message>
<message>
<location filename="../../engine/models/limits.py" />
<source>No sites within COUNT, BUDGET and MIN_SPACING put everyone within reach. Loosen these limits, raise RADIUS, or do not ask that everyone is reached.</source>
<translation>Dalam batas COUNT, BUDGET, dan MIN_SPACING, tidak ada susunan lokasi yang menjangkau semua orang. Longgarkan batas ini, naikkan RADIUS, atau jangan wajibkan semua orang terjangkau.</translation>
</message>
<message>
<location filename="../../engine/models/limits.py" />
<source>MIN_SPACING and RADIUS conflict. Sites that keep their distance cannot reach as many people as you ask for. The best sites that were found reach {share:%}. Lower MIN_SPACING, raise RADIUS, or run “Fewest sites” with a TARGET_SHARE of {fraction}.</source>
<translation>MIN_SPACING dan RADIUS bertentangan. Lokasi yang memenuhi jarak minimum tidak dapat menjangkau penduduk sebanyak yang Anda minta. Lokasi terbaik yang ditemukan menjangkau {share:%}. Turunkan MIN_SPACING, naikkan RADIUS, atau jalankan “Lokasi paling sedikit” dengan TARGET_SHARE sebesar {fraction}.</translation>
</message>
<message>
<location filename="../../engine/models/limits.py" />
<source>This model takes no minimums for districts. Leave them out, or choose a covering model.</source>
<translation>Model ini tidak menerima standar minimum wilayah. Hapus standar itu, atau pilih model cakupan.</translation>
</message>
<message>
<location filename="../../engine/models/limits.py" />
<source>Only {n} of the {count} new sites allowed {n:opens|open}. No other site was found that adds something, keeps the rules, and holds the load of everyone who would be nearest to it. Raise CAPACITY, or lower RADIUS. “Fewest sites” with NEAREST says how many sites are needed to share all the load.</source>
<translation>Hanya {n} dari {count} lokasi baru yang diizinkan yang dibuka. Tidak ditemukan lokasi lain yang menambah manfaat, memenuhi aturan, dan menampung beban semua orang yang paling dekat dengannya. Naikkan CAPACITY, atau turunkan RADIUS. “Lokasi paling sedikit” dengan NEAREST menunjukkan jumlah lokasi yang diperlukan untuk membagi seluruh beban.</translation>
</message>
<message>
<location filename="../../engine/models/limits.py" />
<source>COUNT and RADIUS conflict. {count} new {count:site|sites} cannot put everyone within reach, but {n} can. Raise COUNT to {n}, raise RADIUS, or do not ask that everyone is reached.</source>
<translation>COUNT dan RADIUS bertentangan. Untuk menjangkau semua orang, {count} lokasi baru tidak cukup, tetapi {n} lokasi cukup. Naikkan COUNT menjadi {n}, naikkan RADIUS, atau jangan wajibkan semua orang terjangkau.</translation>
</message>
<message>
<location filename="../../engine/models/limits.py" />
<source>MIN_SPACING and REDUNDANCY conflict. Sites that keep their distance cannot give each home {redundancy} sites in reach. Lower one of these settings, or raise RADIUS.</source>
<translation>MIN_SPACING dan REDUNDANCY bertentangan. Lokasi yang memenuhi jarak minimum tidak dapat memberi setiap rumah {redundancy} lokasi dalam jangkauan. Turunkan salah satu pengaturan ini, atau naikkan RADIUS.</translation>
</message>
<message>
<location filename="../../engine/models/limits.py" />
<source>Only {n} of the {count} new sites allowed {n:opens|open}. Another site would add nothing.</source>
<translation>Hanya {n} dari {count} lokasi baru yang diizinkan yang dibuka. Lokasi tambahan tidak akan menambah manfaat.</translation>
</message>
<message>
<location filename="../../engine/models/limits.py" />
<source>Only {n} of the {count} new sites allowed {n:opens|open}. Another site would add nothing, or would break BUDGET or MIN_SPACING.</source>
<translation>Hanya {n} dari {count} lokasi baru yang diizinkan yang dibuka. Lokasi tambahan tidak akan menambah manfaat, atau akan melanggar BUDGET atau MIN_SPACING.</translation>
</message>
<message>
<location filename="../../engine/models/limits.py" />
<source>BUDGET and RADIUS conflict. Putting everyone within reach costs {cost}. Raise BUDGET to that amount, raise RADIUS, or do not ask that everyone is reached.</source>
<translation>BUDGET dan RADIUS bertentangan. Untuk menjangkau semua orang diperlukan biaya {cost}. Naikkan BUDGET menjadi sebesar itu, naikkan RADIUS, atau jangan wajibkan semua orang terjangkau.</translation>
</message>
<message>
<location filename="../../engine/models/rollout.py" />
<source>The sites that must be built cost {cost}. The yearly budgets, {money} in all, cannot pay for them in time. Raise BUDGETS or COUNTS, or add years.</source>
<translation>Biaya lokasi yang harus dibangun adalah {cost}. Anggaran tahunan, seluruhnya {money}, tidak dapat membiayainya tepat waktu. Naikkan BUDGETS atau COUNTS, atau tambah jumlah tahun.</translation>
</message>
<message>
<location filename="../../engine/models/rollout.py" />
<source>Give the new sites of each year (COUNTS), the money of each year (BUDGETS), or both, such as “2, 2, 3”, for 1 to {most} years.</source>
<translation>Berikan jumlah lokasi baru per tahun (COUNTS), dana per tahun (BUDGETS), atau keduanya, misalnya “2, 2, 3”, untuk 1 sampai {most} tahun.</translation>
</message>
<message>
<location filename="../../engine/models/rollout.py" />
<source>COUNTS has {counts} {counts:figure|figures} and BUDGETS {budgets}. Give one for each year in both.</source>
<translation>COUNTS berisi {counts} angka, sedangkan BUDGETS {budgets}. Berikan satu angka per tahun pada keduanya.</translation>
</message>
<message>
<location filename="../../engine/models/rollout.py" />
<source>Each figure in BUDGETS must be 0 or more.</source>
<translation>Setiap angka dalam BUDGETS harus 0 atau lebih.</translation>
</message>
<message>
<location filename="../../engine/models/rollout.py" />
<source>{n} {n:site|sites} must be built, but the years have room for only {room}. Raise COUNTS, or add years.</source>
<translation>{n} lokasi harus dibangun, tetapi jatah seluruh tahun hanya {room}. Naikkan COUNTS, atau tambah jumlah tahun.</translation>
</message>
<message>
<location filename="../../engine/models/rounding.py" />
<source>The numbers in LOAD and CAPACITY, or in the site costs and BUDGET, are too far apart in size to tell what fits. Replace the largest ones with realistic figures.</source>
<translation>Besaran angka dalam LOAD dan CAPACITY, atau dalam biaya lokasi dan BUDGET, terlalu jauh berbeda untuk menentukan apa yang muat. Ganti angka terbesar dengan angka yang wajar.</translation>
</message>
<message>
<location filename="../../engine/models/shortest_travel.py" />
<source>MINIMISE must be one of: {options}.</source>
<translation>MINIMISE harus salah satu dari: {options}.</translation>
</message>
<message>
<location filename="../../engine/models/stranded.py" />
<source>The truck cannot reach and leave {n} {n:candidate|candidates}, which {n:is|are} left out: {ids}.</source>
<translation>{n} calon lokasi dilewati karena tidak dapat dicapai truk pergi pulang: {ids}.</translation>
</message>
<message>
<location filename="../../engine/models/underserved_regions.py" />
<source>RADIUS is {cells} cells, and must be from 1 to {most}. Set CELL_SIZE to about a seventh of RADIUS.</source>
<translation>RADIUS setara dengan {cells} sel, padahal harus 1 sampai {most}. Atur CELL_SIZE ke sekitar sepertujuh RADIUS.</translation>
</message>
<message>
<location filename="../../engine/models/underserved_regions.py" />
<source>INDICATOR must be one of: {options}.</source>
<translation>INDICATOR harus salah satu dari: {options}.</translation>
</message>
<message>
<location filename="../../engine/models/underserved_regions.py" />
<source>The {name} ranking needs a population. Give DEMAND or POPULATION_RASTER.</source>
<translation>Peringkat {name} memerlukan data penduduk. Berikan DEMAND atau POPULATION_RASTER.</translation>
</message>
<message>
<location filename="../../engine/models/underserved_regions.py" />
<source>No region that is RADIUS across fits inside the study area. Lower RADIUS, or choose a larger area.</source>
<translation>Tidak ada kawasan selebar RADIUS yang muat di dalam area kajian. Turunkan RADIUS, atau pilih area yang lebih luas.</translation>
</message>
<message>
<location filename="../../engine/models/underserved_regions.py" />
<source>people needs a number of 0 or more for each cell.</source>
<translation>people memerlukan angka 0 atau lebih untuk setiap sel.</translation>
</message>
<message>
<location filename="../../engine/models/use.py" />
<source>DECAY must be one of: {decays}.</source>
<translation>DECAY harus salah satu dari: {decays}.</translation>
</message>
<message>
<location filename="../../engine/models/use.py" />
<source>DECAY needs a RADIUS.</source>
<translation>DECAY memerlukan RADIUS.</translation>
</message>
<message>
<location filename="../../engine/models/use.py" />
<source>HALF_USE_AT must be more than 0.</source>
<translation>HALF_USE_AT harus lebih dari 0.</translation>
</message>
<message>
<location filename="../../engine/models/use.py" />
<source>AVAILABILITY is a chance: more than 0, and 1 at most. Write 80 % as 0.8.</source>
<translation>AVAILABILITY berupa peluang: lebih dari 0 dan paling besar 1. Tulis 80 % sebagai 0.8.</translation>
</message>
<message>
<location filename="../../engine/prepare/candidates.py" />
<source>A spacing of {metres} m gives more than {limit} candidates. Raise SPACING.</source>
<translation>Jarak antartitik {metres} m menghasilkan lebih dari {limit} calon lokasi. Naikkan SPACING.</translation>
</message>
<message>
<location filename="../../engine/prepare/dates.py" />
<source>Some dates have the day first, and others the month. Write them all in one way.</source>
<translation>Sebagian tanggal diawali hari dan sebagian lagi diawali bulan. Tulis semuanya dengan cara yang sama.</translation>
</message>
<message>
<location filename="../../engine/prepare/dates.py" />
<source>In “{date}”, it is not clear which part is the day and which the month. Set DATE_ORDER.</source>
<translation>Dalam “{date}”, tidak jelas mana hari dan mana bulan. Isi DATE_ORDER.</translation>
</message>
<message>
<location filename="../../engine/prepare/spread.py" />
<source>Spreading along the streets would take more than {limit} points. Raise SPREAD.</source>
<translation>Penyebaran di sepanjang jalan memerlukan lebih dari {limit} titik. Naikkan SPREAD.</translation>
</message>
<message>
<location filename="../../engine/prepare/spread.py" />
<source>Spreading the areas would take {cells} cells, and the limit is {limit}. Raise SPREAD, or leave out the largest areas.</source>
<translation>Penyebaran area memerlukan {cells} sel, sedangkan batasnya {limit}. Naikkan SPREAD, atau keluarkan area yang paling luas.</translation>
</message>
<message>
<location filename="../../engine/problem.py" />
<source>{name} must be a whole number of {least} or more.</source>
<translation>{name} harus berupa bilangan bulat {least} atau lebih.</translation>
</message>
<message>
<location filename="../../engine/problem.py" />
<source>{name} needs one number, or {size} of them.</source>
<translation>{name} memerlukan satu angka, atau {size} angka.</translation>
</message>
<message>
<location filename="../../engine/problem.py" />
<source>{name} must be a number of 0 or more, and is not at {bad}.</source>
<translation>{name} harus berupa angka 0 atau lebih, tetapi tidak demikian pada {bad}.</translation>
</message>
<message>
<location filename="../../engine/problem.py" />
<source>DEMAND_RADIUS needs a figure above 0, or NaN, for each home.</source>
<translation>DEMAND_RADIUS memerlukan angka di atas 0, atau NaN, untuk setiap rumah.</translation>
</message>
<message>
<location filename="../../engine/problem.py" />
<source>{name} needs site indices below {size}, or a mask of that length.</source>
<translation>{name} memerlukan indeks lokasi di bawah {size}, atau larik penanda sepanjang itu.</translation>
</message>
<message>
<location filename="../../engine/problem.py" />
<source>RADIUS must be more than 0.</source>
<translation>RADIUS harus lebih dari 0.</translation>
</message>
<message>
<location filename="../../engine/problem.py" />
<source>A plan needs at least one home and one site.</source>
<translation>Rencana memerlukan sedikitnya satu rumah dan satu lokasi.</translation>
</message>
<message>
<location filename="../../engine/problem.py" />
<source>The minimums need a district, or -1, for each home and for each site.</source>
<translation>Standar minimum memerlukan wilayah, atau -1, untuk setiap rumah dan setiap lokasi.</translation>
</message>
<message>
<location filename="../../engine/regions/grid.py" />
<source>CELL_SIZE must be more than 0.</source>
<translation>CELL_SIZE harus lebih dari 0.</translation>
</message>
<message>
<location filename="../../engine/regions/grid.py" />
<source>The study area encloses no ground. Check its geometry and its CRS.</source>
<translation>Area kajian tidak memiliki luas. Periksa geometri dan CRS-nya.</translation>
</message>
<message>
<location filename="../../engine/regions/grid.py" />
<source>The grid would have {cells} cells, and the limit is {limit}. Set CELL_SIZE to {fitting} m or more, or choose a smaller study area.</source>
<translation>Grid akan berisi {cells} sel, sedangkan batasnya {limit}. Atur CELL_SIZE ke {fitting} m atau lebih, atau pilih area kajian yang lebih kecil.</translation>
</message>
<message>
<location filename="../../engine/routes.py" />
<source>TRUCKS must be more than 0.</source>
<translation>TRUCKS harus lebih dari 0.</translation>
</message>
<message>
<location filename="../../engine/routes.py" />
<source>BREAK must be 0 or more, and shorter than SHIFT. Both are in minutes.</source>
<translation>BREAK harus 0 atau lebih, dan lebih singkat daripada SHIFT. Keduanya dalam menit.</translation>
</message>
<message>
<location filename="../../engine/routes.py" />
<source>UNLOAD_TIME must be 0 minutes or more.</source>
<translation>UNLOAD_TIME harus 0 menit atau lebih.</translation>
</message>
<message>
<location filename="../../engine/routes.py" />
<source>DAYS must be a whole number from 1 to {most}.</source>
<translation>DAYS harus berupa bilangan bulat dari 1 sampai {most}.</translation>
</message>
<message>
<location filename="../../engine/routes.py" />
<source>REST_DAYS has {strays}, but the cycle has the days 1 to {days}. Correct that, or raise DAYS.</source>
<translation>REST_DAYS berisi {strays}, padahal siklus terdiri atas hari 1 sampai {days}. Perbaiki, atau naikkan DAYS.</translation>
</message>
<message>
<location filename="../../engine/routes.py" />
<source>REST_DAYS leaves no working day. Take one out, or raise DAYS.</source>
<translation>REST_DAYS tidak menyisakan hari kerja. Hapus salah satu harinya, atau naikkan DAYS.</translation>
</message>
<message>
<location filename="../../engine/routes.py" />
<source>{name} must be more than 0.</source>
<translation>{name} harus lebih dari 0.</translation>
</message>
<message>
<location filename="../../engine/routes.py" />
<source>{name} must be 0 or more.</source>
<translation>{name} harus 0 atau lebih.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/missing_room.py" />
<source>To serve everyone who finds no room, the sites need {load} more capacity in all. These sites need the most, with the capacity to add in brackets: {places}.</source>
<translation>Untuk melayani semua yang belum tertampung, diperlukan tambahan kapasitas lokasi sebesar total {load}. Lokasi berikut paling memerlukannya, dengan tambahan kapasitas dalam kurung: {places}.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/missing_room.py" />
<source>{n} more {n:home brings|homes bring} too much for any one site (ids {ids}).</source>
<translation>Beban {n} rumah lainnya juga terlalu besar untuk satu lokasi mana pun (ID {ids}).</translation>
</message>
<message>
<location filename="../../engine/search/capacity/missing_room.py" />
<source>Home {id} brings a load of {load}, which is too much for any one site. Split it, or add {first_lacks} to the capacity of site {first}, or {second_lacks} to that of site {second}.</source>
<translation>Rumah {id} membawa beban {load}, terlalu besar untuk satu lokasi mana pun. Pecah rumah itu, atau tambah kapasitas lokasi {first} sebesar {first_lacks}, atau kapasitas lokasi {second} sebesar {second_lacks}.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/missing_room.py" />
<source>Home {id} brings a load of {load}, which is too much for any one site. Split it, or add {first_lacks} to the capacity of site {first}.</source>
<translation>Rumah {id} membawa beban {load}, terlalu besar untuk satu lokasi mana pun. Pecah rumah itu, atau tambah kapasitas lokasi {first} sebesar {first_lacks}.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/missing_room.py" />
<source>Home {id} brings a load of {load}, which is too much for any one site. Split it, or raise CAPACITY.</source>
<translation>Rumah {id} membawa beban {load}, terlalu besar untuk satu lokasi mana pun. Pecah rumah itu, atau naikkan CAPACITY.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/shortage.py" />
<source>CAPACITY is just too small. The load of {total} would fit only if homes were split between sites. Raise CAPACITY a little, or split the largest homes.</source>
<translation>CAPACITY kurang sedikit. Beban sebesar {total} hanya tertampung jika beban rumah dibagi ke beberapa lokasi. Naikkan CAPACITY sedikit, atau pecah rumah yang terbesar.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/shortage.py" />
<source>LOAD and CAPACITY conflict. {n} {n:home brings|homes bring} more than any site in reach can hold (ids {ids}; up to {load}). Each home must bring its whole load to one site. Raise CAPACITY, or split these homes.</source>
<translation>LOAD dan CAPACITY bertentangan. Beban {n} rumah melebihi daya tampung setiap lokasi dalam jangkauan (ID {ids}; hingga {load}). Setiap rumah harus membawa seluruh bebannya ke satu lokasi. Naikkan CAPACITY, atau pecah rumah tersebut.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/shortage.py" />
<source>CAPACITY is too small. Even with every site open, a load of {short} out of {total} finds no room in reach. Most of it is around the sites {ids}. Raise CAPACITY or RADIUS, or add candidates there. “Capacitated coverage” serves as many as fit.</source>
<translation>CAPACITY terlalu kecil. Sekalipun semua lokasi dibuka, beban sebesar {short} dari {total} tidak tertampung dalam jangkauan. Sebagian besar berada di sekitar lokasi {ids}. Naikkan CAPACITY atau RADIUS, atau tambahkan calon lokasi di sana. “Cakupan berbatas kapasitas” melayani sebanyak yang dapat tertampung.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/shortage.py" />
<source>COUNT and CAPACITY conflict. Each home brings its whole load to one site, so the allowed sites hold at most {most}, but the load is {total}. Raise COUNT to {least} or more, or raise CAPACITY.</source>
<translation>COUNT dan CAPACITY bertentangan. Setiap rumah membawa seluruh bebannya ke satu lokasi, sehingga lokasi yang diizinkan menampung paling banyak {most}, sedangkan bebannya {total}. Naikkan COUNT menjadi {least} atau lebih, atau naikkan CAPACITY.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/shortage.py" />
<source>CAPACITY and TARGET_SHARE conflict. Even with every site open, at most {share:%} find room. Raise CAPACITY or RADIUS, or lower TARGET_SHARE. “Capacitated coverage” shows how many fit.</source>
<translation>CAPACITY dan TARGET_SHARE bertentangan. Sekalipun semua lokasi dibuka, paling banyak {share:%} yang tertampung. Naikkan CAPACITY atau RADIUS, atau turunkan TARGET_SHARE. “Cakupan berbatas kapasitas” menunjukkan berapa yang dapat tertampung.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/shortage.py" />
<source>COUNT, CAPACITY and MIN_SPACING conflict. So few sites, at that distance from each other, cannot hold all the load in reach. Raise COUNT, CAPACITY or RADIUS, or lower MIN_SPACING.</source>
<translation>COUNT, CAPACITY, dan MIN_SPACING bertentangan. Lokasi sesedikit itu, dengan jarak antarlokasi sejauh itu, tidak dapat menampung seluruh beban dalam jangkauan. Naikkan COUNT, CAPACITY, atau RADIUS, atau turunkan MIN_SPACING.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/shortage.py" />
<source>CAPACITY and MIN_SPACING conflict. No sites that keep their distance can hold all the load in reach. Lower MIN_SPACING, or raise CAPACITY, RADIUS or the number of sites.</source>
<translation>CAPACITY dan MIN_SPACING bertentangan. Tidak ada susunan lokasi yang memenuhi jarak minimum sekaligus menampung seluruh beban dalam jangkauan. Turunkan MIN_SPACING, atau naikkan CAPACITY, RADIUS, atau jumlah lokasi.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/shortage.py" />
<source>CAPACITY and TARGET_SHARE conflict. Even with every site open, that share finds no room. Raise CAPACITY or RADIUS, or lower TARGET_SHARE. “Capacitated coverage” shows how many fit.</source>
<translation>CAPACITY dan TARGET_SHARE bertentangan. Sekalipun semua lokasi dibuka, cakupan sebesar itu tidak tertampung. Naikkan CAPACITY atau RADIUS, atau turunkan TARGET_SHARE. “Cakupan berbatas kapasitas” menunjukkan berapa yang dapat tertampung.</translation>
</message>
<message>
<location filename="../../engine/search/capacity/shortage.py" />
<source>COUNT and CAPACITY conflict. So few sites cannot hold all the load, if each home brings its whole load to one site in reach. Raise COUNT, CAPACITY or RADIUS. “Fewest sites” says how many sites are needed.</source>
<translation>COUNT dan CAPACITY bertentangan. Lokasi sesedikit itu tidak dapat menampung seluruh beban jika setiap rumah membawa seluruh bebannya ke satu lokasi dalam jangkauan. Naikkan COUNT, CAPACITY, atau RADIUS. “Lokasi paling sedikit” menunjukkan jumlah lokasi yang diperlukan.</translation>
</message>
<message>
<location filename="../../engine/search/clock.py" />
<source>TIME_LIMIT must be 0 seconds or more.</source>
<translation>TIME_LIMIT harus 0 detik atau lebih.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>Near {n} {n:home|homes} (ids {ids}), no candidate site has room for the {stream} of everyone who would use it. Other homes may have no candidate in reach. In all, at most {share:%} can have this stream. Raise SPACE, add candidates there, allow fewer days between emptyings, or lower the target share.</source>
<translation>Di dekat {n} rumah (ID {ids}), tidak ada calon lokasi yang dapat menampung sampah {stream} dari semua calon pemakainya. Selain itu, bisa ada rumah tanpa calon lokasi dalam jangkauan. Secara keseluruhan, paling banyak {share:%} yang dapat terlayani untuk jenis sampah ini. Naikkan SPACE, tambahkan calon lokasi di sana, izinkan selang pengosongan yang lebih singkat, atau turunkan target cakupan.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>No plan meets the target shares under all the rules. The required sites, or the sites that keep MIN_SPACING, have too little SPACE for the people nearest to them. Lower MIN_SPACING, the target shares or the districts' minimums. Or raise SPACE, or change REQUIRED.</source>
<translation>Tidak ada rencana yang mencapai target cakupan dengan semua aturan ini. Lokasi yang diwajibkan, atau lokasi yang memenuhi MIN_SPACING, kekurangan SPACE untuk penduduk terdekatnya. Turunkan MIN_SPACING, target cakupan, atau standar minimum wilayah. Atau, naikkan SPACE, atau ubah REQUIRED.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>In the time allowed, no plan was found that ends all of today's overflow. These containers may stay as full as they are.</source>
<translation>Dalam waktu yang tersedia, tidak ditemukan rencana yang mengatasi semua luapan saat ini. Kontainer tersebut boleh tetap sepenuh sekarang.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>A plan needs one type of container or more, and one stream or more, each with its own name.</source>
<translation>Rencana memerlukan sedikitnya satu tipe kontainer dan satu jenis sampah, masing-masing dengan nama tersendiri.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>A plan can have at most {n} streams. Join some streams, or plan them separately.</source>
<translation>Rencana dapat memuat paling banyak {n} jenis sampah. Gabungkan beberapa jenis sampah, atau rencanakan secara terpisah.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>Each of today's containers needs an existing site, a stream, a type and litres above 0.</source>
<translation>Setiap kontainer saat ini memerlukan lokasi yang sudah ada, jenis sampah, tipe, dan liter di atas 0.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>TOGETHER is not possible. The smallest containers of all streams need {area} m², and no site has more than {space} m². Raise SPACE, or let sites take only some streams.</source>
<translation>TOGETHER tidak dapat dipenuhi. Kontainer terkecil untuk semua jenis sampah memerlukan {area} m², sedangkan tidak ada lokasi yang lebih luas daripada {space} m². Naikkan SPACE, atau izinkan lokasi menerima sebagian jenis sampah saja.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>No container of the type “{type}” is bought. It needs {area} m², and no site has more than {space} m². Raise SPACE to allow it.</source>
<translation>Tidak ada kontainer tipe “{type}” yang dibeli. Tipe ini memerlukan {area} m², sedangkan tidak ada lokasi yang lebih luas daripada {space} m². Naikkan SPACE agar tipe ini dapat dipakai.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>The required {n:site|sites} {ids} cannot hold the waste of those who live nearest. Raise SPACE, allow fewer days between emptyings, or change REQUIRED.</source>
<translation>Lokasi {ids} yang diwajibkan tidak dapat menampung sampah penduduk terdekatnya. Naikkan SPACE, izinkan selang pengosongan yang lebih singkat, atau ubah REQUIRED.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>No site in reach can hold the {stream} of {n} {n:home|homes} (ids {ids}). The largest of them brings {litres} litres, even with the most frequent emptying. Other homes may have no candidate in reach. In all, at most {share:%} can have this stream. Raise SPACE, add a larger type, empty more often, lower the target share, or filter out buildings that have their own bins.</source>
<translation>Tidak ada lokasi dalam jangkauan yang dapat menampung sampah {stream} dari {n} rumah (ID {ids}). Rumah terbesar membawa {litres} liter, sekalipun dengan pengosongan tersering. Selain itu, bisa ada rumah tanpa calon lokasi dalam jangkauan. Secara keseluruhan, paling banyak {share:%} yang dapat terlayani untuk jenis sampah ini. Naikkan SPACE, tambahkan tipe yang lebih besar, kosongkan kontainer lebih sering, turunkan target cakupan, atau gunakan filter untuk mengeluarkan bangunan yang memiliki tong sendiri.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>The minimum distance (MIN_SPACING) rules out every site for {stream} near {n} {n:home|homes} (ids {ids}). Other homes may have no candidate in reach. In all, at most {share:%} can have this stream. Lower MIN_SPACING, or the target share.</source>
<translation>Jarak minimum (MIN_SPACING) menggugurkan semua lokasi untuk {stream} di dekat {n} rumah (ID {ids}). Selain itu, bisa ada rumah tanpa calon lokasi dalam jangkauan. Secara keseluruhan, paling banyak {share:%} yang dapat terlayani untuk jenis sampah ini. Turunkan MIN_SPACING atau target cakupan.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>Today's containers alone cost at least {least} a year, and BUDGET is {budget}. The budget is for the whole system. Raise it, or let some sites close (MAY_CLOSE).</source>
<translation>Biaya kontainer saat ini saja sedikitnya {least} per tahun, sedangkan BUDGET bernilai {budget}. Anggaran berlaku untuk seluruh sistem. Naikkan anggaran, atau izinkan sebagian lokasi ditutup (MAY_CLOSE).</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>No plan keeps today's containers, the required sites and the districts' minimums within BUDGET, SPACE and MIN_SPACING. Raise BUDGET or SPACE, lower MIN_SPACING, or loosen the other rules.</source>
<translation>Tidak ada rencana yang mempertahankan kontainer saat ini, lokasi yang diwajibkan, dan standar minimum wilayah dalam batas BUDGET, SPACE, dan MIN_SPACING. Naikkan BUDGET atau SPACE, turunkan MIN_SPACING, atau longgarkan aturan lain.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>No plan within the rules ends all of today's overflow. This plan ends it wherever a site has room for that. The other sites get as many containers as fit.</source>
<translation>Tidak ada rencana yang memenuhi aturan sekaligus mengatasi semua luapan saat ini. Rencana ini mengatasinya di setiap lokasi yang ruangnya cukup. Lokasi lain mendapat kontainer sebanyak yang muat.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>In the time allowed, no plan was found that ends all of today's overflow. This plan ends it wherever a site has room for that. The other sites get as many containers as fit.</source>
<translation>Dalam waktu yang tersedia, tidak ditemukan rencana yang mengatasi semua luapan saat ini. Rencana ini mengatasinya di setiap lokasi yang ruangnya cukup. Lokasi lain mendapat kontainer sebanyak yang muat.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>No plan within the rules ends all of today's overflow. These containers may stay as full as they are.</source>
<translation>Tidak ada rencana yang memenuhi aturan sekaligus mengatasi semua luapan saat ini. Kontainer tersebut boleh tetap sepenuh sekarang.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>Type “{type}” is for “{stream}”, which is not a stream. The streams are: {names}.</source>
<translation>Tipe “{type}” ditujukan untuk “{stream}”, yang tidak termasuk jenis sampah. Jenis sampah yang ada: {names}.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>No type takes “{stream}”. Name it in a type's streams, or leave it out.</source>
<translation>Tidak ada tipe yang menerima “{stream}”. Cantumkan dalam jenis sampah suatu tipe, atau hapus jenis sampah itu.</translation>
</message>
<message>
<location filename="../../engine/search/containers/conflicts.py" />
<source>No type for “{stream}” fits anywhere: the smallest, “{type}”, needs {area} m², and no site has more than {space} m². Raise SPACE, or add a smaller type.</source>
<translation>Tidak ada tipe untuk “{stream}” yang muat di mana pun: yang terkecil, “{type}”, memerlukan {area} m², sedangkan tidak ada lokasi yang lebih luas daripada {space} m². Naikkan SPACE, atau tambahkan tipe yang lebih kecil.</translation>
</message>
<message>
<location filename="../../engine/search/containers/kits.py" />
<source>A site could hold “{stream}” in thousands of ways, because type “{type}” is so small. Check its litres and area_m2, lower SPACE, or leave that type out.</source>
<translation>Satu lokasi dapat menampung “{stream}” dengan ribuan cara karena tipe “{type}” sangat kecil. Periksa litres dan area_m2 untuk tipe itu, turunkan SPACE, atau hapus tipe itu.</translation>
</message>
<message>
<location filename="../../engine/search/floors/conflicts.py" />
<source>The districts' minimums cannot all be met under the other rules. Lower the minimums, or loosen the other rules.</source>
<translation>Tidak semua standar minimum wilayah dapat dipenuhi dengan aturan lain yang ada. Turunkan standar minimum, atau longgarkan aturan lain.</translation>
</message>
<message>
<location filename="../../engine/search/floors/conflicts.py" />
<source>The districts' minimums cannot all be met together. The closest plan that was found misses {n} of them: {districts}. Lower the minimums, or loosen the limits on the sites, such as COUNT.</source>
<translation>Tidak semua standar minimum wilayah dapat dipenuhi sekaligus. Rencana yang paling mendekati masih belum memenuhi {n} di antaranya: {districts}. Turunkan standar minimum, atau longgarkan batasan lokasi, misalnya COUNT.</translation>
</message>
<message>
<location filename="../../engine/search/floors/conflicts.py" />
<source>DISTRICT_SHARE cannot be met in {n} {n:district|districts}, even if every candidate opens. The most that {n:it|each} can get: {districts}. Lower {n:its|their} minimum, raise RADIUS, or add candidates there.</source>
<translation>DISTRICT_SHARE tidak dapat dipenuhi di {n} wilayah, sekalipun semua calon lokasi dibuka. Capaian tertinggi yang mungkin: {districts}. Turunkan standar minimumnya, naikkan RADIUS, atau tambahkan calon lokasi di sana.</translation>
</message>
<message>
<location filename="../../engine/search/floors/conflicts.py" />
<source>DISTRICT_SITES cannot be met in {n} {n:district|districts}, where too few sites may open. The most that {n:it|each} can get: {districts}. Lower {n:its|their} minimum, or add candidates there.</source>
<translation>DISTRICT_SITES tidak dapat dipenuhi di {n} wilayah karena lokasi yang boleh dibuka terlalu sedikit. Capaian tertinggi yang mungkin: {districts}. Turunkan standar minimumnya, atau tambahkan calon lokasi di sana.</translation>
</message>
<message>
<location filename="../../engine/search/floors/conflicts.py" />
<source>{parameter} cannot be met in {district}. Its minimum is {floor}, and under the other rules it can get at most {most}. Lower that minimum, or loosen the limits on the sites, such as COUNT.</source>
<translation>{parameter} tidak dapat dipenuhi di {district}. Standar minimumnya {floor}, sedangkan dengan aturan lain yang ada, capaiannya paling tinggi {most}. Turunkan standar minimum itu, atau longgarkan batasan lokasi, misalnya COUNT.</translation>
</message>
<message>
<location filename="../../engine/search/floors/conflicts.py" />
<source>The districts' minimums cannot all be met together. If the others are met, {district} can get at most {most}, but {parameter} asks for {floor}. Lower the minimums, or loosen the limits on the sites, such as COUNT.</source>
<translation>Tidak semua standar minimum wilayah dapat dipenuhi sekaligus. Jika yang lain dipenuhi, {district} paling tinggi mencapai {most}, sedangkan {parameter} meminta {floor}. Turunkan standar minimum, atau longgarkan batasan lokasi, misalnya COUNT.</translation>
</message>
<message>
<location filename="../../engine/search/nearest/conflicts.py" />
<source>NEAREST and MIN_SPACING conflict. If the sites keep their distance and everyone uses the nearest site, one site overflows. Lower MIN_SPACING, raise CAPACITY, or switch NEAREST off.</source>
<translation>NEAREST dan MIN_SPACING bertentangan. Jika lokasi memenuhi jarak minimum dan semua orang memakai lokasi terdekat, ada lokasi yang meluap. Turunkan MIN_SPACING, naikkan CAPACITY, atau matikan NEAREST.</translation>
</message>
<message>
<location filename="../../engine/search/nearest/conflicts.py" />
<source>NEAREST and CAPACITY conflict. Even with every site open, {n} {n:site is|sites are} the nearest for more load than {n:it holds|they hold}, and no plan works without {n:it|them}: {places}. Raise CAPACITY there to the load in brackets, add candidates close by, split the largest homes, or switch NEAREST off.</source>
<translation>NEAREST dan CAPACITY bertentangan. Sekalipun semua lokasi dibuka, {n} lokasi menjadi yang terdekat bagi beban yang melebihi daya tampungnya, dan tidak ada rencana yang berhasil tanpa lokasi itu: {places}. Naikkan CAPACITY di sana menjadi sebesar beban dalam kurung, tambahkan calon lokasi di dekatnya, pecah rumah yang terbesar, atau matikan NEAREST.</translation>
</message>
<message>
<location filename="../../engine/search/nearest/conflicts.py" />
<source>COUNT and CAPACITY conflict. Each home brings its whole load to one site, so the sites that COUNT and BUDGET allow hold at most {most}, but the load is {total}. Raise COUNT, BUDGET or CAPACITY. “Fewest sites” with NEAREST says how many sites are needed.</source>
<translation>COUNT dan CAPACITY bertentangan. Setiap rumah membawa seluruh bebannya ke satu lokasi, sehingga lokasi yang diizinkan COUNT dan BUDGET menampung paling banyak {most}, sedangkan bebannya {total}. Naikkan COUNT, BUDGET, atau CAPACITY. “Lokasi paling sedikit” dengan NEAREST menunjukkan jumlah lokasi yang diperlukan.</translation>
</message>
<message>
<location filename="../../engine/search/nearest/conflicts.py" />
<source>NEAREST and CAPACITY conflict. With so few sites, one of them always overflows if everyone uses the nearest site. Raise COUNT, BUDGET or CAPACITY, lower MIN_SPACING if it is set, or switch NEAREST off.</source>
<translation>NEAREST dan CAPACITY bertentangan. Dengan lokasi sesedikit itu, selalu ada yang meluap jika semua orang memakai lokasi terdekat. Naikkan COUNT, BUDGET, atau CAPACITY, turunkan MIN_SPACING jika diisi, atau matikan NEAREST.</translation>
</message>
<message>
<location filename="../../engine/search/rules.py" />
<source>MIN_SPACING cannot be kept. The sites {ids} must all be open, and lie too close together. Lower MIN_SPACING, or change REQUIRED.</source>
<translation>MIN_SPACING tidak dapat dipenuhi. Lokasi {ids} semuanya harus dibuka, tetapi letaknya terlalu berdekatan. Turunkan MIN_SPACING, atau ubah REQUIRED.</translation>
</message>
<message>
<location filename="../../engine/search/rules.py" />
<source>MIN_SPACING cannot be kept. Required sites lie too close to {n} of today's sites (ids {ids}), and MAY_CLOSE is {may}. Lower MIN_SPACING, raise MAY_CLOSE to {n}, or change REQUIRED.</source>
<translation>MIN_SPACING tidak dapat dipenuhi. Lokasi yang diwajibkan terlalu dekat dengan {n} lokasi yang ada saat ini (ID {ids}), sedangkan MAY_CLOSE bernilai {may}. Turunkan MIN_SPACING, naikkan MAY_CLOSE menjadi {n}, atau ubah REQUIRED.</translation>
</message>
<message>
<location filename="../../engine/search/rules.py" />
<source>Not so many sites of START_PLAN can stay. Raise MAY_CHANGE.</source>
<translation>Lokasi dari START_PLAN tidak dapat dipertahankan sebanyak itu. Naikkan MAY_CHANGE.</translation>
</message>
<message>
<location filename="../../engine/search/rules.py" />
<source>REQUIRED picks {n} {n:site|sites}, but COUNT is {count}. Raise COUNT to {least}, or require fewer sites.</source>
<translation>REQUIRED memilih {n} lokasi, tetapi COUNT bernilai {count}. Naikkan COUNT menjadi {least}, atau kurangi lokasi yang diwajibkan.</translation>
</message>
<message>
<location filename="../../engine/search/rules.py" />
<source>The required sites cost {cost}, but BUDGET is {budget}. Raise BUDGET, or require fewer sites.</source>
<translation>Biaya lokasi yang diwajibkan adalah {cost}, tetapi BUDGET bernilai {budget}. Naikkan BUDGET, atau kurangi lokasi yang diwajibkan.</translation>
</message>
<message>
<location filename="../../engine/travel/base.py" />
<source>DEFAULT_SPEED must be more than 0 km/h.</source>
<translation>DEFAULT_SPEED harus lebih dari 0 km/jam.</translation>
</message>
<message>
<location filename="../../engine/travel/costs.py" />
<source>More than {limit} pairs of a home and a site are within reach. Set a smaller RADIUS, use fewer candidates, or merge the homes into blocks.</source>
<translation>Lebih dari {limit} pasangan rumah dan lokasi berada dalam jangkauan. Perkecil RADIUS, kurangi calon lokasi, atau gabungkan rumah menjadi blok.</translation>
</message>
<message>
<location filename="../../engine/travel/costs.py" />
<source>demand, site and cost must be arrays of one length.</source>
<translation>demand, site, dan cost harus berupa larik yang sama panjang.</translation>
</message>
<message>
<location filename="../../engine/travel/costs.py" />
<source>A pair names a home or a site that does not exist. Count both from 0.</source>
<translation>Ada pasangan yang menyebut rumah atau lokasi yang tidak ada. Hitung keduanya mulai dari 0.</translation>
</message>
<message>
<location filename="../../engine/travel/costs.py" />
<source>Some travel costs are negative. Use NaN for a pair that is out of reach.</source>
<translation>Sebagian biaya perjalanan bernilai negatif. Gunakan NaN untuk pasangan di luar jangkauan.</translation>
</message>
<message>
<location filename="../../engine/travel/costs.py" />
<source>The matrix needs a row for each home and a column for each site.</source>
<translation>Matriks memerlukan satu baris per rumah dan satu kolom per lokasi.</translation>
</message>
<message>
<location filename="../../engine/travel/drawing.py" />
<source>The street layer has no line that can be travelled. Check its geometry, and PROFILE.</source>
<translation>Lapisan jalan tidak memiliki garis yang dapat dilalui. Periksa geometrinya dan PROFILE.</translation>
</message>
<message>
<location filename="../../engine/travel/driving.py" />
<source>{n} {n:stop lies|stops lie} on the wrong side of a one-way street for the truck (SIDE). Move {n:it|them} across the street.</source>
<translation>{n} perhentian berada di sisi yang salah bagi truk pada jalan satu arah (SIDE). Pindahkan ke seberang jalan.</translation>
</message>
<message>
<location filename="../../engine/travel/ground.py" />
<source>Coordinates need two columns: x and y, or longitude and latitude.</source>
<translation>Koordinat memerlukan dua kolom: x dan y, atau bujur dan lintang.</translation>
</message>
<message>
<location filename="../../engine/travel/ground.py" />
<source>The CRS cannot be read ({why}). Reproject the layer.</source>
<translation>CRS tidak dapat dibaca ({why}). Proyeksikan ulang lapisannya.</translation>
</message>
<message>
<location filename="../../engine/travel/health.py" />
<source>In about {n} places, lines of the streets (NETWORK) cross without a shared vertex. Set CROSSINGS to 0 if those are junctions, or to 1 if they are bridges.</source>
<translation>Di sekitar {n} tempat, garis jalan (NETWORK) bersilangan tanpa verteks bersama. Atur CROSSINGS ke 0 jika itu persimpangan, atau ke 1 jika itu jembatan.</translation>
</message>
<message>
<location filename="../../engine/travel/health.py" />
<source>The streets (NETWORK) fall into pieces, because in {n} places a line ends just short of another, as at {places}. Set TOLERANCE to {metres} m to close those gaps, or to 0.1 m if they are real.</source>
<translation>Jaringan jalan (NETWORK) terpecah-pecah karena di {n} tempat ada garis yang berakhir sedikit sebelum garis lain, seperti di {places}. Atur TOLERANCE ke {metres} m untuk menyambung celah itu, atau ke 0.1 m jika celahnya memang ada.</translation>
</message>
<message>
<location filename="../../engine/travel/health.py" />
<source>Streets: {km} km in {pieces} connected {pieces:piece|pieces}. The largest holds {share:%} of the length.</source>
<translation>Jalan: {km} km dalam {pieces} bagian yang masing-masing tersambung. Bagian terbesar mencakup {share:%} dari panjangnya.</translation>
</message>
<message>
<location filename="../../engine/travel/health.py" />
<source>The streets fall into large separate parts, with no travel between them. If they are not islands, add the missing streets, or raise TOLERANCE.</source>
<translation>Jaringan jalan terpecah menjadi bagian-bagian besar yang tidak saling terhubung. Jika itu bukan pulau, tambahkan jalan yang belum ada, atau naikkan TOLERANCE.</translation>
</message>
<message>
<location filename="../../engine/travel/health.py" />
<source>{n} of the pieces {n:is a tiny loose fragment|are tiny loose fragments}.</source>
<translation>Sebanyak {n} bagian di antaranya berupa potongan kecil yang terlepas.</translation>
</message>
<message>
<location filename="../../engine/travel/health.py" />
<source>In {n} {n:place|places} a street ends within {near} m of another street without joining it, so trips take a detour. The narrowest gaps are: {places}. If these are only gaps in the drawing, and not walls or slopes, set TOLERANCE to {metres} m to close them all.</source>
<translation>Di {n} tempat, jalan berakhir dalam jarak {near} m dari jalan lain tanpa tersambung, sehingga perjalanan harus memutar. Celah tersempit: {places}. Jika ini hanya celah pada gambar, bukan tembok atau lereng, atur TOLERANCE ke {metres} m untuk menyambung semuanya.</translation>
</message>
<message>
<location filename="../../engine/travel/health.py" />
<source>One-way rules leave only {share:%} of the main network with a way there and back. Check DIRECTION_FIELD, its values and DEFAULT_DIRECTION.</source>
<translation>Karena aturan satu arah, hanya {share:%} jaringan utama yang dapat dilalui pergi pulang. Periksa DIRECTION_FIELD, nilainya, dan DEFAULT_DIRECTION.</translation>
</message>
<message>
<location filename="../../engine/travel/network.py" />
<source>MAX_SNAP must be 0 metres or more.</source>
<translation>MAX_SNAP harus 0 meter atau lebih.</translation>
</message>
<message>
<location filename="../../engine/travel/snapping.py" />
<source>{n} {n:point has|points have} only a tunnel, bridge or motorway within MAX_SNAP.</source>
<translation>{n} titik hanya memiliki terowongan, jembatan, atau jalan tol dalam jarak MAX_SNAP.</translation>
</message>
<message>
<location filename="../../engine/travel/snapping.py" />
<source>A motorway, railway or river cuts {n} {n:point|points} off from all streets nearby.</source>
<translation>Jalan tol, rel kereta, atau sungai memisahkan {n} titik dari semua jalan di dekatnya.</translation>
</message>
<message>
<location filename="../../engine/travel/street_map.py" />
<source>The barriers cover every street. Check the BARRIERS layer.</source>
<translation>Penghalang menutupi semua jalan. Periksa lapisan BARRIERS.</translation>
</message>
<message>
<location filename="../../engine/travel/street_map.py" />
<source>TOLERANCE closed {n} {n:gap|gaps}.</source>
<translation>TOLERANCE menyambung {n} celah.</translation>
</message>
<message>
<location filename="../../engine/travel/street_map.py" />
<source>Barriers block {n} street {n:segment|segments}.</source>
<translation>Penghalang menutup {n} ruas jalan.</translation>
</message>
<message>
<location filename="../../engine/travel/streets.py" />
<source>TOLERANCE must be 0 metres or more.</source>
<translation>TOLERANCE harus 0 meter atau lebih.</translation>
</message>
<message>
<location filename="../../engine/travel/turn_bans.py" />
<source>NO_TURNS: {n} {n:line does|lines do} not lead from one street into another (in the layer's order: {rows}). Draw each from a point on a street, over the junction, to a point on the next street.</source>
<translation>NO_TURNS: {n} garis tidak mengarah dari satu jalan ke jalan lain (menurut urutan lapisan: {rows}). Gambar setiap garis dari suatu titik di satu jalan, melewati persimpangan, ke suatu titik di jalan berikutnya.</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>glass</source>
<translation>kaca</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>paper</source>
<translation>kertas</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>packaging</source>
<translation>kemasan</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>organics</source>
<translation>organik</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>residual</source>
<translation>residu</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>plastic</source>
<translation>plastik</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>cans</source>
<translation>kaleng</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>clothes</source>
<translation>pakaian</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>side-loaded</source>
<translation>kontainer muat samping</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>wheeled</source>
<translation>kontainer beroda</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>underground</source>
<translation>kontainer bawah tanah</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>rear loader</source>
<translation>truk muat belakang</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>crane truck</source>
<translation>truk kran</translation>
</message>
<message>
<location filename="../../i18n.py" />
<source>d MMMM yyyy</source>
<translation>d MMMM yyyy</translation>
</message>
<message>
<location filename="../../layers/formulas.py" />
<source>“{name}” is negative in {features}. Correct them or filter them out.</source>
<translation>“{name}” bernilai negatif pada {features}. Perbaiki, atau keluarkan dengan filter.</translation>
</message>
<message>
<location filename="../../layers/formulas.py" />
<source>“{name}” is above the limit of {most} in {features}. Correct them.</source>
<translation>“{name}” melebihi batas {most} pada {features}. Perbaiki nilainya.</translation>
</message>
<message>
<location filename="../../layers/formulas.py" />
<source>{parameter} is neither true nor false in {features}. Write a condition, such as "kind" = 'school'.</source>
<translation>{parameter} tidak bernilai benar ataupun salah pada {features}. Tulis syarat, misalnya "kind" = 'school'.</translation>
</message>
<message>
<location filename="../../layers/formulas.py" />
<source>{parameter} “{text}” is no field, number or working expression ({why}). The fields are: {fields}.</source>
<translation>{parameter} “{text}” bukan kolom, angka, atau ekspresi yang berfungsi ({why}). Kolom yang ada: {fields}.</translation>
</message>
<message>
<location filename="../../layers/formulas.py" />
<source>“{name}” is empty in {features}, and counts as {blank} there.</source>
<translation>“{name}” kosong pada {features}, dan di sana dihitung {blank}.</translation>
</message>
<message>
<location filename="../../layers/formulas.py" />
<source>{parameter} “{text}” picks no feature. Check the spelling and the letter case, or clear it.</source>
<translation>{parameter} “{text}” tidak memilih fitur apa pun. Periksa ejaan dan huruf besar kecilnya, atau kosongkan.</translation>
</message>
<message>
<location filename="../../layers/formulas.py" />
<source>{parameter} is “{text}”. Type a number from 0 to {most}, with a decimal point and no thousands separator.</source>
<translation>{parameter} berisi “{text}”. Ketik angka dari 0 sampai {most}, dengan titik sebagai tanda desimal dan tanpa pemisah ribuan.</translation>
</message>
<message>
<location filename="../../layers/formulas.py" />
<source>“{name}” is empty in {features}. Fill them in. If empty means 0, set {parameter} to {filled}.</source>
<translation>“{name}” kosong pada {features}. Lengkapi nilainya. Jika kosong berarti 0, isi {parameter} dengan {filled}.</translation>
</message>
<message>
<location filename="../../layers/formulas.py" />
<source>Empty means 0</source>
<translation>Kosong berarti 0</translation>
</message>
<message>
<location filename="../../layers/ids.py" />
<source>the id field “{field}” is empty in {features}. Fill them in, or leave {parameter} empty.</source>
<translation>kolom ID “{field}” kosong pada {features}. Lengkapi nilainya, atau biarkan {parameter} kosong.</translation>
</message>
<message>
<location filename="../../layers/ids.py" />
<source>the id field “{field}” has duplicate values ({values}). Choose a field that is unique, or leave {parameter} empty to use the feature ids.</source>
<translation>kolom ID “{field}” memiliki nilai ganda ({values}). Pilih kolom yang nilainya unik, atau biarkan {parameter} kosong untuk memakai ID fitur.</translation>
</message>
<message>
<location filename="../../layers/ids.py" />
<source>If such rows are one site, raise MERGE_WITHIN to join them.</source>
<translation>Jika baris tersebut merupakan satu lokasi, naikkan MERGE_WITHIN untuk menggabungkannya.</translation>
</message>
<message>
<location filename="../../layers/input_layer.py" />
<source>{n} {n:feature|features} ({n:id|ids} {ids})</source>
<translation>{n} fitur (ID {ids})</translation>
</message>
<message>
<location filename="../../layers/input_layer.py" />
<source>this layer has more than {n} rows, which is the limit. Filter it, or split it.</source>
<translation>jumlah baris lapisan ini melebihi batas {n}. Saring, atau pecah lapisannya.</translation>
</message>
<message>
<location filename="../../layers/input_layer.py" />
<source>there is no field “{name}” for {parameter}. Choose one of: {fields}.</source>
<translation>tidak ada kolom “{name}” untuk {parameter}. Pilih salah satu dari: {fields}.</translation>
</message>
<message>
<location filename="../../layers/number_columns.py" />
<source>“{name}” is not a number in {features}, such as “{value}”. Correct them or filter them out.</source>
<translation>“{name}” bukan angka pada {features}, misalnya “{value}”. Perbaiki, atau keluarkan dengan filter.</translation>
</message>
<message>
<location filename="../../layers/number_columns.py" />
<source>“{name}” is ambiguous in {features}: “{value}” may have decimals or thousands. Say which sign is the decimal one in DECIMAL_SIGN, or write the numbers without a thousands separator.</source>
<translation>“{name}” bermakna ganda pada {features}: “{value}” dapat berarti desimal atau ribuan. Tentukan tanda desimalnya di DECIMAL_SIGN, atau tulis angka tanpa pemisah ribuan.</translation>
</message>
<message>
<location filename="../../layers/number_columns.py" />
<source>in “{name}”, “{text}” is read as {value}.</source>
<translation>dalam “{name}”, “{text}” dibaca sebagai {value}.</translation>
</message>
<message>
<location filename="../../layers/number_columns.py" />
<source>“{text}” is {value}</source>
<translation>“{text}” berarti {value}</translation>
</message>
<message>
<location filename="../../layers/parameter_text.py" />
<source>{parameter}: “{figure}” may or may not have a thousands separator. Write the figures without one, and with a comma and a space between them: 1500, 2500.</source>
<translation>{parameter}: tidak jelas apakah “{figure}” memakai pemisah ribuan. Tulis angka tanpa pemisah ribuan, dengan koma dan spasi di antaranya: 1500, 2500.</translation>
</message>
<message>
<location filename="../../layers/parameter_text.py" />
<source>{parameter}: “{text}” is not a list of yearly figures. Write one for each year, up to {most} and with no thousands separator: 2, 2, 3 or 5x20000.</source>
<translation>{parameter}: “{text}” bukan daftar angka tahunan. Tulis satu angka per tahun, paling besar {most} dan tanpa pemisah ribuan: 2, 2, 3 atau 5x20000.</translation>
</message>
<message>
<location filename="../../layers/parameter_text.py" />
<source>{parameter}: “{item}” is no number or range. Write, for example: 1, 2, 5 or 1-8 or 200-600 step 100.</source>
<translation>{parameter}: “{item}” bukan angka atau rentang. Contoh penulisan: 1, 2, 5 atau 1-8 atau 200-600 step 100.</translation>
</message>
<message>
<location filename="../../layers/parameter_text.py" />
<source>{parameter} lists more than {limit} values. Use a larger step.</source>
<translation>{parameter} memuat lebih dari {limit} nilai. Gunakan langkah (step) yang lebih besar.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>Set {parameter}_CRS to the CRS that they are in.</source>
<translation>Isi {parameter}_CRS dengan CRS koordinat tersebut.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>points</source>
<translation>titik</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>lines</source>
<translation>garis</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>polygons</source>
<translation>poligon</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>this table has no geometry, and no columns that were recognised as positions. Name them in {parameter}_POSITION, or use a layer of points or polygons. The fields are: {fields}.</source>
<translation>tabel ini tidak memiliki geometri ataupun kolom yang dikenali sebagai posisi. Sebutkan kolomnya di {parameter}_POSITION, atau gunakan lapisan titik atau poligon. Kolom yang ada: {fields}.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>there is no usable position in {features}. Such features are left out.</source>
<translation>tidak ada posisi yang dapat dipakai pada {features}. Fitur seperti itu dilewati.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>there are no usable {kinds} here. Choose another layer, or check its CRS.</source>
<translation>tidak ada {kinds} yang dapat dipakai di sini. Pilih lapisan lain, atau periksa CRS-nya.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>there is no usable geometry in {features}. Such features are left out.</source>
<translation>tidak ada geometri yang dapat dipakai pada {features}. Fitur seperti itu dilewati.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>its CRS is in degrees, but its coordinates are not. {cure}</source>
<translation>CRS-nya dalam derajat, tetapi koordinatnya tidak. {cure}</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>there is no CRS, and the coordinates look like degrees. {cure} For GPS it is EPSG:4326.</source>
<translation>tidak ada CRS, dan koordinatnya tampak seperti derajat. {cure} Untuk GPS, CRS-nya EPSG:4326.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>there is no CRS, so the coordinates cannot be matched with the other layers. {cure}</source>
<translation>tidak ada CRS, sehingga koordinatnya tidak dapat dicocokkan dengan lapisan lain. {cure}</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>there is no CRS, so the coordinates are assumed to be in {crs}.</source>
<translation>tidak ada CRS, sehingga koordinatnya diasumsikan dalam {crs}.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>there is no CRS, so the coordinates are assumed to be metres.</source>
<translation>tidak ada CRS, sehingga koordinatnya diasumsikan dalam meter.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>the position is far from all the rest in {features}.</source>
<translation>posisi pada {features} jauh dari semua posisi lainnya.</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>a CRS of its own</source>
<translation>CRS khusus</translation>
</message>
<message>
<location filename="../../layers/positions.py" />
<source>the latitudes are beyond 90°, so x and y seem swapped. Run “Swap X and Y coordinates” on it first.</source>
<translation>nilai lintangnya melebihi 90°, sehingga x dan y tampaknya tertukar. Jalankan dahulu “Tukar koordinat X dan Y” (Swap X and Y coordinates) pada lapisan ini.</translation>
</message>
<message>
<location filename="../../layers/tables/locating.py" />
<source>positions are read from {columns}.</source>
<translation>posisi dibaca dari {columns}.</translation>
</message>
<message>
<location filename="../../layers/tables/locating.py" />
<source>the positions in {columns} have no CRS that puts them near {other}. Set {parameter}_CRS to theirs.</source>
<translation>tidak ditemukan CRS yang menempatkan posisi dalam {columns} di dekat {other}. Isi {parameter}_CRS dengan CRS posisi tersebut.</translation>
</message>
<message>
<location filename="../../layers/tables/locating.py" />
<source>it is not clear whether the {x} or the {y} comes first in “{column}”. Set {name} to “{one}” or to “{other}”.</source>
<translation>tidak jelas apakah {x} atau {y} yang ditulis lebih dahulu dalam “{column}”. Isi {name} dengan “{one}” atau “{other}”.</translation>
</message>
<message>
<location filename="../../layers/tables/locating.py" />
<source>a geometry has collections more than {n} deep, which is the limit. Remove that row.</source>
<translation>ada geometri dengan koleksi bersarang yang melebihi batas {n} tingkat. Hapus baris itu.</translation>
</message>
<message>
<location filename="../../layers/tables/locating.py" />
<source>longitude</source>
<translation>bujur</translation>
</message>
<message>
<location filename="../../layers/tables/locating.py" />
<source>easting</source>
<translation>koordinat timur</translation>
</message>
<message>
<location filename="../../layers/tables/locating.py" />
<source>latitude</source>
<translation>lintang</translation>
</message>
<message>
<location filename="../../layers/tables/locating.py" />
<source>northing</source>
<translation>koordinat utara</translation>
</message>
<message>
<location filename="../../layers/tables/position_columns.py" />
<source>there are no positions in “{wanted}”. Set {parameter} to two columns, for x and for y, or to one that holds both.</source>
<translation>tidak ada posisi dalam “{wanted}”. Isi {parameter} dengan dua kolom, untuk x dan y, atau dengan satu kolom yang memuat keduanya.</translation>
</message>
<message>
<location filename="../../layers/tables/position_columns.py" />
<source>“{name}” mixes several CRS (EPSG {codes}). Bring all rows into one.</source>
<translation>“{name}” mencampur beberapa CRS (EPSG {codes}). Samakan CRS semua baris.</translation>
</message>
<message>
<location filename="../../layers/tables/table_file.py" />
<source>{file} holds {size} MB when it is unpacked, and the limit for such a file is {most} MB. Remove the rows and columns that are not needed, or save it as a GeoPackage.</source>
<translation>{file} berukuran {size} MB setelah diekstrak, sedangkan batas untuk berkas seperti ini {most} MB. Hapus baris dan kolom yang tidak diperlukan, atau simpan sebagai GeoPackage.</translation>
</message>
<message>
<location filename="../../layers/tables/table_file.py" />
<source>these lines are not data, and are not used: “{text}”.</source>
<translation>baris berikut bukan data dan tidak dipakai: “{text}”.</translation>
</message>
<message>
<location filename="../../layers/tables/table_file.py" />
<source>some letters are garbled. Choose the file's encoding in the layer's properties, or give it by its path.</source>
<translation>sebagian huruf tampil rusak. Pilih pengodean berkas di properti lapisan, atau berikan berkas itu melalui jalurnya.</translation>
</message>
<message>
<location filename="../../layers/tables/table_file.py" />
<source>{file} is read as {encoding}. If its letters look wrong, set ENCODING.</source>
<translation>{file} dibaca sebagai {encoding}. Jika hurufnya tampak salah, isi ENCODING.</translation>
</message>
<message>
<location filename="../../layers/tables/table_file.py" />
<source>row {row} of the file has more cells than the header, or a quote that never closes. Put quotes around cells that contain the separator.</source>
<translation>baris {row} dalam berkas memiliki lebih banyak sel daripada baris judul, atau tanda petik yang tidak ditutup. Apit sel yang berisi tanda pemisah dengan tanda petik.</translation>
</message>
<message>
<location filename="../../layers/tables/table_file.py" />
<source>the file cannot be read ({why}).</source>
<translation>berkas tidak dapat dibaca ({why}).</translation>
</message>
<message>
<location filename="../../layers/tables/table_file.py" />
<source>{file} has no such sheet, or is no spreadsheet.</source>
<translation>{file} tidak memiliki lembar tersebut, atau bukan berkas lembar kerja.</translation>
</message>
<message>
<location filename="../../layers/tables/table_file.py" />
<source>{file}: reading the first sheet, “{sheet}”.</source>
<translation>{file}: membaca lembar pertama, “{sheet}”.</translation>
</message>
<message>
<location filename="../../layers/ticks.py" />
<source>{fields} {n:holds|hold} “{words}”, which may mean yes or no. Set YES_WORDS to the word for yes, or correct the table: yes, X or 1; or no, 0 or nothing.</source>
<translation>{fields} berisi “{words}”, yang dapat berarti ya atau tidak. Isi YES_WORDS dengan kata untuk ya, atau perbaiki tabelnya: ya, X, atau 1; atau tidak, 0, atau kosong.</translation>
</message>
<message>
<location filename="../../layers/ticks.py" />
<source>the ticks say neither yes nor no in {features}. That counts as no.</source>
<translation>tandanya tidak menyatakan ya ataupun tidak pada {features}. Nilai itu dianggap tidak.</translation>
</message>
<message>
<location filename="../../layers/ticks.py" />
<source>“{word}” means yes</source>
<translation>“{word}” berarti ya</translation>
</message>
<message>
<location filename="../../layers/ticks.py" />
<source>“{word}” means no</source>
<translation>“{word}” berarti tidak</translation>
</message>
<message>
<location filename="../../layers/writing/output_formats.py" />
<source>{name} has more than the {n} rows that a sheet holds. Choose a CSV file.</source>
<translation>{name} melebihi {n} baris yang dapat dimuat satu lembar kerja. Pilih berkas CSV.</translation>
</message>
<message>
<location filename="../../layers/writing/output_formats.py" />
<source>{parameter}: this format cuts long texts short (in {fields}). A GeoPackage keeps them whole.</source>
<translation>{parameter}: format ini memotong teks yang panjang (di {fields}). GeoPackage menyimpannya utuh.</translation>
</message>
<message>
<location filename="../../layers/writing/output_path.py" />
<source>{parameter}: write a table as “plan.gpkg|layername=sites”, with a name of your own.</source>
<translation>{parameter}: tulis tabel sebagai “plan.gpkg|layername=sites”, dengan nama pilihan Anda.</translation>
</message>
<message>
<location filename="../../layers/writing/output_path.py" />
<source>{parameter}: only a GeoPackage takes “|layername=”, and {file} would be replaced whole. Choose a file of its own.</source>
<translation>{parameter}: hanya GeoPackage yang menerima “|layername=”, dan {file} akan tertimpa seluruhnya. Pilih berkas tersendiri.</translation>
</message>
<message>
<location filename="../../layers/writing/output_path.py" />
<source>{parameter} would delete the other layers or sheets of {file}. Choose another file.</source>
<translation>{parameter} akan menghapus lapisan atau lembar lain dalam {file}. Pilih berkas lain.</translation>
</message>
<message>
<location filename="../../layers/writing/output_path.py" />
<source>{parameter} cannot be written: {path} is read-only, or not the right kind of place. Choose another.</source>
<translation>{parameter} tidak dapat ditulis: {path} hanya dapat dibaca, atau bukan tempat yang sesuai. Pilih tempat lain.</translation>
</message>
<message>
<location filename="../../layers/writing/output_path.py" />
<source>{parameter} cannot be written: {path} is locked by another program. Close it there, or choose another file.</source>
<translation>{parameter} tidak dapat ditulis: {path} dikunci oleh program lain. Tutup berkas di program itu, atau pilih berkas lain.</translation>
</message>
<message>
<location filename="../../layers/writing/output_path.py" />
<source>{parameter} cannot be written: {path} is open. Remove its layers from the project, close it in other programs, or choose another file.</source>
<translation>{parameter} tidak dapat ditulis: {path} sedang terbuka. Hapus lapisannya dari proyek, tutup berkas di program lain, atau pilih berkas lain.</translation>
</message>
<message>
<location filename="../../layers/writing/output_path.py" />
<source>{output} would overwrite {path}, which belongs to the input {parameter}. Choose another file; or in a GeoPackage, another table after “|layername=”.</source>
<translation>{output} akan menimpa {path}, yang dipakai oleh masukan {parameter}. Pilih berkas lain; atau, dalam GeoPackage, tabel lain setelah “|layername=”.</translation>
</message>
<message>
<location filename="../../layers/writing/output_path.py" />
<source>{one} and {other} would overwrite each other. Give each its own file.</source>
<translation>{one} dan {other} akan saling menimpa. Berikan berkas tersendiri untuk masing-masing.</translation>
</message>
<message>
<location filename="../../layers/writing/output_writer.py" />
<source>The disk is full: free some space, or choose another place.</source>
<translation>Diska penuh: kosongkan sebagian ruangnya, atau pilih tempat lain.</translation>
</message>
<message>
<location filename="../../layers/writing/output_writer.py" />
<source>it cannot be created</source>
<translation>tidak dapat dibuat</translation>
</message>
<message>
<location filename="../../layers/writing/output_writer.py" />
<source>Close the file in other programs, or choose another place.</source>
<translation>Tutup berkas di program lain, atau pilih tempat lain.</translation>
</message>
<message>
<location filename="../../layers/writing/output_writer.py" />
<source>Choose another place, or another format such as GeoPackage.</source>
<translation>Pilih tempat lain, atau format lain seperti GeoPackage.</translation>
</message>
<message>
<location filename="../../layers/writing/output_writer.py" />
<source>{name} could not be written to {place} ({why}).</source>
<translation>{name} tidak dapat ditulis ke {place} ({why}).</translation>
</message>
<message>
<location filename="../../layers/writing/output_writer.py" />
<source>Some earlier files could not be put back, and lie in {folder}.</source>
<translation>Sebagian berkas sebelumnya tidak dapat dikembalikan dan kini berada di {folder}.</translation>
</message>
<message>
<location filename="../../layers/writing/output_writer.py" />
<source>The earlier files are as they were.</source>
<translation>Berkas sebelumnya tidak berubah.</translation>
</message>
<message>
<location filename="../../layers/writing/output_writer.py" />
<source>it came out incomplete</source>
<translation>hasilnya tidak lengkap</translation>
</message>
<message>
<location filename="../../layers/writing/second_styles.py" />
<source>its style could not be stored</source>
<translation>gayanya tidak dapat disimpan</translation>
</message>
<message>
<location filename="../../reports/counted.py" />
<source>units of “{weight}”</source>
<translation>satuan “{weight}”</translation>
</message>
<message>
<location filename="../../reports/counted.py" />
<source>homes</source>
<translation>rumah</translation>
</message>
<message>
<location filename="../../reports/counted.py" />
<source>households</source>
<translation>rumah tangga</translation>
</message>
<message>
<location filename="../../reports/counted.py" />
<source>residents</source>
<translation>penduduk</translation>
</message>
<message>
<location filename="../../reports/counted.py" />
<source>{who} in {n} {n:home|homes}</source>
<translation>{who} di {n} rumah</translation>
</message>
<message>
<location filename="../../reports/counted.py" />
<source>household</source>
<translation>rumah tangga</translation>
</message>
<message>
<location filename="../../reports/counted.py" />
<source>resident</source>
<translation>penduduk</translation>
</message>
<message>
<location filename="../../reports/html_file.py" />
<source>Made on {date} with Dropsite {version}.</source>
<translation>Dibuat pada {date} dengan Dropsite {version}.</translation>
</message>
<message>
<location filename="../../reports/html_file.py" />
<source>Figures are rounded, so sums can differ slightly.</source>
<translation>Angka dibulatkan, sehingga jumlahnya dapat sedikit berbeda.</translation>
</message>
<message>
<location filename="../../reports/html_file.py" />
<source>Proposed decision</source>
<translation>Usulan keputusan</translation>
</message>
<message>
<location filename="../../reports/html_file.py" />
<source>More follows after the map.</source>
<translation>Lanjutannya ada setelah peta.</translation>
</message>
<message>
<location filename="../../reports/html_file.py" />
<source>What these figures are based on</source>
<translation>Dasar perhitungan</translation>
</message>
<message>
<location filename="../../reports/page.py" />
<source>Only the first {n} of {all} are listed here. The layers and the spreadsheet have the full list.</source>
<translation>Hanya {n} pertama dari {all} yang dicantumkan di sini. Daftar lengkapnya ada di lapisan dan lembar kerja.</translation>
</message>
<message>
<location filename="../../reports/page.py" />
<source>© OpenStreetMap contributors</source>
<translation>© kontributor OpenStreetMap</translation>
</message>
<message>
<location filename="../../reports/page.py" />
<source>Data: {credits}.</source>
<translation>Data: {credits}.</translation>
</message>
<message>
<location filename="../../reports/page.py" />
<source>{amount} units</source>
<translation>{amount} satuan</translation>
</message>
<message>
<location filename="../../reports/page.py" />
<source>{currency} {amount}</source>
<translation>{currency} {amount}</translation>
</message>
<message>
<location filename="../../reports/page.py" />
<source>Appendix: settings and data</source>
<translation>Lampiran: pengaturan dan data</translation>
</message>
<message>
<location filename="../../reports/workbook.py" />
<source>Latitude</source>
<translation>Lintang</translation>
</message>
<message>
<location filename="../../reports/workbook.py" />
<source>Longitude</source>
<translation>Bujur</translation>
</message>
</context>
</TS>
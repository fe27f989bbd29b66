package org.hizir.cli.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.hizir.telemetry.mqtt.BrokerAddress;
import org.hizir.telemetry.mqtt.DeviceCredentials;
import org.hizir.telemetry.mqtt.DeviceLink;
import org.hizir.telemetry.mqtt.Face;
import org.hizir.telemetry.mqtt.Payload;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Puts rows into every table of a running centre, as its users and devices would, and leaves it with work under way but at
 * rest. All people, numbers and places are made up: "uydurma" says so in Turkish.
 */
final class MadeUpCentre implements AutoCloseable {
    static final String FIRST_PASSWORD = "made up for the first start";
    static final String CALLER = "02165550142";
    static final String HOAXER = "02165550199";

    /** Three streets each way, about 400 m apart. */
    static final String MAP = """
            <osm version="0.6" generator="hizir-made-up-town">
              <node id="1" lat="40" lon="29"/><node id="2" lat="40" lon="29.004"/><node id="3" lat="40" lon="29.008"/>
              <node id="4" lat="40.004" lon="29"/><node id="5" lat="40.004" lon="29.004"/><node id="6" lat="40.004" lon="29.008"/>
              <node id="7" lat="40.008" lon="29"/><node id="8" lat="40.008" lon="29.004"/><node id="9" lat="40.008" lon="29.008"/>
              <node id="10" lat="40.005" lon="29.003"><tag k="place" v="neighbourhood"/><tag k="name" v="Söğütlü"/></node>
              <node id="11" lat="39.99" lon="28.99"/><node id="12" lat="39.99" lon="29.02"/>
              <node id="13" lat="40.02" lon="29.02"/><node id="14" lat="40.02" lon="28.99"/>
              <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><tag k="highway" v="primary"/><tag k="name" v="İskele Caddesi"/></way>
              <way id="2"><nd ref="4"/><nd ref="5"/><nd ref="6"/><tag k="highway" v="residential"/><tag k="name" v="Gülbahçe Sokağı"/></way>
              <way id="3"><nd ref="7"/><nd ref="8"/><nd ref="9"/><tag k="highway" v="residential"/><tag k="name" v="Işıklı Sokak"/></way>
              <way id="4"><nd ref="1"/><nd ref="4"/><nd ref="7"/><tag k="highway" v="secondary"/><tag k="name" v="Çarşı Caddesi"/></way>
              <way id="5"><nd ref="2"/><nd ref="5"/><nd ref="8"/><tag k="highway" v="residential"/><tag k="name" v="Şölen Sokağı"/></way>
              <way id="6"><nd ref="3"/><nd ref="6"/><nd ref="9"/><tag k="highway" v="residential"/><tag k="name" v="Öğretmen Sokağı"/></way>
              <way id="7"><nd ref="11"/><nd ref="12"/><nd ref="13"/><nd ref="14"/><nd ref="11"/></way>
              <relation id="1"><member type="way" ref="7" role="outer"/><tag k="type" v="boundary"/>
                <tag k="boundary" v="administrative"/><tag k="admin_level" v="6"/><tag k="name" v="Uydurmaköy"/></relation>
            </osm>
            """;

    private static final String PASSWORD = "uydurma şifre: ığüşöç İĞÜŞÖÇ";
    private static final String LOOPBACK = "127.0.0.1";
    private static final String CORRIDOR = "İskele";
    private static final int DAY_MINUTES = 24 * 60;

    /** Below the ports that a system hands out by itself, so that the test finds it free. */
    private static final int EXCHANGE_PORT = 25_112;

    /** Radio 7 has no fix, and its crew has pressed the emergency switch. docs/radio.md has the layout. */
    private static final String EMERGENCY_FRAME = "4145440000000700000000000000000000000089000001000000000065d2b03838";

    private final Instant start = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    private final Client anyone;
    private final String token;
    private final Client admin;
    private final int sipPort;
    private final int mqttPort;
    private final DatagramSocket exchange;
    private final HttpServer agencies;
    private JsonNode fireEngine;

    MadeUpCentre(int port, int sipPort, int mqttPort) throws IOException {
        this.sipPort = sipPort;
        this.mqttPort = mqttPort;
        exchange = new DatagramSocket(new InetSocketAddress(InetAddress.getLoopbackAddress(), EXCHANGE_PORT));
        agencies = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        agencies.createContext("/", request -> {
            request.sendResponseHeaders(request.getRequestURI().getPath().equals("/police") ? 204 : 503, -1);
            request.close();
        });
        agencies.start();
        anyone = Client.at(port);
        anyone.withToken(anyone.issueToken("admin", FIRST_PASSWORD))
                .put("/session/password", "{current: $, password: $}", FIRST_PASSWORD, PASSWORD);
        token = anyone.issueToken("admin", PASSWORD);
        admin = anyone.withToken(token);
    }

    Client admin() {
        return admin;
    }

    void fill() throws IOException {
        fillRegisters();
        setRules();
        Client crew = addAccounts();
        markTheMap();
        driveAndTrack();
        finishACase(crew);
        enterOlderCases();
        leaveCasesOpen();
        superviseVehicles(crew);
        lightPanels();
        runIncidents();
        plan();
        takeCalls();
        handOverTheShift();
        admin.await("/seals/verification", seals -> seals.get("unsealed").asLong() == 0);
        admin.await(
                "/panels",
                panels -> panels.at("/items/0/display/state").asString("").equals("offline"));
    }

    KeptRelease.Notes describeAt(Instant time) {
        String year = time.atZone(ZoneId.of("Europe/Istanbul")).getYear() + "/";
        long thisYear = admin.get("/missions")
                .get("items")
                .valueStream()
                .filter(mission -> mission.get("protocolNumber").asString().startsWith(year))
                .count();
        return new KeptRelease.Notes(
                time,
                PASSWORD,
                token,
                "A3",
                "made-up-key-A3",
                fireEngine,
                CORRIDOR,
                EXCHANGE_PORT,
                year + (thisYear + 1));
    }

    private void fillRegisters() {
        admin.importTable("stations", """
                id,name,lat,lon
                S1,İskele İstasyonu,40,29
                S2,Işıklı İstasyonu,40.008,29.008
                """);
        admin.importTable("hospitals", """
                id,name,lat,lon,beds,emergency,specialties,equipment
                H1,Uydurma Şifa Hastanesi,40.008,29,120,yes,kardiyoloji;göğüs cerrahisi,anjiyo;tomografi
                H2,Uydurma Çocuk Hastanesi,40,29.008,40,yes,çocuk,küvöz
                """);
        admin.importTable("units", """
                id,name,station,tracker_key,kind,physician
                A1,Söğütlü 1,S1,made-up-key-A1,emergency,yes
                A2,Söğütlü 2,S1,made-up-key-A2,emergency,no
                A3,Işıklı 1,S2,made-up-key-A3,emergency,no
                N1,Nakil Aracı,S2,made-up-key-N1,transport,no
                M1,Komuta Aracı,S2,made-up-key-M1,centre,no
                """);
        admin.importTable(
                "subscribers",
                "phone,name,address,lat,lon\n" + CALLER + ",Şükrü Uydurmaoğlu,Gülbahçe Sokağı 3,40.004,29.002\n");
        admin.importTable("diagnoses", "code,name\nI21.9,Akut miyokard enfarktüsü\nS72.0,Femur boynu kırığı\n");
        admin.importTable("populations", "district,neighbourhood,people\nUydurmaköy,Söğütlü,4200\n");
        admin.put("/staff/K1", "{name: 'Çağrı Uydurmagil', title: 'Acil tıp teknisyeni', phone: '02165550101'}");
        admin.post("/shifts", "{person: 'K1', unit: 'A1', startsAt: $, endsAt: $}", ago(480), ago(-480));
        admin.put("/hospitals/H1/beds", "{type: 'general', free: 12}");
        admin.put("/hospitals/H1/beds", "{type: 'coronary', free: 2}");
        admin.put("/hospitals/H2/diversion", "{reason: 'Tomografi arızalı', minutes: 120}");
        admin.put("/hospitals/H2/condition", "{condition: 'damaged'}");
        admin.post("/hospitals/field", "{id: 'F1', name: 'Çayır Sahra Hastanesi', lat: 40.004, lon: 29.008, beds: 20}");
    }

    /** The limits are so long that nothing falls due while the centre is being read. */
    private void setRules() {
        ObjectNode policy = admin.get("/policy").asObject();
        for (String field : List.copyOf(policy.propertyNames())) {
            if (field.endsWith("Seconds")) {
                policy.put(field, 80_000 + field.length());
            }
        }
        admin.put("/policy", "$", policy.put("speedLimitKmh", 82).put("blockedMessageUri", "sip:engel@" + LOOPBACK));
        admin.put("/privacy/retention", "{recordDays: 7300, callDays: 3650, fixDays: 730}");
        admin.put("/rpm-coding", "$", admin.get("/rpm-coding").asObject().put("verified", true));
        String url = "http://" + LOOPBACK + ":" + agencies.getAddress().getPort();
        admin.put("/partners/police", "{kind: 'police', name: 'Uydurma İlçe Emniyeti', url: $}", url + "/police");
        admin.put("/partners/fire", "{kind: 'fire', name: 'Uydurma İtfaiye', url: $}", url + "/fire");
    }

    private Client addAccounts() {
        admin.post(
                "/users",
                "{username: 'ekip1', name: 'Çağrı Uydurmagil', role: 'crew', unit: 'A1', password: $}",
                PASSWORD);
        admin.post(
                "/users",
                "{username: 'acil', name: 'Şifa Acil', role: 'hospital', hospital: 'H1', password: $}",
                PASSWORD);
        admin.post("/users", "{username: 'hekim', name: 'Dr. Işıl Uydurma', role: 'physician', password: $}", PASSWORD);
        admin.post("/users", "{username: 'eski', role: 'clerk', password: $}", PASSWORD);
        admin.put("/users/eski", "{name: 'Özgür Uydurma', role: 'clerk', disabled: true}");
        anyone.withHeader("X-Requested-With", "hizir").post("/session", "{username: 'hekim', password: $}", PASSWORD);
        return anyone.withToken(anyone.issueToken("ekip1", PASSWORD));
    }

    private void markTheMap() {
        admin.post("/map/names", "{name: 'Çınaraltı Kahvesi', lat: 40.0042, lon: 29.006}");
        admin.post("/map/names", "{name: 'Eski Değirmen Yolu', lat: 40.006, lon: 29.004, street: 'Şölen Sokağı'}");
        admin.post("/map/marks", """
                {kind: 'slowdown', speedKmh: 15, street: 'Öğretmen Sokağı', note: 'Kazı çalışması', endsAt: $,
                 geometry: {type: 'LineString', coordinates: [[29.008, 40], [29.008, 40.004]]}}""", ago(-DAY_MINUTES));
        admin.put("/map/speeds", "{items: [{roadClass: 'street', kmhByHour: $}]}", Collections.nCopies(24, 27));
    }

    /** On two days, as each has a table of its own. One fix comes twice, and one is a leap. */
    private void driveAndTrack() {
        track("A1", 40, 29, ago(2 * DAY_MINUTES));
        track("A1", 40, 29, ago(58));
        track("A1", 40.004, 29, ago(55));
        track("A1", 40.004, 29, ago(55));
        track("A1", 41, 30, ago(54));
        track("A1", 40.004, 29.002, ago(52));
        track("A1", 40.004, 29.002, ago(45));
        track("A1", 40.008, 29, ago(40));
        track("A1", 40, 29, ago(25));
    }

    private void finishACase(Client crew) {
        admin.post("/caller-locations", "{phone: $, aml: 'A\"ML=1;lt=40.00402;lg=29.00203;rd=18;pm=G'}", CALLER);
        long call = idOf(admin.post("/calls", "{phone: $}", CALLER));
        long id = idOf(admin.withHeader("Idempotency-Key", "made-up-1").post("/cases", """
                {reason: 'medical', priority: 'red', phone: $, lat: 40.004, lon: 29.002, address: 'Gülbahçe Sokağı 3',
                 note: 'Göğüs ağrısı, "sıkışıyor" diyor;\\n\\tikinci kat \\\\ zil bozuk', risks: ['elderly', 'chestPain'],
                 forensic: true, call: $, time: $}""", CALLER, call, ago(60)));
        admin.post("/calls/" + call + "/ending", "{outcome: 'newCase', case: $, note: 'Oğlu aradı'}", id);
        String opened = "/cases/" + id;
        admin.post(opened + "/notes", "{kind: 'adviceToCaller', text: 'Hastayı yürütmeyin, kapıyı açık bırakın'}");
        admin.post(opened + "/hazards", "{kind: 'infection', note: 'Öksürük ve ateş'}");
        admin.post(opened + "/notifications", "{partner: 'police', message: 'Kapı açılmıyor'}");
        admin.await("/deliveries", pending -> pending.get("items").isEmpty());

        String mission = "/missions/" + idOf(admin.post(opened + "/missions", "{unit: 'A1', time: $}", ago(59)));
        crew.post(mission + "/acknowledgement", "{time: $}", ago(59));
        crew.post(mission + "/steps", "{step: 'departed', time: $}", ago(58));
        crew.post(mission + "/steps", "{step: 'onScene', time: $}", ago(52));
        crew.post(mission + "/steps", "{step: 'leftScene', hospital: 'H1', time: $}", ago(45));
        long alert = idOf(crew.post(mission + "/pre-alerts", "{summary: '71 yaşında erkek, ST yükselmesi'}"));
        admin.post("/pre-alerts/" + alert + "/acknowledgement", "{}");
        crew.post(mission + "/steps", "{step: 'atHospital', time: $}", ago(40));
        crew.post(mission + "/steps", "{step: 'leftHospital', time: $}", ago(30));
        crew.post(mission + "/steps", "{step: 'atStation', time: $}", ago(25));

        String form = findFormOf(id);
        editForm(form, """
                {name: 'Şükrü Uydurmaoğlu', age: 70, sex: 'male', identityNumber: '10000000146', insurance: 'sgk',
                 homeAddress: 'Gülbahçe Sokağı 3', findings: 'Soğuk terleme', treatment: 'Oksijen, damar yolu',
                 remarks: 'Kızı eşlik etti', diagnoses: ['I21.9'], outcome: 'toHospital', glasgowEye: 4, glasgowVerbal: 5,
                 glasgowMotor: 6, odometerOut: 1200, odometerIn: 1203, plates: ['00 UYD 01'], policeReference: 'UYD-1',
                 policeReportedAt: $, consumables: [{item: 'Şırınga', quantity: 2}],
                 vitals: [{time: $, systolic: 150, diastolic: 95, pulse: 104, respiration: 22, saturation: 93, glucose: 130,
                           temperature: 36.8}]}""", ago(44), ago(50));
        admin.put(form + "/closure", "{}");
        ObjectNode closed = admin.get(form).get("content").asObject();
        admin.patch(form, "{was: $, now: $}", closed, closed.deepCopy().put("age", 71));
    }

    /** One from an earlier year's paper, and one whose patient has since been erased. */
    private void enterOlderCases() {
        enterFromPaper(400 * DAY_MINUTES, "UYD1");
        enterFromPaper(DAY_MINUTES, "UYD2");
        admin.post("/privacy/erasure", "{identity: 'UYD2'}");

        long hoax =
                idOf(admin.post("/cases", "{reason: 'fire', priority: 'yellow', phone: $, address: 'Çarşı'}", HOAXER));
        long mission = idOf(admin.post("/cases/" + hoax + "/missions", "{unit: 'A2'}"));
        admin.post("/missions/" + mission + "/cancellation", "{reason: 'İhbar asılsız çıktı'}");
        admin.post("/cases/" + hoax + "/closure", "{closure: 'falseAlarm', note: 'Çocuklar aramış'}");
    }

    private void enterFromPaper(int minutesAgo, String identity) {
        JsonNode entered = admin.post(
                "/paper-cases",
                """
                {time: $, closure: 'completed',
                 details: {reason: 'injury', priority: 'yellow', lat: 40.008, lon: 29.006, address: 'Işıklı Sokak 8'},
                 missions: [{unit: 'A2', hospital: 'H1', times: {assigned: $, departed: $, onScene: $, leftScene: $,
                   atHospital: $, leftHospital: $, atStation: $}}]}""",
                ago(minutesAgo),
                ago(minutesAgo - 1),
                ago(minutesAgo - 2),
                ago(minutesAgo - 9),
                ago(minutesAgo - 20),
                ago(minutesAgo - 28),
                ago(minutesAgo - 40),
                ago(minutesAgo - 50));
        editForm(findFormOf(idOf(entered)), """
                {name: 'Gülşen Uydurma', otherIdentity: $, age: 83, sex: 'female', diagnoses: ['S72.0'],
                 outcome: 'toHospital', plates: [], consumables: [], vitals: []}""", identity);
    }

    private void leaveCasesOpen() {
        String crash = "{reason: 'trafficAccident', priority: 'green', lat: 40.008, lon: 29.002, note: $}";
        long underWay = idOf(admin.post("/cases", crash, "İki araç çarpıştı"));
        admin.post("/cases/" + idOf(admin.post("/cases", crash, "Aynı kaza")) + "/merger", "{into: $}", underWay);
        String mission = "/missions/" + idOf(admin.post("/cases/" + underWay + "/missions", "{unit: 'A1'}"));
        admin.put(mission + "/route", "{by: 'distance'}");
        admin.post(mission + "/steps", "{step: 'departed'}");
        admin.post(mission + "/steps", "{step: 'onScene'}");
        admin.post(mission + "/steps", "{step: 'leftScene', hospital: 'H1'}");
        track("A1", 40.008, 29.003, Instant.now());

        // A partner that is disabled is not tried again, so this one stays on its way and nothing is sent later.
        admin.post("/cases/" + underWay + "/notifications", "{partner: 'fire', message: 'Sıkışan yok'}");
        admin.await("/deliveries", pending -> pending.at("/items/0/lastError").isString());
        admin.put(
                "/partners/fire",
                "{kind: 'fire', name: 'Uydurma İtfaiye', url: 'http://127.0.0.1:9/', disabled: true}");

        long overdue = idOf(admin.post(
                "/cases",
                "{reason: 'other', priority: 'green', address: 'Şölen Sokağı', time: $}",
                ago(3 * DAY_MINUTES)));
        admin.post("/cases/" + overdue + "/hand-over", "{physician: 'admin'}");
        JsonNode timers = admin.await("/timers", all -> all.at("/items/0/alarm").isObject());
        admin.post(
                "/alarms/" + timers.at("/items/0/alarm/id") + "/acknowledgement", "{note: 'Görüldü, araç bekleniyor'}");

        admin.post(
                "/hazards",
                "{kind: 'violence', lat: 40, lon: 29.006, address: 'İskele Caddesi 9', note: 'Köpeği ısırır'}");
        admin.delete("/hazards/" + idOf(admin.post("/hazards", "{kind: 'fire', lat: 40, lon: 29.002}")));
        String transfer = """
                {dueAt: $, details: {reason: 'transfer', priority: 'green', lat: 40, lon: 29.008, phone: '02165550150',
                 note: 'Diyaliz için', destination: {hospital: 'H1'}}}""";
        admin.post("/bookings", transfer, ago(-5 * DAY_MINUTES));
        admin.post("/bookings/" + idOf(admin.post("/bookings", transfer, ago(-6 * DAY_MINUTES))) + "/case", "{}");
    }

    private void superviseVehicles(Client crew) {
        long message = idOf(admin.post("/messages", "{unit: 'A1', text: 'Çarşı girişi kapalı'}"));
        crew.post("/messages/" + message + "/receipts", "{state: 'read'}");
        crew.post("/messages", "{text: 'Anlaşıldı'}");

        String trip = "/trips/" + idOf(admin.post("/trips", "{unit: 'N1', purpose: 'fuel', note: 'Depo boş'}"));
        admin.post(trip + "/decision", "{approved: true}");
        admin.post(trip + "/return", "{}");
        admin.post("/trips", "{unit: 'N1', purpose: 'repair'}");
        admin.put("/units/M1/duty", "{duty: 'brokenDown', reason: 'Akü bitmiş'}");

        JsonNode pressed = crew.post("/units/A1/emergency", "{}");
        admin.post("/vehicle-alarms/" + pressed.at("/items/0/id") + "/clearance", "{note: 'Yanlışlıkla basılmış'}");
        admin.put("/units/A2/radio", "{radioId: 7}");
        admin.post("/radio/relays", "{time: $, heard: [{time: $, frame: $}]}", start, start, EMERGENCY_FRAME);
    }

    /** A fire engine lights P1. P2 is never heard from, so its notice raises an alarm. */
    private void lightPanels() {
        admin.put("/panel-settings", "{mode: 'radius', leadSeconds: 45, warnings: false}");
        admin.put("/corridors/" + CORRIDOR, "{geometry: {type: 'LineString', coordinates: [[29, 40], [29.008, 40]]}}");
        admin.post(
                "/panels",
                "{id: 'P1', lat: 40, lon: 29.004, bearing: 90, routes: [$], radiusKm: 0.3, displaySeconds: 5}",
                CORRIDOR);
        admin.post("/panels", "{id: 'P2', lat: 40.004, lon: 29.007}");
        admin.put("/devices/panel/P2", "{}");
        admin.put("/panels/P2/notice", "{face: 'test', seconds: 86400}");
        fireEngine = admin.put("/devices/fire/F7", "{}");
        try (DeviceLink panel = connect(admin.put("/devices/panel/P1", "{}"));
                DeviceLink engine = connect(fireEngine)) {
            // The centre takes a moment to learn of new credentials, so each of these is said until it shows.
            admin.await("/broker", broker -> {
                panel.send(new Payload.GetRoutes());
                return broker.toString().contains("malformed");
            });
            admin.await("/lightings?panel=P1", lightings -> {
                engine.send(new Payload.SetRoute(CORRIDOR));
                engine.send(new Payload.SendAmbulanceLocation(Instant.now(), 40.0, 29.003, 50.0, 90.0));
                panel.send(new Payload.PanelStatus(Face.fire, null));
                return lightings.at("/items/0/confirmedAt").isString();
            });
            admin.await(
                    "/lightings?panel=P1",
                    lightings -> lightings.at("/items/0/darkAt").isString());
            admin.await("/panels", panels -> {
                panel.send(new Payload.PanelStatus(Face.dark, null));
                return panels.at("/items/0/display/state").asString("").equals("dark");
            });
        }
    }

    private DeviceLink connect(JsonNode issued) {
        DeviceLink link = new DeviceLink(
                BrokerAddress.parse("The broker", "mqtt://" + LOOPBACK + ":" + mqttPort),
                JsonMapper.shared().treeToValue(issued, DeviceCredentials.class),
                heard -> {},
                trouble -> {});
        link.open();
        return link;
    }

    /** The tag of the closed incident is used again in the open one. */
    private void runIncidents() {
        String over = "/incidents/" + idOf(admin.post("/incidents", "{name: 'Uydurma yangın', lat: 40, lon: 29.006}"));
        admin.post(over + "/casualties", "{tag: 'UYD-1', start: {walking: true}, name: 'Ömer Uydurma'}");
        admin.post("/scans", "{tag: 'UYD-1', hospital: 'H1'}");
        admin.put(over + "/closure", "{}");

        JsonNode opened = admin.post("/incidents", "{name: 'Uydurma göçük', lat: 40.004, lon: 29.004}");
        String incident = "/incidents/" + idOf(opened);
        admin.put(incident + "/rules", "{rule: 'saveMost', carryT3: true}");
        String mission = "/missions/" + idOf(admin.post("/cases/" + opened.get("case") + "/missions", "{unit: 'A2'}"));
        admin.post(mission + "/steps", "{step: 'departed'}");
        admin.post(mission + "/steps", "{step: 'onScene'}");
        admin.put(incident + "/commander", "{unit: 'A2'}");
        long point = idOf(admin.post(incident + "/points", "{name: 'Okul bahçesi', lat: 40.004, lon: 29.005}"));
        admin.post(incident + "/casualties", """
                {tag: 'UYD-1', breaths: 32, pulse: 130, motor: 'withdraws', point: $, name: 'İpek Uydurma',
                 features: 'Kırmızı kazaklı, gözlüklü'}""", point);
        admin.post(incident + "/casualties", "{tag: 'UYD-2', rpm: 10, lat: 40.004, lon: 29.003}");
        admin.post(incident + "/casualties", "{tag: 'UYD-2', override: 'T1'}");
        admin.post(incident + "/casualties", "{tag: 'UYD-3', deathConfirmed: true}");
        admin.post("/scans", "{tag: 'UYD-3', morgue: 'Uydurmaköy morgu'}");
        admin.post("/scans", "{tag: 'UYD-4', point: $}", point);
        admin.post("/scans", "{tag: 'UYD-2', hospital: 'H1'}");
        JsonNode fetching = admin.post(incident + "/transports", "{tag: 'UYD-1', unit: 'A3', hospital: 'F1'}");
        admin.post("/missions/" + idOf(fetching) + "/cancellation", "{reason: 'Yol kapalı'}");
    }

    /** Each model keeps results of its own shape. */
    private void plan() {
        List<Map<String, String>> files = List.of(
                file("areas.csv", "id,name,lat,lon,population\nB,Söğütlü,40.004,29.004,400"),
                file("hospitals.csv", "id,name,lat,lon,beds,capacity\nH,Uydurma Şifa,40.008,29,20,5"),
                file("sites.csv", "id,name,lat,lon,capacity,cost\nF,Çayır,40.004,29.008,20,5"),
                file("stations.csv", "id,name,lat,lon\nS,İskele,40,29"),
                file("scenarios.csv", """
                        id,probability,t1_percent,t2_percent,t3_percent,road_damage_percent,hospital_damage_percent
                        D,1,1,1,1,10,10"""));
        long region = idOf(admin.post("/regions", "{name: 'Uydurmaköy', files: $}", files));
        String run = "{region: $, model: $, parameters: $}";
        admin.post("/runs", run, region, "sites", Map.of("alpha", "0.5"));
        admin.post("/runs", run, region, "ambulances", Map.of("plans", "2", "fleet", "2", "maxExtra", "2"));
        admin.post("/runs", run, region, "simulate", Map.of("replications", "2", "casualties", "20", "fleets", "1,2"));
        admin.await(
                "/runs",
                runs -> runs.get("items")
                        .valueStream()
                        .allMatch(each -> each.get("state").asString().equals("finished")));
    }

    /** The one desk is left talking, so the last call stays in the queue, and its INVITE stays unanswered. */
    private void takeCalls() throws IOException {
        admin.post("/calls", "{phone: $, time: $, outcome: 'hoax', note: 'Gülüşmeler'}", HOAXER, ago(90));
        admin.post("/callers/" + HOAXER + "/blocks", "{reason: 'Üst üste asılsız ihbar', minutes: 1440}");
        admin.put("/desk", "{ready: false, sipUri: 'sip:masa1@127.0.0.1', takesCalls: true}");
        admin.post("/calls", "{phone: '02165550160'}");
        sendSip("INVITE", "made-up-1", "02165550170");
        sendSip("CANCEL", "made-up-1", "02165550170");
        admin.await("/calls?list=callBack", missed -> !missed.get("items").isEmpty());
        sendSip("ACK", "made-up-1", "02165550170");
        sendSip("INVITE", "made-up-2", "02165550180");
        admin.await("/calls?list=live", live -> live.get("items").size() == 2);
    }

    private void sendSip(String method, String callId, String caller) throws IOException {
        byte[] request = String.join(
                        "\r\n",
                        method + " sip:112@" + LOOPBACK + " SIP/2.0",
                        "Via: SIP/2.0/UDP " + LOOPBACK + ":" + EXCHANGE_PORT + ";branch=z9hG4bK" + callId,
                        "From: <sip:" + caller + "@" + LOOPBACK + ";user=phone>;tag=1",
                        "To: <sip:112@" + LOOPBACK + ">",
                        "Call-ID: " + callId,
                        "CSeq: 1 " + method,
                        "X-Recording: " + callId + ".wav",
                        "Max-Forwards: 70",
                        "Content-Length: 0",
                        "\r\n")
                .getBytes(UTF_8);
        exchange.send(new DatagramPacket(
                request, request.length, new InetSocketAddress(InetAddress.getLoopbackAddress(), sipPort)));
    }

    private void handOverTheShift() {
        long handover = idOf(admin.post("/handovers", "{note: 'Göçük sürüyor, komuta aracı arızalı'}"));
        anyone.withToken(anyone.issueToken("hekim", PASSWORD)).post("/handovers/" + handover + "/acceptance", "{}");
    }

    private void track(String unit, double lat, double lon, Instant time) {
        anyone.download("/track?id=made-up-key-" + unit + "&lat=" + lat + "&lon=" + lon
                + "&speed=12.5&bearing=90&timestamp=" + time.getEpochSecond());
    }

    private String findFormOf(long caseId) {
        return "/forms/" + admin.get("/forms?case=" + caseId).at("/items/0/id");
    }

    private void editForm(String form, String content, Object... values) {
        admin.patch(
                form, "{was: {diagnoses: [], plates: [], consumables: [], vitals: []}, now: " + content + "}", values);
    }

    private Instant ago(int minutes) {
        return start.minus(Duration.ofMinutes(minutes));
    }

    private static Map<String, String> file(String name, String text) {
        return Map.of("name", name, "base64", Base64.getEncoder().encodeToString(text.getBytes(UTF_8)));
    }

    private static long idOf(JsonNode made) {
        return made.get("id").asLong();
    }

    @Override
    public void close() {
        agencies.stop(0);
        exchange.close();
    }
}

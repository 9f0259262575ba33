# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-dodecene
model: tait
version: 2
software: sonotherm 0.2.0
origins: [published, estimated, reconstructed]
predicted: null
notes: []
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 657.53, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [702.8328158278861, -49.44041439686966, -1.1697068830796231]
  C: {unit: '1', values: 0.0871037885967455}
  b:
    unit: MPa
    values: [-88.14753828089418, 77.65154639783823, 1.1377059615369172]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 751.103523342, alpha_p_1_K: 0.000964754865894, kappa_T_1_MPa: 0.00101601946717}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 652.222694548, alpha_p_1_K: 0.00122138151222, kappa_T_1_MPa: 0.00268418774619}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 745.187654906, alpha_p_1_K: 0.000758895804016, kappa_T_1_MPa: 0.000886131823648}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 805.293341991, alpha_p_1_K: 0.000618349806155, kappa_T_1_MPa: 0.000503085936788}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 743.226866426, alpha_p_1_K: 0.000565133903508, kappa_T_1_MPa: 0.000749956848438}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.0002762, bias_pct: -1.365e-06, rms_pct: 0.0003843,
    max_abs_pct: 0.002008}
checks: {}
selection: []
sources:
- source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:a11f8a5fad53a33b565651da869f3610afbc478c3052e841d71edcc65aebc26c
  u_pct: 0.5
  u_stated: true
  bias_pct: -4.138e-09
  scatter_pct: 0.00414
  discordant: false
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:a42d34efecd4dda811d9498587e9b5c6973de4f856faa457101b77049a356d0d
  u_pct: 0.2
  u_stated: true
  bias_pct: 6.548e-15
  scatter_pct: 4.197e-05
  discordant: false
- source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:c99631b64f50a82883618ccd7144c068511d501d89cd9305275aab3f14286257
  u_pct: 3.0
  u_stated: true
  bias_pct: -4.875e-15
  scatter_pct: 9.023e-05
  discordant: false
left_out: []
built_on:
- {ref: 1-dodecene/surface@2, digest: 'sha256:1468f9aa3aa3eb14a0d12095334e2ae37d7a1420c19796af17fc475b2a4754c7'}
- {ref: 1-dodecene/isobar@1, digest: 'sha256:35c3680129a79f1d39ff1fbc65c05b70071524d519efc3ace9ae0b0ab45ad48c'}
substance:
  critical_temperature_K: {value: 657.53, source: config}
settings:
  tait: {parent: surface, variable: Tc/T, degree: null, T_max_K: null, C: null}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals: []
  rival_weights: []
  misfit:
    scales: {T_ref: 368.15, T_scale: 65.0, q_ref: 4.462328, q_scale: 0.548307, p_shift: 50.0}
    tables:
    - - [1.617e-07, 2.648e-07, 5.544e-07, 5.787e-07, -4.35e-08, -1.441e-07, 2.65e-08]
      - [-5.925e-07, -2.045e-06, -1.1589e-06, 3.55e-07, -2.167e-07, -2.378e-07, 3.95e-08]
      - [7.818e-07, 1.1028e-06, 8.977e-07, 6.921e-07, 3.6e-09, -8.81e-08, 2.32e-08]
      - [-3.2445e-06, -4.2127e-06, -1.2525e-06, -2.843e-07, -2.85e-08, -1.9e-08, 9.2e-09]
      - [1.5538e-06, 1.0704e-06, -4.706e-07, 1.06e-08, -7.0e-09, -2.6e-09, 2.2e-09]
      - [3.544e-07, -7.8e-09, -2.842e-07, 6.98e-08, -7.8e-09, 7.0e-10, 3.0e-10]
      - [3.485e-07, 2.243e-07, -9.61e-08, 2.13e-08, -5.8e-09, 1.0e-09, -1.0e-10]
      - [8.57e-08, 6.93e-08, -8.8e-09, 4.9e-09, -2.1e-09, 5.0e-10, -1.0e-10]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [-1.7169162780522937e-06, 1.5130125166577309e-06, -1.341305235054501e-06, 0.0004179769056407784, 0.20863541850119968,
      -0.19725459146772403, -0.019103613877317842]
    - [3.6680428369374086e-06, -1.5643129747608368e-05, -3.0600651084092653e-06, -7.809492913162766e-05, 0.161155108619732,
      -0.4619974457033334, 0.19409185791726338]
    - [1.5365986428018852e-07, 8.905428418635032e-06, 2.7073602929415386e-06, 0.0001402410032103172, -0.2180049867216143,
      0.20050741364192767, 0.005508738995235692]
    choice_of_form:
    - [1.2826834381345412e-05, -1.4793937592293003e-07, -3.320915448323986e-05, -2.1474588676910913e-08, 0.03217699393359609,
      -0.03739623899333084, 0.010790484219620037]
    density_kg_m3:
    - [-1.2812180049103028, 0.18398564250665403, -0.004484999886206627, 3.403094968840185e-05, 0.0363623891647293,
      -0.026483399120862366, -0.011303989998614615]
    - [0.5782614410802694, 0.16728122507234244, -0.015624876312018789, -0.00014854071953443197, -0.14564262559840543,
      0.1497738454864402, -0.029940762018976188]
    cp_J_kgK:
    - [2.5600915389987127e-06, -3.1048499785397775e-07, 9.203428781434412e-06, 0.0001396892964577924, 0.7457516774062022,
      -0.6801303430238954, 0.09131570006942971]
    - [-7.020730158013287e-07, 5.423667873720872e-06, -9.579859798694349e-07, 2.2193262944214138e-05, -0.303293237566743,
      0.4802717291362509, -0.16692336063033653]
digest: sha256:352d46378dce671256a74488190ce6252ad1fc337b2cea3e0d345b6086b605bd

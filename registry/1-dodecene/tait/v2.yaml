# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-dodecene
model: tait
version: 2
software: sonotherm 0.1.0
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
  C: {unit: '1', values: 0.08710378859678534}
  b:
    unit: MPa
    values: [-88.14753828465096, 77.65154640198826, 1.1377059604235742]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 751.103523342, alpha_p_1_K: 0.000964754865894, kappa_T_1_MPa: 0.00101601946717}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 652.222694548, alpha_p_1_K: 0.00122138151222, kappa_T_1_MPa: 0.00268418774619}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 745.187654906, alpha_p_1_K: 0.000758895804016, kappa_T_1_MPa: 0.000886131823648}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 805.293341991, alpha_p_1_K: 0.000618349806157, kappa_T_1_MPa: 0.000503085936789}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 743.226866426, alpha_p_1_K: 0.0005651339035, kappa_T_1_MPa: 0.000749956848439}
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
- {ref: 1-dodecene/surface@2, digest: 'sha256:45ecde6c52da65de25f9fb4d6341ccf3f35015b5466ff19711128ec565f57b5e'}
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
    - [-1.7169162262839773e-06, 1.5130124612926117e-06, -1.3413055092824096e-06, 0.00041797690564094334, 0.20863541852634357,
      -0.19725459149491748, -0.019103613870228586]
    - [-3.668042835436479e-06, 1.5643129750580664e-05, 3.0600651004991414e-06, 7.809492913161324e-05, -0.16115510862371438,
      0.4619974457077938, -0.1940918579185069]
    - [-1.536598659429775e-07, -8.90542842022913e-06, -2.707360283527417e-06, -0.00014024100321047075, 0.21800498673206486,
      -0.20050741365349836, -0.005508738992141267]
    choice_of_form:
    - [-1.282657058956968e-05, 1.4703649219504731e-07, 3.320810915381139e-05, 2.1466027171184208e-08, -0.0321758132922628,
      0.03739485567040813, -0.010790084000019913]
    density_kg_m3:
    - [-1.2812180049103108, 0.18398564250668378, -0.004484999886160379, 3.403094968885912e-05, 0.03636238914893825,
      -0.026483399101904725, -0.011303990004138323]
    - [-0.5782614410802719, -0.1672812250722454, 0.015624876312005388, 0.00014854071953453692, 0.14564262561285934,
      -0.1497738455030608, 0.02994076202371193]
    cp_J_kgK:
    - [2.5600924379150127e-06, -3.1048579864038547e-07, 9.203423875598122e-06, 0.00013968929645685898, 0.7457516775939564,
      -0.6801303432470226, 0.09131570013486016]
    - [7.020721190075429e-07, -5.423668205523188e-06, 9.579908970796002e-07, -2.2193262934498277e-05, 0.30329323775090383,
      -0.48027172934647716, 0.16692336069276006]
digest: sha256:813b7e016fe177bd3006d0e78b5d5fdff0701eec9fc9a000975ffd211bd6896c

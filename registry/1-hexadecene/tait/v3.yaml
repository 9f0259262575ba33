# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-hexadecene
model: tait
version: 3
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
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 720.66, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [729.4260363683316, -45.49441416464489, -0.7074802646767602]
  C: {unit: '1', values: 0.08630340951174281}
  b:
    unit: MPa
    values: [-92.4023099589427, 80.72915718828908, -0.25938550530469356]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 774.212970268, alpha_p_1_K: 0.000875915886953, kappa_T_1_MPa: 0.000879351930771}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 683.224141939, alpha_p_1_K: 0.0010562897932, kappa_T_1_MPa: 0.00208997138802}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 767.297767447, alpha_p_1_K: 0.000700635902028, kappa_T_1_MPa: 0.00079161415013}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 824.147627898, alpha_p_1_K: 0.000581561549097, kappa_T_1_MPa: 0.000463884756856}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 764.320743192, alpha_p_1_K: 0.000548811127932, kappa_T_1_MPa: 0.000683791914196}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.000369, bias_pct: -4.295e-06, rms_pct: 0.0005134,
    max_abs_pct: 0.002466}
checks: {}
selection: []
sources:
- source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:2705471f39b6c6606e48444d728d7669b49d93e6851bb797d0d0782dfa750b77
  u_pct: 0.5
  u_stated: true
  bias_pct: -2.04e-08
  scatter_pct: 0.005237
  discordant: false
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:217c849b9373147ca32974db861e3e88e74ed513448a2fb970026fc510a27179
  u_pct: 0.1
  u_stated: true
  bias_pct: 7.07e-15
  scatter_pct: 3.394e-05
  discordant: false
- source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:e60600362524dcd48a8b313b3c1ab6df249576a8997439cc5fbd9d45903f0e08
  u_pct: 3.0
  u_stated: true
  bias_pct: 8.45e-15
  scatter_pct: 0.0001031
  discordant: false
left_out: []
built_on:
- {ref: 1-hexadecene/surface@3, digest: 'sha256:1b989f3487f8e24fb977395147ff3b1889593d784673a3e0dfa7c9c51e91dcc6'}
- {ref: 1-hexadecene/isobar@2, digest: 'sha256:65f33a5ff8630a3fbdccd01d8726ef0415b8874bb84678ceec9a1ff9765c8765'}
substance:
  critical_temperature_K: {value: 720.66, source: config}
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
    - - [1.134e-07, 3.254e-07, 5.533e-07, 4.12e-07, 1.85e-08, -4.33e-08, 8.9e-09]
      - [-7.645e-07, -2.5048e-06, -1.526e-06, 1.651e-07, -1.602e-07, -1.011e-07, 9.7e-09]
      - [9.533e-07, 1.2839e-06, 9.298e-07, 6.303e-07, -1.09e-08, -3.56e-08, 6.3e-09]
      - [-3.7808e-06, -5.2716e-06, -1.5505e-06, -7.32e-08, -2.24e-08, -6.1e-09, 2.8e-09]
      - [2.9853e-06, 2.2701e-06, -6.948e-07, 1.55e-08, -6.0e-09, -4.0e-10, 6.0e-10]
      - [6.534e-07, 3.549e-07, -2.515e-07, 4.27e-08, -4.2e-09, 2.0e-10, 1.0e-10]
      - [1.636e-07, 8.96e-08, -5.65e-08, 1.45e-08, -2.7e-09, 3.0e-10, -0.0]
      - [3.32e-08, 2.19e-08, -7.3e-09, 2.9e-09, -9.0e-10, 2.0e-10, -0.0]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [1.05921319573475e-06, -3.5339503287782165e-07, -2.5499269301969657e-06, 0.0007467495417572422, 0.30696765072142373,
      -0.11407495199956906, 0.0030751811399515713]
    - [2.1655494888720664e-06, -3.654113425703821e-05, 1.834485222993927e-07, -0.001007287635746051, 0.5608650456643458,
      -2.0781260039527174, 0.6262197721887631]
    - [-1.8114810155314257e-05, 2.449373995276314e-05, 1.1480356885410839e-05, -0.0007469074038944247, 0.652778959172714,
      -0.07927502733672599, -0.3764148583129298]
    - [-1.0676921658814051e-05, 8.455086677382728e-05, -1.0827325177249763e-05, -8.423499953735625e-05, -9.445021608187156,
      9.89776569515565, -2.587874034698842]
    - [-2.243000480688593e-05, 9.151416110212785e-05, 3.2091746446990205e-05, -0.0001704776621120006, 1.8458994872243382,
      -2.07389624014728, 0.5311047636666334]
    - [-1.6558730640224303e-05, 2.1233424504906018e-05, -3.853563195718973e-06, 8.864538934859235e-05, 0.2836742334648272,
      -0.3245878514172649, 0.11460720870999692]
    - [6.27902460111649e-06, -1.1794812535150251e-05, -1.6521474483975473e-05, -9.114585777070004e-07, -0.007938516281626277,
      -0.00836660178668883, 0.005939573974090083]
    choice_of_form:
    - [-9.939312740050925e-06, 6.279388591381155e-08, 2.57539632700592e-05, 1.8843634450476426e-08, -0.032180313260559756,
      0.03392658678474104, -0.008879020996682524]
    density_kg_m3:
    - [-0.13166424991549747, 0.48176299338384887, -0.16693707822089102, -0.0002637790145301659, -0.22536329526368776,
      -0.19267267539537372, 0.15578549283579335]
    - [0.7286868272695445, 0.05023496730019944, -0.0815160788560029, -0.00011209203668421605, -0.10849963616874371,
      -0.12587259310223203, 0.09966720105790633]
    - [0.02427101272013244, -0.2280029767990777, -0.28354306806367513, 6.378365646009811e-05, -0.02515153531665222,
      -0.9002560335051105, 0.4621938774216954]
    cp_J_kgK:
    - [2.283006818834546e-06, 2.4714629970959658e-06, 5.254560712333507e-06, 0.00015023423855402767, 0.46135834956821353,
      -0.23669716275137218, -0.042689078004907115]
    - [-5.037925419862322e-06, 2.285427661512447e-05, 1.2551904496125406e-06, 7.694564826193024e-05, -1.5847249171591185,
      2.251286640549063, -0.7091095536006072]
    - [6.488602280823818e-06, -2.5660439215354314e-05, -3.378934372494693e-06, 3.0498808379691482e-05, 4.288043608966188,
      -4.46535969445492, 1.1588318676669145]
digest: sha256:4cfc5107c36996deec1d16d3f824522604d53142277bb398edbc9a76a80114b0

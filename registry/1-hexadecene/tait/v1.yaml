# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-hexadecene
model: tait
version: 1
software: sonotherm 0.1.0
origins: [published, estimated, reconstructed]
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
    values: [729.4260363683317, -45.49441416464489, -0.7074802646767503]
  C: {unit: '1', values: 0.086186591796284}
  b:
    unit: MPa
    values: [-92.7114120991169, 80.96187151485461, -0.32563563924454386]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 774.212970268, alpha_p_1_K: 0.000875915886953, kappa_T_1_MPa: 0.000879328931032}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 683.224141939, alpha_p_1_K: 0.0010562897932, kappa_T_1_MPa: 0.00209247870371}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 767.294189299, alpha_p_1_K: 0.000700401651588, kappa_T_1_MPa: 0.000791280142888}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 824.126359604, alpha_p_1_K: 0.00058168790093, kappa_T_1_MPa: 0.000463549843326}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 764.331132771, alpha_p_1_K: 0.000547738079252, kappa_T_1_MPa: 0.000683385332006}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.0004499, bias_pct: -1.411e-05, rms_pct: 0.0005925,
    max_abs_pct: 0.001985}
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
  bias_pct: -9.812e-06
  scatter_pct: 0.03565
  discordant: false
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:217c849b9373147ca32974db861e3e88e74ed513448a2fb970026fc510a27179
  u_pct: 0.1
  u_stated: true
  bias_pct: -8.79e-15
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
  bias_pct: 1.594e-10
  scatter_pct: 0.0001031
  discordant: false
left_out: []
built_on:
- {ref: 1-hexadecene/surface@1, digest: 'sha256:bfb1232d058bc8c15ac8465554d085089b090ac9fabbe096f0dde84b74c5cc6f'}
- {ref: 1-hexadecene/isobar@1, digest: 'sha256:6652c9fb49366dd5c2ed022aa64e1e01224167fd4fc4086d68f6ecabf02c4b8c'}
substance:
  critical_temperature_K: {value: 720.66, source: config}
settings:
  tait: {variable: Tc/T, degree: null}
uncertainty:
  relative_lack_of_fit: {density_kg_m3: 5.9252232395000295e-06, kappa_T_1_MPa: 0.0006667582056122183}
  absolute_lack_of_fit: {alpha_p_1_K: 4.800837707874296e-07}
  rivals: []
  covariance_factors:
    speed_of_sound_m_s:
    - [-2.4346423348538217e-08, -2.0824158724196434e-08, 1.7194418495616523e-08, 2.854659767659648e-05, 0.4103478388848978,
      -0.6731437874207402, 0.2524240150890181]
    - [0.0, -1.83988815925163e-07, 3.42935997142497e-08, -0.00046070168699929333, -0.2509974128948175, 0.22538732303259268,
      0.004158678371077668]
    - [0.0, 0.0, -3.293204266418747e-08, 3.926379376173333e-05, 0.5768932520584162, -0.48336683467305164, 0.12019733352141437]
    - [0.0, 0.0, 0.0, -0.00013316141243605874, 0.783239807976944, -0.8831074256332226, 0.1939741668523696]
    - [0.0, 0.0, 0.0, 0.0, -0.4744087445257696, 0.4318062776787105, -0.10070464808039839]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.13229807133476518, -0.05646019317948495]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.005736545583217098]
    density_kg_m3:
    - [0.7075565182836705, -0.0729179772804307, 0.0011114679368805338, -3.209414882677413e-05, -0.031489970928471764,
      0.02714156225898723, 0.0016706404118463343]
    - [0.17727381008379245, 0.10384484987721318, -0.00734736243814123, -7.186457088429156e-05, -0.056039029578847106,
      0.056717190889616714, -0.012079058770840515]
    choice_of_form:
    - [9.624107706954051e-06, 1.1909806448373864e-07, -2.5016422632264135e-05, -1.99494213710887e-08, 0.03205905741970097,
      -0.03380123171029597, 0.008846529851918045]
    cp_J_kgK:
    - [-5.6518599243192085e-06, 4.434612570737847e-07, -6.618306592192689e-08, -0.0001332319395049859, -0.6055240264780247,
      0.49220637134060746, -0.04625825343954218]
    - [-1.114224317063473e-07, 2.16894669077004e-08, 2.5546601159995172e-09, 1.8727772277914455e-05, -0.2429521921662279,
      0.38813383157969683, -0.1291052139202577]
digest: sha256:d3f8c5c265157110708220e5e984f52190b26b85f1f4fca54b9e5d5b1b0d5c86

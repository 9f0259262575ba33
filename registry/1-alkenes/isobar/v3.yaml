# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-alkenes
model: isobar
version: 3
software: sonotherm 0.2.0
origins: [published, estimated]
predicted: null
notes: []
warnings: []
equation:
  name: series_isobar
  formula: ['molar volume = sum V[k][i] N^(1-k) t^i', 'molar cp = sum Cp[k][i] N^(1-k) t^i', 'molar mass/(g/mol)
      = M[0] + M[1] N', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 0.1]
  by_column:
    cp_J_kgK:
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 0.1]
      by_carbons:
        '6':
          T_K: [303.15, 333.15]
          p_MPa: [0.1, 0.1]
        '7':
          T_K: [303.15, 353.15]
          p_MPa: [0.1, 0.1]
        '8':
          T_K: [303.15, 373.15]
          p_MPa: [0.1, 0.1]
        '9':
          T_K: [303.15, 403.15]
          p_MPa: [0.1, 0.1]
        '10':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 0.1]
        '11':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 0.1]
        '12':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 0.1]
        '13':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 0.1]
        '14':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 0.1]
        '15':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 0.1]
        '16':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 0.1]
  by_carbons:
    '6':
      T_K: [303.15, 333.15]
      p_MPa: [0.1, 0.1]
    '7':
      T_K: [303.15, 363.15]
      p_MPa: [0.1, 0.1]
    '8':
      T_K: [303.15, 373.15]
      p_MPa: [0.1, 0.1]
    '9':
      T_K: [303.15, 413.15]
      p_MPa: [0.1, 0.1]
    '10':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 0.1]
    '11':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 0.1]
    '12':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 0.1]
    '13':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 0.1]
    '14':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 0.1]
    '15':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 0.1]
    '16':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 0.1]
constants:
  T_ref: 368.15
  T_scale: 65.0
  M: [-1.0060355e-13, 14.02658]
coefficients:
  V:
    unit: cm3/mol
    values:
    - [17.343721516162304, 0.7474062981288795, 0.01433506366799521]
    - [26.206402347408854, 4.474001095606191, 0.6703520345969745]
    - [62.45779590825997, 44.06335422792397, 10.063121588564478]
  Cp:
    unit: J/(mol K)
    values:
    - [38.80881736123094, 3.732192036431829, 1.8612443525796405]
    - [-113.98472420391039, 6.166046792755594, -52.48694386033519]
    - [753.3243295977062, -111.58547963227227, 545.0248419268304]
    - [-1316.9652169168342, 486.3687817970091, -1776.74679886287]
check_values:
- {T_K: 303.15, p_MPa: 0.1, carbons: 6, density_kg_m3: 663.668143588, cp_J_kgK: 2192.64571159, alpha_p_1_K: 0.00138732934632,
  drho_dT_kg_m3K: -0.920726291815}
- {T_K: 373.15, p_MPa: 0.1, carbons: 8, density_kg_m3: 644.888111802, cp_J_kgK: 2427.29203275, alpha_p_1_K: 0.00143900625458,
  drho_dT_kg_m3K: -0.927998026389}
- {T_K: 368.15, p_MPa: 0.1, carbons: 11, density_kg_m3: 692.934039631, cp_J_kgK: 2401.3647769, alpha_p_1_K: 0.00115393810384,
  drho_dT_kg_m3K: -0.799602991781}
- {T_K: 303.15, p_MPa: 0.1, carbons: 14, density_kg_m3: 764.139818507, cp_J_kgK: 2174.11901553, alpha_p_1_K: 0.000892325276448,
  drho_dT_kg_m3K: -0.681861274794}
- {T_K: 433.15, p_MPa: 0.1, carbons: 16, density_kg_m3: 683.546789781, cp_J_kgK: 2736.40400479, alpha_p_1_K: 0.00104229742298,
  drho_dT_kg_m3K: -0.712459057474}
statistics:
  1-hexene, density on the isobar, left out: {points: 9, mean_abs_pct: 0.09375, bias_pct: -0.09375, rms_pct: 0.09442,
    max_abs_pct: 0.1059}
  1-heptene, density on the isobar, left out: {points: 9, mean_abs_pct: 0.04485, bias_pct: 0.04485, rms_pct: 0.05037,
    max_abs_pct: 0.08619}
  1-octene, density on the isobar, left out: {points: 9, mean_abs_pct: 0.02329, bias_pct: -0.01223, rms_pct: 0.02699,
    max_abs_pct: 0.03861}
  1-nonene, density on the isobar, left out: {points: 9, mean_abs_pct: 0.04347, bias_pct: 0.043, rms_pct: 0.05535,
    max_abs_pct: 0.09167}
  1-decene, density on the isobar, left out: {points: 9, mean_abs_pct: 0.07741, bias_pct: -0.07741, rms_pct: 0.09148,
    max_abs_pct: 0.1961}
  1-undecene, density on the isobar, left out: {points: 9, mean_abs_pct: 0.03896, bias_pct: -0.03865, rms_pct: 0.04432,
    max_abs_pct: 0.08667}
  1-dodecene, density on the isobar, left out: {points: 9, mean_abs_pct: 0.0553, bias_pct: 0.0468, rms_pct: 0.07531,
    max_abs_pct: 0.141}
  1-tridecene, density on the isobar, left out: {points: 9, mean_abs_pct: 0.0253, bias_pct: 0.025, rms_pct: 0.03161,
    max_abs_pct: 0.05129}
  1-tetradecene, density on the isobar, left out: {points: 9, mean_abs_pct: 0.02702, bias_pct: 0.02702, rms_pct: 0.03073,
    max_abs_pct: 0.04652}
  1-pentadecene, density on the isobar, left out: {points: 9, mean_abs_pct: 0.01571, bias_pct: -0.01253, rms_pct: 0.01827,
    max_abs_pct: 0.04}
  1-hexadecene, density on the isobar, left out: {points: 9, mean_abs_pct: 0.04602, bias_pct: -0.03705, rms_pct: 0.05309,
    max_abs_pct: 0.09689}
  1-hexene, cp on the isobar, left out: {points: 9, mean_abs_pct: 1.636, bias_pct: -1.636, rms_pct: 1.866, max_abs_pct: 3.049}
  1-octene, cp on the isobar, left out: {points: 9, mean_abs_pct: 0.2437, bias_pct: -0.08677, rms_pct: 0.2872, max_abs_pct: 0.5354}
  1-decene, cp on the isobar, left out: {points: 9, mean_abs_pct: 0.3048, bias_pct: 0.282, rms_pct: 0.3968, max_abs_pct: 0.6576}
  1-dodecene, cp on the isobar, left out: {points: 9, mean_abs_pct: 0.2162, bias_pct: -0.2162, rms_pct: 0.2345,
    max_abs_pct: 0.3673}
  1-tetradecene, cp on the isobar, left out: {points: 9, mean_abs_pct: 0.1794, bias_pct: 0.1794, rms_pct: 0.1952,
    max_abs_pct: 0.3196}
  1-hexadecene, cp on the isobar, left out: {points: 9, mean_abs_pct: 0.3066, bias_pct: -0.3066, rms_pct: 0.3384,
    max_abs_pct: 0.6483}
  against the joint equation: {points: 77, mean_abs_pct: 0.02365, bias_pct: 0.00024, rms_pct: 0.03089, max_abs_pct: 0.1147}
checks: {}
selection: []
sources:
- subject: 1-hexene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 7
  files: [density_isobar.csv]
  digest: sha256:0db8e8ab48f25d7a4ab6d1ffa89a02008be9a06d950957f211c49d39767e0ea1
  u_pct: 0.05
  u_stated: true
  bias_pct: -8.047e-17
  scatter_pct: 4.248e-05
  discordant: false
- subject: 1-hexene
  source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 7
  files: [cp_isobar.csv]
  digest: sha256:4e778cfb4c86fbba4273bc7b0cad786d8cc7ff555aa0a5467484871c3b23061f
  u_pct: 1.0
  u_stated: true
  bias_pct: -1.077e-15
  scatter_pct: 8.108e-05
  discordant: false
- subject: 1-heptene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 7
  files: [density_isobar.csv]
  digest: sha256:1a9d81ad324b2257429e4d6babdf4c65eb8f19057d4b4601b0f551036f00b275
  u_pct: 0.15
  u_stated: true
  bias_pct: 1.199e-14
  scatter_pct: 2.148e-05
  discordant: false
- subject: 1-octene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 8
  files: [density_isobar.csv]
  digest: sha256:95605bf846d3266976069d940405406a48480df72280372427a5cd5d9f3ca83b
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.674e-16
  scatter_pct: 2.735e-05
  discordant: false
- subject: 1-octene
  source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 8
  files: [cp_isobar.csv]
  digest: sha256:45deaa1cec786a246e6a9069d9675a7a5a0d51ae36cdf199ab1dbcc2f761ac1b
  u_pct: 1.0
  u_stated: true
  bias_pct: 6.603e-15
  scatter_pct: 3.525e-05
  discordant: false
- subject: 1-nonene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 12
  files: [density_isobar.csv]
  digest: sha256:92b5b6aa8e9e99fb8e692adaa49f14b3aef73e344f5b4520dbbc4f30ee908f17
  u_pct: 0.2
  u_stated: true
  bias_pct: 1.013e-16
  scatter_pct: 2.753e-05
  discordant: false
- subject: 1-decene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:fc9ff862c4bd7b3a1903c73d8c9a959c9d5ba1e03c96caf419579287c05c2eb6
  u_pct: 0.2
  u_stated: true
  bias_pct: -7.635e-16
  scatter_pct: 5.301e-05
  discordant: false
- subject: 1-decene
  source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:4c35357728e631599bfba1396a574f59c1ee0ea1e0769da2225b179cb4ea40ee
  u_pct: 1.0
  u_stated: true
  bias_pct: 1.53e-14
  scatter_pct: 0.0001044
  discordant: false
- subject: 1-undecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:63025d9ad7a00c20c91d8dc077222eee62d9afaa836aa7e685d2e8a08c171fcd
  u_pct: 0.1
  u_stated: true
  bias_pct: -6.446e-15
  scatter_pct: 2.724e-05
  discordant: false
- subject: 1-dodecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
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
- subject: 1-dodecene
  source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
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
- subject: 1-tridecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:75421afc81df4b557e1704fb00f12dddd1ce7ade388ba09333d2b75a36920cb2
  u_pct: 0.1
  u_stated: true
  bias_pct: 5.337e-15
  scatter_pct: 3.205e-05
  discordant: false
- subject: 1-tetradecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:d75959c75042e6ea0f8c82b33fe503669d92b1edc1ceabfb81af7c28b474eb75
  u_pct: 0.15
  u_stated: true
  bias_pct: 7.884e-15
  scatter_pct: 2.757e-05
  discordant: false
- subject: 1-tetradecene
  source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:e77b270cb9762579d2d3157108fcf72d17794d87041f3217df7e7de5d5d39a8c
  u_pct: 3.0
  u_stated: true
  bias_pct: -3.074e-15
  scatter_pct: 0.0001192
  discordant: false
- subject: 1-pentadecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:a7f2106a0b3b6e5848f3b7e1fc9ff433e817dec0ce34a1b1297798072365bdf8
  u_pct: 0.2
  u_stated: true
  bias_pct: 3.867e-15
  scatter_pct: 3.093e-05
  discordant: false
- subject: 1-hexadecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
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
- subject: 1-hexadecene
  source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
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
- {ref: 1-hexene/isobar@3, digest: 'sha256:85a07b40f4de3297c35dba35e88fca37e9a61329c48ab763a4f6719a332aa0f7'}
- {ref: 1-heptene/isobar@3, digest: 'sha256:f30e51196f32161d6aca9f3f7c3cb63e8e3b812fb6bfac30202618c9eb42b334'}
- {ref: 1-octene/isobar@3, digest: 'sha256:9d9740bcdf76efad04ccbc98bb5e7dd3e205311f06a9c9957d257e5a1987589f'}
- {ref: 1-nonene/isobar@3, digest: 'sha256:ece75649f8bf72d44804184f4e64c4eedf14e31b028bff38a3935fbd86cd346e'}
- {ref: 1-decene/isobar@3, digest: 'sha256:4350994790cd17f99a90eeba3f62573a7aaf783c4eda692ee9d243e7d648cc5f'}
- {ref: 1-undecene/isobar@3, digest: 'sha256:90a328bada6f5d886e603a1fafcb1b82e3d989cf953588476034b291890e936a'}
- {ref: 1-dodecene/isobar@3, digest: 'sha256:b0e238f2fa989f26b9fec3fb49405791e06d9d13398d2f69736b8ca0f4f9dc2f'}
- {ref: 1-tridecene/isobar@3, digest: 'sha256:1bdc33d6d1b418031699add19658dca2578aa76d9674da73852f4f75ad6e8343'}
- {ref: 1-tetradecene/isobar@3, digest: 'sha256:a72930beb7076cf0c24fdf0ebc8e6ab3b4b5be913a7088e2b684aa0c09524431'}
- {ref: 1-pentadecene/isobar@3, digest: 'sha256:0f84fe8f1de852a79b11788927235e9ddf6219ea5f4ea1aba82eff5523bc7525'}
- {ref: 1-hexadecene/isobar@3, digest: 'sha256:a5eee646698815a99e95267bd30017460cd2b39e9504fd0c53485395add0176e'}
substance:
  '1-hexene: molar_mass_g_mol': {value: 84.15948, source: 'chemicals: 1-hexene, CAS 592-41-6'}
  '1-heptene: molar_mass_g_mol': {value: 98.18606, source: 'chemicals: 1-heptene, CAS 592-76-7'}
  '1-octene: molar_mass_g_mol': {value: 112.21264, source: 'chemicals: 1-octene, CAS 111-66-0'}
  '1-nonene: molar_mass_g_mol': {value: 126.23922, source: 'chemicals: 1-nonene, CAS 124-11-8'}
  '1-decene: molar_mass_g_mol': {value: 140.2658, source: 'chemicals: 1-decene, CAS 872-05-9'}
  '1-undecene: molar_mass_g_mol': {value: 154.29238, source: 'chemicals: 1-undecene, CAS 821-95-4'}
  '1-dodecene: molar_mass_g_mol': {value: 168.31896, source: 'chemicals: 1-dodecene, CAS 112-41-4'}
  '1-tridecene: molar_mass_g_mol': {value: 182.34554, source: 'chemicals: 1-tridecene, CAS 2437-56-1'}
  '1-tetradecene: molar_mass_g_mol': {value: 196.37212, source: 'chemicals: 1-tetradecene, CAS 1120-36-1'}
  '1-pentadecene: molar_mass_g_mol': {value: 210.3987, source: 'chemicals: 1-pentadecene, CAS 13360-61-7'}
  '1-hexadecene: molar_mass_g_mol': {value: 224.42528, source: 'chemicals: 1-hexadecene, CAS 629-73-2'}
settings:
  series:
    members: {1-hexene: 6, 1-heptene: 7, 1-octene: 8, 1-nonene: 9, 1-decene: 10, 1-undecene: 11, 1-dodecene: 12,
      1-tridecene: 13, 1-tetradecene: 14, 1-pentadecene: 15, 1-hexadecene: 16}
uncertainty:
  relative_lack_of_fit: {density_kg_m3: 0.0005748109829427983, cp_J_kgK: 0.008093949710195584}
  absolute_lack_of_fit: {alpha_p_1_K: 1.657534010436655e-05, drho_dT_kg_m3K: 0.011467083089809583}
  rivals: []
  rival_weights: []
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [0.027071498598525465, 0.0011666128594990362, 2.237533943544173e-05, 0.04090509546980172, 0.006983386712974881,
      0.0010463402648733385, 0.09748923452338637, 0.06877768598371284, 0.015707342955648115, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.854093098203322, 0.08213699041162228, 0.04096172116793821,
      -2.508542461807219, 0.13570055381672788, -1.1551173043907368, 16.578941445940462, -2.455740589220785, 11.994747263390908,
      -28.983385189834912, 10.703861853037594, -39.10212372716041]
    lack_of_fit:
    - [-0.005482820402985663, 0.040176274900364996, 0.006783750053463722, 0.1163879282487018, -0.9322139615414247,
      -0.1997498296071761, -0.5583462561561007, 5.180753545393377, 1.4294311828502848, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.020292105026790127, 0.036127937108147275, 0.005966166843119171, -0.4901417527923562, -0.8691269672995764,
      -0.20033570961419686, 2.8475846522031705, 5.069303747326692, 1.591979811210806, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.010374676381422577, 0.0037764742672677276, -0.004975107635768192, -0.21199573660374985, -0.10825238459932311,
      0.05856918708074485, 0.9600791786489179, 0.7758190001911792, 0.1217392333500176, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.008014223169961613, 0.033266553492403435, 0.02950327145941353, -0.2246774976311481, -0.9062342818648049,
      -0.7883323289952088, 1.58928084409727, 6.0738352495843175, 5.138887768111366, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.005660218054886725, 0.013722290380370199, 0.020898953044409044, -0.10063155361349137, -0.18170362582023003,
      -0.3495065552077068, 0.24379560291666702, -0.15975407215322424, 0.7660708466016282, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.01617098631004351, 0.027454203746738546, 0.015802160424161243, -0.3693602117381314, -0.6450768559131582,
      -0.38332702215328, 1.9068427243779371, 3.5627036139618804, 2.2224996517788327, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [-0.02116913231031442, -0.05962193166883741, -0.03631680123549279, 0.5105234368076248, 1.4803359079171003,
      0.922837130505924, -2.8481611290538122, -8.547109084842036, -5.508652217129922, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [-0.004366155547482309, -0.016399753075049654, -0.008760648336702622, 0.13051911099771013, 0.4301043808941877,
      0.22892208501450081, -0.8118714785292954, -2.6085867085869534, -1.4515583554433278, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.006078645921827025, -0.0038050088963069656, -0.005854810240564835, -0.08307831452462854, 0.10444038951875628,
      0.1050032842082118, 0.24726512749131413, -0.6568477018785371, -0.49913502022278905, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [-0.003604730014553684, -0.010215603874905789, -0.0026092700654033263, 0.06728577728391155, 0.21283774243468065,
      0.061350802985633016, -0.31851430912678635, -1.082094367438287, -0.3436170420922162, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [-0.0319680165895684, -0.06448143638019257, -0.02043766431063494, 0.6551688135655369, 1.4148896562737885,
      0.5445689557825528, -3.257954956869323, -7.608023221558374, -3.467645859014677, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.7654267651321052, 1.321058710857834, -1.006975411360666, -27.98326762909328,
      -48.57320922931216, 32.499019985501086, 329.21947977706805, 576.89136640124, -337.85780432456244, -1247.4894832165978,
      -2208.934748456126, 1133.7665676286301]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.09678749356638451, -0.45668841202511856, -1.2792248117885279,
      -1.2329917604696201, 19.92155227358108, 42.94334911098302, -21.65520073061633, -288.469852430278, -469.2211977527136,
      259.0632910940646, 1374.9679621263926, 1675.3693349498415]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.894922880585067, -3.0199955504722626, -2.139679413940829,
      33.05846955624501, 106.85445352499181, 72.03781648163294, -391.4225893259799, -1209.0319478220072, -776.0204470576715,
      1453.5498974710256, 4311.769941295511, 2647.578875863505]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.2019560758672247, -1.1420810526814045, 0.08937106263614673,
      36.84009862280191, 35.47882918841233, -4.61174488785908, -350.9189616369429, -345.3215074740976, 64.7871120428573,
      1052.6040021430042, 1058.490978453235, -270.1979561064634]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.27503927730317834, 1.197895797855234, 1.3681020069682144,
      -11.379532091883599, -43.33783339733141, -49.119069511666765, 140.4610582102498, 502.5706532465945, 558.2461703134636,
      -542.598499614616, -1865.315584253873, -2012.3318312085605]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.9596254204506042, 2.0998105064657193, 2.9684065674856615,
      -29.30277669760034, -70.34379236034162, -93.7493711785912, 294.3162137062207, 763.3612880785485, 960.0661667786268,
      -975.1292078768802, -2670.978549165139, -3174.184991126953]
digest: sha256:92214dd2b969465680ba7126c8b1eff6c18b4c0f12144091b01d40b60c07d55a

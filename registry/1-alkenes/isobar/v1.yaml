# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-alkenes
model: isobar
version: 1
software: sonotherm 0.1.0
origins: [published, estimated]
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
  M: [-3.2047812e-14, 14.02658]
coefficients:
  V:
    unit: cm3/mol
    values:
    - [17.34372147262582, 0.7474059048632242, 0.014335830100883233]
    - [26.20640115022408, 4.474002034084734, 0.670337820673975]
    - [62.45781019314273, 44.06338061553892, 10.063192615748164]
  Cp:
    unit: J/(mol K)
    values:
    - [38.80881736032205, 3.7321920327965548, 1.8612443504345206]
    - [-113.98472417303336, 6.166046916870773, -52.48694378462049]
    - [753.3243292408808, -111.58548100349782, 545.024841069161]
    - [-1316.9652155722583, 486.36878670168676, -1776.7467957328947]
check_values:
- {T_K: 303.15, p_MPa: 0.1, carbons: 6, density_kg_m3: 663.668142709, cp_J_kgK: 2192.64571159, alpha_p_1_K: 0.00138732916635,
  drho_dT_kg_m3K: -0.920726171155}
- {T_K: 373.15, p_MPa: 0.1, carbons: 8, density_kg_m3: 644.888110583, cp_J_kgK: 2427.29203275, alpha_p_1_K: 0.00143900635914,
  drho_dT_kg_m3K: -0.927998092061}
- {T_K: 368.15, p_MPa: 0.1, carbons: 11, density_kg_m3: 692.934040806, cp_J_kgK: 2401.3647769, alpha_p_1_K: 0.0011539380375,
  drho_dT_kg_m3K: -0.799602947163}
- {T_K: 303.15, p_MPa: 0.1, carbons: 14, density_kg_m3: 764.139808143, cp_J_kgK: 2174.11901552, alpha_p_1_K: 0.000892324913445,
  drho_dT_kg_m3K: -0.681860988161}
- {T_K: 433.15, p_MPa: 0.1, carbons: 16, density_kg_m3: 683.546794398, cp_J_kgK: 2736.40400478, alpha_p_1_K: 0.00104229748961,
  drho_dT_kg_m3K: -0.712459107834}
statistics:
  1-hexene, density on the isobar, left out: {points: 9, mean_abs_pct: 0.09375, bias_pct: -0.09375, rms_pct: 0.09442,
    max_abs_pct: 0.1059}
  1-heptene, density on the isobar, left out: {points: 9, mean_abs_pct: 0.04485, bias_pct: 0.04485, rms_pct: 0.05037,
    max_abs_pct: 0.0862}
  1-octene, density on the isobar, left out: {points: 9, mean_abs_pct: 0.02329, bias_pct: -0.01223, rms_pct: 0.02699,
    max_abs_pct: 0.03861}
  1-nonene, density on the isobar, left out: {points: 9, mean_abs_pct: 0.04347, bias_pct: 0.04301, rms_pct: 0.05535,
    max_abs_pct: 0.09167}
  1-decene, density on the isobar, left out: {points: 9, mean_abs_pct: 0.07741, bias_pct: -0.07741, rms_pct: 0.09148,
    max_abs_pct: 0.1961}
  1-undecene, density on the isobar, left out: {points: 9, mean_abs_pct: 0.03896, bias_pct: -0.03865, rms_pct: 0.04432,
    max_abs_pct: 0.08667}
  1-dodecene, density on the isobar, left out: {points: 9, mean_abs_pct: 0.0553, bias_pct: 0.0468, rms_pct: 0.07531,
    max_abs_pct: 0.141}
  1-tridecene, density on the isobar, left out: {points: 9, mean_abs_pct: 0.0253, bias_pct: 0.025, rms_pct: 0.03161,
    max_abs_pct: 0.05129}
  1-tetradecene, density on the isobar, left out: {points: 9, mean_abs_pct: 0.02702, bias_pct: 0.02702, rms_pct: 0.03072,
    max_abs_pct: 0.0465}
  1-pentadecene, density on the isobar, left out: {points: 9, mean_abs_pct: 0.01572, bias_pct: -0.01253, rms_pct: 0.01827,
    max_abs_pct: 0.04}
  1-hexadecene, density on the isobar, left out: {points: 9, mean_abs_pct: 0.04602, bias_pct: -0.03705, rms_pct: 0.0531,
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
  bias_pct: 2.7e-11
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
  bias_pct: 9.856e-11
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
  bias_pct: 5.64e-14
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
  bias_pct: -1.935e-13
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
  bias_pct: 4.021e-13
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
  bias_pct: -8.594e-14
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
  bias_pct: -3.307e-13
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
  bias_pct: 1.633e-10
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
  bias_pct: 2.527e-14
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
  bias_pct: 1.025e-13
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
  bias_pct: 1.222e-10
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
  bias_pct: -6.207e-14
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
  bias_pct: 1.707e-11
  scatter_pct: 3.379e-05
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
  bias_pct: -9.008e-13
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
  bias_pct: 2.925e-13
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
  bias_pct: -8.79e-15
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
  bias_pct: 1.594e-10
  scatter_pct: 0.0001031
  discordant: false
left_out: []
built_on:
- {ref: 1-hexene/isobar@1, digest: 'sha256:3539a6b86c6479cf240ec8a42de8b00fde8befbd7581b9bd049e19db4f2f1164'}
- {ref: 1-heptene/isobar@1, digest: 'sha256:e11f7b6c3f1dc5f875163cb133197680a07a1aa7622b617275fe4efc9bc68ee6'}
- {ref: 1-octene/isobar@1, digest: 'sha256:a9f2cd908eac93a3ce366726947fc82024825601bc3e8ac372c64c55219cae96'}
- {ref: 1-nonene/isobar@1, digest: 'sha256:4c30f27620239e6636b11eee790e730163a3029a7c254811823c8775e97fa32b'}
- {ref: 1-decene/isobar@1, digest: 'sha256:47c326a372a7cb505c98b0de8cad960218402db119512f00394c4d270461eb53'}
- {ref: 1-undecene/isobar@1, digest: 'sha256:bd053c662f43063478a16174b30dae841365b1e47a872f1a677ecbfff410eae4'}
- {ref: 1-dodecene/isobar@1, digest: 'sha256:35c3680129a79f1d39ff1fbc65c05b70071524d519efc3ace9ae0b0ab45ad48c'}
- {ref: 1-tridecene/isobar@1, digest: 'sha256:963947b6c5f2d134030aa74216a66af61aa20ca9245f79090d74379e8e798859'}
- {ref: 1-tetradecene/isobar@1, digest: 'sha256:27050b0555b80876e1b2025591a1f742097763f6a845a7804caacedf9e52d4ce'}
- {ref: 1-pentadecene/isobar@1, digest: 'sha256:441a45b6f91a0abeaf908aebd927897521239b04811c3d3f42bb4f789c79b995'}
- {ref: 1-hexadecene/isobar@1, digest: 'sha256:6652c9fb49366dd5c2ed022aa64e1e01224167fd4fc4086d68f6ecabf02c4b8c'}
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
  relative_lack_of_fit: {density_kg_m3: 0.0005748086414845421, cp_J_kgK: 0.00809394971728415}
  absolute_lack_of_fit: {alpha_p_1_K: 1.6574803193382688e-05, drho_dT_kg_m3K: 0.011466711614764076}
  rivals: []
  covariance_factors:
    density_kg_m3:
    - [0.026126850800141467, 0.0011259038375545226, 2.1595716624780803e-05, 0.03947772881046497, 0.006739705997271416,
      0.001009807281216063, 0.09408741317688714, 0.06637775940469684, 0.015159349304571823, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.7798870760888744, 0.07500069648697338, 0.037402851029193766,
      -2.2905932027959675, 0.12391050869645105, -1.0547574470248973, 15.13851615274802, -2.2423789342975846, 10.952609705953279,
      -26.465226748534953, 9.773880183977969, -35.704820649626335]
    lack_of_fit:
    - [-0.005482846583984876, 0.04017638876391654, 0.00678396971323526, 0.11638854714391272, -0.9322166285836491,
      -0.19975504769628277, -0.5583495558089614, 5.180769007264468, 1.4294608496979921, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.020292203837360526, 0.036128098245614935, 0.0059662222808256424, -0.4901440553544446, -0.8691308580186989,
      -0.2003371254391922, 2.8475976295377685, 5.069326903803641, 1.5919886027498453, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.010374711404004157, 0.00377655920558223, -0.004975050396337093, -0.21199653952533123, -0.10825436716014548,
      0.058567815178557144, 0.960083778198667, 0.7758305972531392, 0.12174699566083601, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.008014307286617974, 0.033266737166694, 0.02950331969615006, -0.22467944756015568, -0.9062388934089509,
      -0.7883340579272134, 1.5892918896352393, 6.073864033599605, 5.138901954229638, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0056602822660812005, 0.013722393148887752, 0.020898887072695, -0.10063289885402234, -0.18170578412266894,
      -0.34950521880214463, 0.24380194845068884, -0.15974370794561685, 0.7660653789034296, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.016171112040729185, 0.02745448393274007, 0.015802219098169073, -0.3693630317857341, -0.6450833266238022,
      -0.3833285503408812, 1.9068571893363195, 3.5627380883916397, 2.2225101108129626, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [-0.021168966332109008, -0.05962156545452615, -0.03631664823301817, 0.5105195541456793, 1.480326848348015,
      0.9228333175306306, -2.8481402657804176, -8.547057336680037, -5.508627859813378, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [-0.0043660327648330855, -0.016399509487437847, -0.008760477542728417, 0.13051606070070346, 0.4300976083389363,
      0.22891811029518191, -0.8118543611784615, -2.6085449915272725, -1.45153398994947, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.006078711845013303, -0.0038045858247650406, -0.0058555478975596984, -0.08307765980686231, 0.10443853267011603,
      0.10501691999037893, 0.2472538286125607, -0.656868169135959, -0.49920276780896733, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [-0.0036048893712924083, -0.01021608653744412, -0.0026091496961378447, 0.06728875657489096, 0.21284657678778546,
      0.06134964962342155, -0.318527890310668, -1.0821343629716391, -0.3436172542757052, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [-0.031968593627576807, -0.0644829131592627, -0.020437744095293815, 0.6551807143213401, 1.41492029177306,
      0.5445741875875436, -3.2580141906927085, -7.608180062051968, -3.4676920202071724, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.7654267643197562, 1.3210587116906694, -1.0069754107171622,
      -27.983267601791738, -48.57320925823397, 32.49901996340843, 329.2194794788586, 576.8913667276203, -337.85780407727674,
      -1247.4894821590126, -2208.9347496518994, 1133.7665667275912]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.09678749320152799, -0.4566884117629209, -1.2792248116244043,
      -1.2329917496048353, 19.92155226621556, 42.94334910666644, -21.65520083168043, -288.46985237062324, -469.22119772094527,
      259.06329137867414, 1374.9679620120924, 1675.3693349038447]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.8949228806366463, -3.0199955509032965, -2.139679414261548,
      33.05846955710609, 106.85445354118797, 72.03781649351636, -391.42258932797574, -1209.0319480147614, -776.020447196531,
      1453.5498974602788, 4311.769942014201, 2647.5788763734786]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.201956076218739, -1.1420810529662626, 0.08937106282138459,
      36.84009863272168, 35.47882919945622, -4.611744891834414, -350.91896172251404, -345.32150761150655, 64.78711205718167,
      1052.6040023749754, 1058.49097899982, -270.197956050465]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.27503927759281926, 1.1978957978449174, 1.3681020069256, -11.379532103340132,
      -43.33783339661934, -49.1190695094307, 140.46105834348802, 502.5706532413329, 558.2461702886458, -542.5985000919823,
      -1865.3155842591964, -2012.3318311373241]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.9596254217412622, 2.099810506096894, 2.9684065668561286, -29.302776735091165,
      -70.34379235200645, -93.74937116232613, 294.3162140598235, 763.3612880279381, 960.0661666489256, -975.1292089629338,
      -2670.9785491150174, -3174.1849908171253]
digest: sha256:8bde9e08fa95d4cfc4721796edb7bdb2241845b39c22e6f6934b87354adffca1

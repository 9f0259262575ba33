# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-alkenes
model: tait
version: 2
software: sonotherm 0.1.0
origins: [published, estimated, reconstructed]
predicted: null
notes: []
warnings: []
equation:
  name: series_tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a_N[i] t^i, with that member''s T_ref and T_scale',
    'B = sum b[i] r^i + b_N N; r is Tc/T or T/Tc, as `variable` says', 'Tc/K = sum T_c_of_N[k] N^(-k/2)', t = (T/K
      - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
  by_carbons:
    '6':
      T_K: [303.15, 333.15]
      p_MPa: [0.1, 100.0]
    '7':
      T_K: [303.15, 363.15]
      p_MPa: [0.1, 100.0]
    '8':
      T_K: [303.15, 373.15]
      p_MPa: [0.1, 100.0]
    '9':
      T_K: [303.15, 413.15]
      p_MPa: [0.1, 100.0]
    '10':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
    '11':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
    '12':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
    '13':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
    '14':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
    '15':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
    '16':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
constants:
  T_c_of_N: [1346.2, -3400.5, 4096.0, -2010.4]
  p0: 0.1
  variable: Tc/T
  members:
    '6': {T_ref: 318.15, T_scale: 15.0}
    '7': {T_ref: 333.15, T_scale: 30.0}
    '8': {T_ref: 338.15, T_scale: 35.0}
    '9': {T_ref: 358.15, T_scale: 55.0}
    '10': {T_ref: 368.15, T_scale: 65.0}
    '11': {T_ref: 368.15, T_scale: 65.0}
    '12': {T_ref: 368.15, T_scale: 65.0}
    '13': {T_ref: 368.15, T_scale: 65.0}
    '14': {T_ref: 368.15, T_scale: 65.0}
    '15': {T_ref: 368.15, T_scale: 65.0}
    '16': {T_ref: 368.15, T_scale: 65.0}
coefficients:
  C: {unit: '1', values: 0.08841840899936237}
  b:
    unit: MPa
    values: [-89.29576066286339, 86.5373476160564, -0.9296152617169412]
  b_N: {unit: MPa, values: -0.5893918640044296}
  a_6:
    unit: kg/m3
    values: [649.3419047999466, -14.559428571445824, -0.1553572289654521]
  a_7:
    unit: kg/m3
    values: [660.9678570214827, -27.888964286654115, -0.587892584176054]
  a_8:
    unit: kg/m3
    values: [676.4466272235801, -30.849499997143347, -0.6192135202131969]
  a_9:
    unit: kg/m3
    values: [675.9044581025793, -46.98448076944522, -1.5540667171172395]
  a_10:
    unit: kg/m3
    values: [680.9554415774008, -53.864114247689365, -1.8850337875655143]
  a_11:
    unit: kg/m3
    values: [692.739617852157, -51.68067144097382, -1.5580778489507214]
  a_12:
    unit: kg/m3
    values: [702.8328158278854, -49.44041439686966, -1.1697068830796984]
  a_13:
    unit: kg/m3
    values: [711.1080528154687, -48.31565717121598, -1.22436589868281]
  a_14:
    unit: kg/m3
    values: [718.2802231250124, -47.22024279076543, -1.22165153908243]
  a_15:
    unit: kg/m3
    values: [724.13508533792, -46.27349999001855, -0.9104075923625813]
  a_16:
    unit: kg/m3
    values: [729.4260363683317, -45.49441416464489, -0.7074802646767503]
check_values:
- {T_K: 303.15, p_MPa: 0.1, carbons: 6, density_kg_m3: 663.745976142, alpha_p_1_K: 0.00143114129257, kappa_T_1_MPa: 0.00182219150607}
- {T_K: 303.15, p_MPa: 100.0, carbons: 8, density_kg_m3: 770.25841884, alpha_p_1_K: 0.000734024676861, kappa_T_1_MPa: 0.0005854349807}
- {T_K: 368.15, p_MPa: 50.050000000000004, carbons: 11, density_kg_m3: 736.891356009, alpha_p_1_K: 0.000795367255958,
  kappa_T_1_MPa: 0.000926769441648}
- {T_K: 433.15, p_MPa: 0.1, carbons: 14, density_kg_m3: 669.838328795, alpha_p_1_K: 0.00114065516854, kappa_T_1_MPa: 0.00230560927115}
- {T_K: 433.15, p_MPa: 100.0, carbons: 16, density_kg_m3: 764.664225151, alpha_p_1_K: 0.000537160764498, kappa_T_1_MPa: 0.000693569770314}
statistics:
  1-hexene, fitted: {points: 72, mean_abs_pct: 0.0221, bias_pct: -0.02033, rms_pct: 0.02664, max_abs_pct: 0.04654}
  1-hexene, left out, given its rho0: {points: 72, mean_abs_pct: 0.04765, bias_pct: -0.04765, rms_pct: 0.05308,
    max_abs_pct: 0.0834}
  1-hexene, left out, given nothing: {points: 72, mean_abs_pct: 0.1411, bias_pct: -0.1411, rms_pct: 0.1434, max_abs_pct: 0.1778}
  1-octene, fitted: {points: 72, mean_abs_pct: 0.02102, bias_pct: 0.01587, rms_pct: 0.02966, max_abs_pct: 0.0833}
  1-octene, left out, given its rho0: {points: 72, mean_abs_pct: 0.02595, bias_pct: 0.02262, rms_pct: 0.03685, max_abs_pct: 0.1011}
  1-octene, left out, given nothing: {points: 72, mean_abs_pct: 0.02696, bias_pct: 0.01114, rms_pct: 0.03595, max_abs_pct: 0.1115}
  1-decene, fitted: {points: 72, mean_abs_pct: 0.01584, bias_pct: 0.01357, rms_pct: 0.01965, max_abs_pct: 0.03551}
  1-decene, left out, given its rho0: {points: 72, mean_abs_pct: 0.02043, bias_pct: 0.01853, rms_pct: 0.02459, max_abs_pct: 0.04216}
  1-decene, left out, given nothing: {points: 72, mean_abs_pct: 0.05951, bias_pct: -0.05951, rms_pct: 0.07729, max_abs_pct: 0.1961}
  1-dodecene, fitted: {points: 72, mean_abs_pct: 0.01766, bias_pct: -0.01689, rms_pct: 0.02698, max_abs_pct: 0.09417}
  1-dodecene, left out, given its rho0: {points: 72, mean_abs_pct: 0.02244, bias_pct: -0.02182, rms_pct: 0.03431,
    max_abs_pct: 0.1173}
  1-dodecene, left out, given nothing: {points: 72, mean_abs_pct: 0.04389, bias_pct: 0.02549, rms_pct: 0.05657,
    max_abs_pct: 0.141}
  1-tetradecene, fitted: {points: 72, mean_abs_pct: 0.01091, bias_pct: -0.0009885, rms_pct: 0.01399, max_abs_pct: 0.03269}
  1-tetradecene, left out, given its rho0: {points: 72, mean_abs_pct: 0.01357, bias_pct: -0.002063, rms_pct: 0.01753,
    max_abs_pct: 0.04465}
  1-tetradecene, left out, given nothing: {points: 72, mean_abs_pct: 0.02897, bias_pct: 0.0246, rms_pct: 0.03463,
    max_abs_pct: 0.06844}
  1-hexadecene, fitted: {points: 72, mean_abs_pct: 0.01551, bias_pct: 0.01078, rms_pct: 0.01794, max_abs_pct: 0.04542}
  1-hexadecene, left out, given its rho0: {points: 72, mean_abs_pct: 0.02286, bias_pct: 0.01773, rms_pct: 0.02674,
    max_abs_pct: 0.05057}
  1-hexadecene, left out, given nothing: {points: 72, mean_abs_pct: 0.04636, bias_pct: -0.01916, rms_pct: 0.05737,
    max_abs_pct: 0.1475}
checks: {}
selection: []
sources:
- subject: 1-hexene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 63
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:ebd92e3ac86b37a7c29a56b80db5ce5362e9669adba4711cc4acfaa3add97592
  u_pct: 0.5
  u_stated: true
  bias_pct: -1.369e-09
  scatter_pct: 0.003901
  discordant: false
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
- subject: 1-octene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 72
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:328baaaec09ff0a9b9d18aa9e201626f6d8decc8ca935a3e869933f0515b37ed
  u_pct: 0.5
  u_stated: true
  bias_pct: -1.568e-09
  scatter_pct: 0.002539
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
- subject: 1-decene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:702a0a43fbf972989ea7831d4dc9524b5d833da7fbbc07232cdf15a9a0931ab5
  u_pct: 0.5
  u_stated: true
  bias_pct: -1.396e-09
  scatter_pct: 0.00561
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
- subject: 1-dodecene
  source: Khasanshin and Poddubskij, inverted from table 3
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
- subject: 1-tetradecene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:0a6cab221ea48209e014b3b68b623541b0bad30a518be3671b2b6584e672eec2
  u_pct: 0.5
  u_stated: true
  bias_pct: -6.0e-09
  scatter_pct: 0.003887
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
- subject: 1-hexadecene
  source: Khasanshin and Poddubskij, inverted from table 3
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
left_out: []
built_on:
- {ref: 1-hexene/surface@2, digest: 'sha256:080fba96f4735eb825476d8e9dd0ec4a5a004b2a7d40459fda578309a2a49547'}
- {ref: 1-octene/surface@2, digest: 'sha256:15bfe7a1f1d675e571330bb30c9ff60dcb0cd41148aacbaed1dbead6f84cc9cc'}
- {ref: 1-decene/surface@2, digest: 'sha256:1cc6c1a7372a25347e3a96f7758aad3ddb079d1dd7cde99d9383b8bf94ecb60d'}
- {ref: 1-dodecene/surface@2, digest: 'sha256:45ecde6c52da65de25f9fb4d6341ccf3f35015b5466ff19711128ec565f57b5e'}
- {ref: 1-tetradecene/surface@2, digest: 'sha256:d05b4c5fe99355308fcdad2836e8bcb01047f720ada7d554ebfb46a62e15fa0b'}
- {ref: 1-hexadecene/surface@2, digest: 'sha256:58e90775651f6e192e5eb9b789ad9d8624924541fbc43bcc5565cc1e44fb7bfe'}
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
substance: {}
settings:
  tait: {parent: surface, variable: Tc/T, degree: null, T_max_K: null, C: null}
  series:
    members: {1-hexene: 6, 1-heptene: 7, 1-octene: 8, 1-nonene: 9, 1-decene: 10, 1-undecene: 11, 1-dodecene: 12,
      1-tridecene: 13, 1-tetradecene: 14, 1-pentadecene: 15, 1-hexadecene: 16}
    critical_temperature: [1346.2, -3400.5, 4096.0, -2010.4]
uncertainty:
  relative_lack_of_fit: {density_kg_m3: 0.00034106055898115923, kappa_T_1_MPa: 0.008643573313628335}
  absolute_lack_of_fit: {alpha_p_1_K: 6.621822979942613e-06}
  rivals: []
  rival_weights: []
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [0.0, 0.0, 0.0, 0.0, 0.0, -0.32467108951887164, 0.007279710589545603, 7.80311011656442e-05, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, -2.9654802624522666e-19, -0.012176424576447487, 0.0002734744054075954, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 3.463246462799716e-20, 0.0, -0.0005071600312789534, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.9914517974171211, 0.0418333927470522, 0.0008818716453517352, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -2.3168729263756576e-17, -0.07430762664335211, 0.0031391404435464894,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.8157016281552703e-20, 0.0, -0.0002604401032592617, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.352893264499501, 0.0616988924839118, 0.0012384585160495683,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -4.2362363116752166e-18, -0.1182965099405388, 0.005401546937754988,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 4.252724019192497e-20, 0.0, -0.000289100880981264,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.3518089205329016, 0.09396803595480074,
      0.0031082101499261, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.2073089653997304e-16, -0.1855740218699862,
      0.012937827813291067, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -2.513042650743602e-20, 0.0, 0.00020371713089798363,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.36191089559829, 0.10772649922173241,
      0.0037702406847337135, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -5.052044445754955e-17,
      -0.22089025709291665, 0.017533527951676876, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -2.0096645064284238e-20,
      0.0, 0.0003546017694864976, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.6927396245244559,
      0.05167999755846036, 0.0015581475406420905, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -7.492690271252912e-18,
      -0.11239648361282696, 0.008408902626281935, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 4.813522908909314e-21,
      2.267771546000061e-20, 0.0001855715979273353, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, -1.4056656397024492, 0.09887987525904039, 0.002339504228367438, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, -2.122847876779209e-17, -0.22815980450615536, 0.016083404203530296, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 8.791383557319033e-21, 0.0, 0.00029047589214670834, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, -0.711108062295747, 0.04831517482554203, 0.001224426180590013, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, -1.6813752906029098e-17, -0.11541854867952876, 0.007859026618628485, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 4.202955906066811e-20, 0.0, 0.00022449451195309967, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.077420341789782, 0.07082966620811534, 0.0018325438412662644, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.0364952735533024e-17, -0.17487641723888572, 0.01152111253983249,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.3521063155757438e-20, 0.0, 0.00023917568457958567, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.448270175160034, 0.09254632617063516, 0.0018208713343485265,
      0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -2.4142496696556397e-17, -0.23514079902279933, 0.015049675025815678,
      0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.125164383430375e-20, 2.267771546000061e-20, 0.0002208422442526872,
      0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.7294260472738231, 0.045494158103126965,
      0.0007075278649590685]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.5439885751309684e-17, -0.11845287857564575,
      0.007396954936441439]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.1542474089859835e-20, 2.267771546000061e-20,
      0.0002442295443189425]
    - [0.00015326103886140647, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    choice_of_form:
    - [0.0, 0.0, 0.0, 0.0, 0.0, -3.9201602896964224e-08, 6.616323901198494e-07, 8.819539032925392e-08, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.2018302781003543e-07, -1.0776403797763117e-06, -2.7043442029340243e-07,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -2.2152565941937898e-06, 1.4399990774904834e-05, 5.167221685302837e-06,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -2.7411216465492677e-06, 3.6191750041325623e-06,
      6.953099420356663e-06, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.2987327835312726e-05,
      4.38760779388756e-06, 3.373805907551401e-05, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.6750301256725583e-06,
      -9.54211256498632e-07, -6.9505216298909425e-06, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 1.2289628095430457e-05, -4.6152021781153874e-06, -3.193722983284445e-05, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 5.17466628140665e-06, -2.0254162649280214e-06, -1.344736499181716e-05, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.1094786963320831e-05, 4.505625003048388e-06, 2.8831695939998716e-05,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -5.716194550072434e-07, 2.3663176307309083e-07, 1.485380978614594e-06,
      0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -9.624399818240303e-06, 4.061144062461587e-06,
      2.5015868305437063e-05]
    - [3.374274266055833e-06, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    speed_of_sound_m_s:
    - [0.0006471435273122044, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0002295967357674452, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    lack_of_fit:
    - [-0.0006043693149626702, 1.084199327869555, -1.6013079611263121, 0.23321306970740205, 0.036951304472431466,
      -1.0378140918593055e-13, -1.6215845185301648e-15, 0.0, 0.0, 3.2431690370603295e-15, 0.0, 0.0, -3.2431690370603295e-15,
      0.0, 0.0, 0.0, -2.026980648162706e-16, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -2.026980648162706e-16, -1.0378140918593055e-13,
      0.0, 2.026980648162706e-16, 0.0, 0.0, 0.0, 0.0, -6.486338074120659e-15, 0.0, 0.0, 0.0, 0.0]
    - [-0.00016753864432738665, -0.7790864139852273, 1.1147070621877737, -0.37211640460731443, -0.011437617623930668,
      -1.0378140918593055e-13, -1.6215845185301648e-15, 0.0, 0.0, 3.2431690370603295e-15, 0.0, 0.0, -3.2431690370603295e-15,
      0.0, 0.0, 0.0, -2.026980648162706e-16, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -2.026980648162706e-16, -1.0378140918593055e-13,
      0.0, 2.026980648162706e-16, 0.0, 0.0, 0.0, 0.0, -6.486338074120659e-15, 0.0, 0.0, 0.0, 0.0]
    - [0.00011318063824879175, -0.06527051295664697, 0.22847737658238676, -0.06178725215153316, -0.0014063143437386026,
      -1.0378140918593055e-13, -1.6215845185301648e-15, 0.0, 0.0, 3.2431690370603295e-15, 0.0, 0.0, -3.2431690370603295e-15,
      0.0, 0.0, 0.0, -2.026980648162706e-16, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -2.026980648162706e-16, -1.0378140918593055e-13,
      0.0, 2.026980648162706e-16, 0.0, 0.0, 0.0, 0.0, -6.486338074120659e-15, 0.0, 0.0, 0.0, 0.0]
    - [0.00023055331293194589, -0.4603330080619327, 0.577333148356709, -0.06734210626375327, -0.016495256871709947,
      -1.0378140918593055e-13, -1.6215845185301648e-15, 0.0, 0.0, 3.2431690370603295e-15, 0.0, 0.0, -3.2431690370603295e-15,
      0.0, 0.0, 0.0, -2.026980648162706e-16, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -2.026980648162706e-16, -1.0378140918593055e-13,
      0.0, 2.026980648162706e-16, 0.0, 0.0, 0.0, 0.0, -6.486338074120659e-15, 0.0, 0.0, 0.0, 0.0]
    - [0.0002244619446849469, -1.8711329479914927, 2.293747400364083, -0.6214662635836831, -0.0028095537993029257,
      -1.0378140918593055e-13, -1.6215845185301648e-15, 0.0, 0.0, 3.2431690370603295e-15, 0.0, 0.0, -3.2431690370603295e-15,
      0.0, 0.0, 0.0, -2.026980648162706e-16, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -2.026980648162706e-16, -1.0378140918593055e-13,
      0.0, 2.026980648162706e-16, 0.0, 0.0, 0.0, 0.0, -6.486338074120659e-15, 0.0, 0.0, 0.0, 0.0]
    - [0.0002037120634243217, 2.0916235551257834, -2.6129570263646404, 0.889498956898881, -0.004802561833749828,
      -1.0378140918593055e-13, -1.6215845185301648e-15, 0.0, 0.0, 3.2431690370603295e-15, 0.0, 0.0, -3.2431690370603295e-15,
      0.0, 0.0, 0.0, -2.026980648162706e-16, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -2.026980648162706e-16, -1.0378140918593055e-13,
      0.0, 2.026980648162706e-16, 0.0, 0.0, 0.0, 0.0, -6.486338074120659e-15, 0.0, 0.0, 0.0, 0.0]
digest: sha256:d8a0c2832673c6d1df33b260a2f760f9229265b53ae9c213257880b6b361a09f

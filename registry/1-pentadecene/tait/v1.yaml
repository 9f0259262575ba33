# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-pentadecene
model: tait
version: 1
software: sonotherm 0.1.0
origins: [published, estimated, reconstructed]
notes: ['Predicted by the series 1-alkenes at N = 15, not fitted to this liquid''s data.']
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 706.6558055515992, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [724.13508533792, -46.27349999001855, -0.9104075923625813]
  C: {unit: '1', values: 0.08841617104585756}
  b:
    unit: MPa
    values: [-98.09605500685647, 86.48543302177893, -0.9140353984373494]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 769.498177736, alpha_p_1_K: 0.000888744740833, kappa_T_1_MPa: 0.000896364907575}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 676.951177756, alpha_p_1_K: 0.00109300724404, kappa_T_1_MPa: 0.00217417823232}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 762.744264346, alpha_p_1_K: 0.000711423224499, kappa_T_1_MPa: 0.000812703957701}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 820.228455954, alpha_p_1_K: 0.000584778984905, kappa_T_1_MPa: 0.000474694287536}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 760.329257995, alpha_p_1_K: 0.00054717789493, kappa_T_1_MPa: 0.000706470928026}
statistics: {}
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
  bias_pct: -0.0006333
  scatter_pct: 0.0039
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
  bias_pct: -0.0006362
  scatter_pct: 0.002456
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
  bias_pct: -0.0002833
  scatter_pct: 0.00555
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
  bias_pct: -0.0005671
  scatter_pct: 0.003599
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
  bias_pct: -0.0006782
  scatter_pct: 0.003255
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
  bias_pct: -0.0004051
  scatter_pct: 0.004137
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
- {ref: 1-alkenes/tait@1, digest: 'sha256:43c5aadf59f8a3a4639fe9d55693400576cba93ba2e9aee80de9997d236fa8e3'}
substance: {}
settings: {}
uncertainty:
  relative_lack_of_fit: {density_kg_m3: 0.00034126768788796493, kappa_T_1_MPa: 0.00863988006458581}
  absolute_lack_of_fit: {alpha_p_1_K: 6.570900681173905e-06}
  rivals: []
  covariance_factors:
    density_kg_m3:
    - [-1.448270175160034, 0.09254632617063516, 0.0018208713343485265, 0.0, 0.0, 0.0, 0.0]
    - [-2.4142496696556397e-17, -0.23514079902279933, 0.015049675025815678, 0.0, 0.0, 0.0, 0.0]
    - [2.561590445124517e-22, 2.267771546000061e-20, 0.00022084224425268726, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0001532657300805905, 0.0, 0.0, 0.0]
    choice_of_form:
    - [-5.716194550072426e-07, 2.3663176307309067e-07, 1.4853809786145913e-06, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 6.940808107254799e-07, 0.0, 0.0, 0.0]
    speed_of_sound_m_s:
    - [0.0, 0.0, 0.0, 0.0006470577695082361, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.00023137142166954462, 0.0, 0.0, 0.0]
    lack_of_fit:
    - [0.0, -6.486338074120659e-15, 0.0, -0.0006029756632082733, 1.6478077057111564, -1.6112503661320559, 0.23623261355824632]
    - [0.0, -6.486338074120659e-15, 0.0, -0.00016840468410311648, -0.9531303260868481, 1.1168668620126727, -0.37276985909142013]
    - [0.0, -6.486338074120659e-15, 0.0, 0.00011204158371711142, -0.0870746736013209, 0.2281997632292289, -0.06170062429493339]
    - [0.0, -6.486338074120659e-15, 0.0, 0.00023069733394951938, -0.7085732252130906, 0.5787123397917261, -0.06785174100625678]
    - [0.0, -6.486338074120659e-15, 0.0, 0.00022472082909725518, -1.916164824596266, 2.297262754425597, -0.6225394727930134]
    - [0.0, -6.486338074120659e-15, 0.0, 0.0002039206005474784, 2.017135343786369, -2.609791353327143, 0.8886290836273764]
digest: sha256:1b4e8f9721d5efe7dc0433a7499c1308ac5491b98dd77c964a066dd7a7890a09

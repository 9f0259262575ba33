# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-undecene
model: tait
version: 2
software: sonotherm 0.2.0
origins: [published, estimated, reconstructed]
predicted: series
notes: ['Predicted by the series 1-alkenes at N = 11, not fitted to this liquid''s data.']
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 638.1689993870298, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [692.739617852157, -51.68067144097382, -1.5580778489507214]
  C: {unit: '1', values: 0.08841888143348768}
  b:
    unit: MPa
    values: [-95.77376666229526, 86.53201158295609, -0.9281901655373376]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 742.862211444, alpha_p_1_K: 0.00100576713223, kappa_T_1_MPa: 0.00107338716042}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 639.500868562, alpha_p_1_K: 0.00131825952281, kappa_T_1_MPa: 0.0029669903566}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 736.891383916, alpha_p_1_K: 0.000795370505938, kappa_T_1_MPa: 0.000926771351518}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 798.97080679, alpha_p_1_K: 0.000642732730713, kappa_T_1_MPa: 0.000521727381551}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 735.089781302, alpha_p_1_K: 0.00056952930223, kappa_T_1_MPa: 0.000783612559587}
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
- {ref: 1-alkenes/tait@2, digest: 'sha256:9eb0bcdc8dc5c4c36547f77ad6ab328c0c00fdb9fe2aec4d8a349e877f992200'}
substance: {}
settings: {}
uncertainty:
  relative_lack_of_fit: {density_kg_m3: 0.0003409811295100051, kappa_T_1_MPa: 0.008642657826804376}
  absolute_lack_of_fit: {alpha_p_1_K: 6.616759038078338e-06}
  rivals: []
  rival_weights: []
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [-0.6927396245244559, 0.05167999755846036, 0.0015581475406420905, 0.0, 0.0, 0.0, 0.0]
    - [-7.492690271252912e-18, -0.11239648361282696, 0.008408902626281935, 0.0, 0.0, 0.0, 0.0]
    - [4.813522908909314e-21, 2.267771546000061e-20, 0.0001855715979273353, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.00015325859484209063, 0.0, 0.0, 0.0]
    choice_of_form:
    - [2.6750301256725583e-06, -9.54211256498632e-07, -6.9505216298909425e-06, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 4.318700399023524e-06, 0.0, 0.0, 0.0]
    speed_of_sound_m_s:
    - [0.0, 0.0, 0.0, 0.0006471653939435324, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.00022956821766228924, 0.0, 0.0, 0.0]
    lack_of_fit:
    - [0.0, 0.0, 0.0, -0.0006042435994503026, 1.4915786391122845, -1.602317466308249, 0.23352526615347508]
    - [0.0, 0.0, 0.0, -0.0001674448912600537, -0.9034276129526921, 1.1131354609095196, -0.3716814881743823]
    - [0.0, 0.0, 0.0, 0.00011275312741582772, -0.08468085779006307, 0.23236154356093358, -0.06282110470390788]
    - [0.0, 0.0, 0.0, 0.00023063970462122206, -0.6409237541516811, 0.576580015023314, -0.06717053828073859]
    - [0.0, 0.0, 0.0, 0.00022452868981497176, -1.90175965949688, 2.293573881424024, -0.6214416911664582]
    - [0.0, 0.0, 0.0, 0.00020376696885833484, 2.039213245279072, -2.6133334346094643, 0.889589556172011]
digest: sha256:c09c9b9779db15f05ba86e544e091b40bd22d82de2a17a1eae7c7eed62b915f8

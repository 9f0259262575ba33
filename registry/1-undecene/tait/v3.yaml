# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-undecene
model: tait
version: 3
software: sonotherm 0.2.0
origins: [published, estimated, reconstructed]
predicted: series
notes: ['Predicted by the series 1-alkenes at N = 11, adjusted to this liquid''s own data.']
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 638.17, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [692.768254527569, -51.65495031593258, -1.5604546830069392]
  C: {unit: '1', values: 0.08771323260253328}
  b:
    unit: MPa
    values: [-84.42779855216381, 72.62431431582205, 3.0536391979281405]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 742.86275016, alpha_p_1_K: 0.00100513527285, kappa_T_1_MPa: 0.00106852422453}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 639.552849529, alpha_p_1_K: 0.00131764800077, kappa_T_1_MPa: 0.00299364852087}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 737.076780824, alpha_p_1_K: 0.000789626651386, kappa_T_1_MPa: 0.000926849964098}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 798.633461758, alpha_p_1_K: 0.00063082132991, kappa_T_1_MPa: 0.00051815632395}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 735.242565052, alpha_p_1_K: 0.00057884718361, kappa_T_1_MPa: 0.000780472414535}
statistics:
  against the joint equation: {points: 210, mean_abs_pct: 0.002054, bias_pct: 0.0001341, rms_pct: 0.002896, max_abs_pct: 0.01615}
checks: {withheld_density_kg_m3_pct: 0.02754, withheld_speed_of_sound_m_s_pct: 0.1451, withheld_cp_J_kgK_pct: 0.5237}
selection: []
sources:
- subject: 1-decene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:702a0a43fbf972989ea7831d4dc9524b5d833da7fbbc07232cdf15a9a0931ab5
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.000456
  scatter_pct: 0.02002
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
  bias_pct: 7.605e-06
  scatter_pct: 0.007636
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
  bias_pct: -0.2089
  scatter_pct: 0.0954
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
  bias_pct: -0.000456
  scatter_pct: 0.02002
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
  bias_pct: 7.605e-06
  scatter_pct: 0.007636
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
  bias_pct: 1.232
  scatter_pct: 0.6569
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
  bias_pct: 7.605e-06
  scatter_pct: 0.007636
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
  bias_pct: -0.000456
  scatter_pct: 0.02002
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
  bias_pct: 7.605e-06
  scatter_pct: 0.007636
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
  bias_pct: 1.232
  scatter_pct: 0.6569
  discordant: false
- subject: 1-hexene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 63
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:ebd92e3ac86b37a7c29a56b80db5ce5362e9669adba4711cc4acfaa3add97592
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.000456
  scatter_pct: 0.02002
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
  bias_pct: 7.605e-06
  scatter_pct: 0.007636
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
  bias_pct: -0.2089
  scatter_pct: 0.0954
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
  bias_pct: 7.605e-06
  scatter_pct: 0.007636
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
  bias_pct: -0.000456
  scatter_pct: 0.02002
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
  bias_pct: 7.605e-06
  scatter_pct: 0.007636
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
  bias_pct: -0.2089
  scatter_pct: 0.0954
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
  bias_pct: 7.605e-06
  scatter_pct: 0.007636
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
  bias_pct: -0.000456
  scatter_pct: 0.02002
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
  bias_pct: 7.605e-06
  scatter_pct: 0.007636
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
  bias_pct: 1.232
  scatter_pct: 0.6569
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
  bias_pct: 7.605e-06
  scatter_pct: 0.007636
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
  bias_pct: 7.605e-06
  scatter_pct: 0.007636
  discordant: false
left_out: []
built_on:
- {ref: 1-undecene/joint@1, digest: 'sha256:8933661d65fcea04a9d472e8fcfaad421eaa6dc425af223dd256a494cd63e922'}
substance:
  critical_temperature_K: {value: 638.17, source: config}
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
    - - [1.76e-07, -3.675e-06, -6.811e-06, -2.531e-06, 1.45e-07, -9.1e-08, 2.5e-08]
      - [-4.323e-06, 2.7522e-05, 2.5085e-05, -4.79e-07, 6.77e-07, -1.12e-07, 4.2e-08]
      - [-3.931e-06, -4.536e-06, -3.006e-06, -2.978e-06, 3.14e-07, -9.0e-08, 2.4e-08]
      - [7.116e-06, 2.9266e-05, 1.031e-05, -1.435e-06, 2.46e-07, -4.9e-08, 1.2e-08]
      - [-1.6321e-05, -1.9109e-05, 3.238e-06, -9.47e-07, 1.76e-07, -3.0e-08, 5.0e-09]
      - [1.0082e-05, -3.803e-06, 1.22e-06, -3.63e-07, 8.9e-08, -1.8e-08, 3.0e-09]
      - [-1.37e-07, -6.18e-07, 2.82e-07, -1.03e-07, 3.1e-08, -8.0e-09, 1.0e-09]
      - [-5.6e-08, -8.7e-08, 5.0e-08, -2.3e-08, 9.0e-09, -3.0e-09, 1.0e-09]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [-8.432996478330906e-07, 5.355375494806016e-05, 0.00010541799635573567, -0.0008071788937626864, -0.1657358065643516,
      0.05056528134596259, -0.02646091150888291]
    - [-0.00010893145727403592, 0.00013910715484858518, 0.00044106800874081913, -0.0012809768273120991, 0.32737548816156575,
      -1.425683822602179, 0.3227314795674924]
    - [-0.00012624980331753653, 7.832138664675889e-05, 0.0003413527237123395, -0.0004861849343859007, 1.014748782013177,
      -0.3655660553109802, -0.3139667116011986]
    - [-3.479951061104628e-05, 0.00014676741719062809, 9.791253882898133e-05, -8.883469259578534e-05, -7.389842422575928,
      8.881993869120558, -2.6644123764153984]
    - [7.885815778480014e-05, -0.00013776284302427237, -0.00023520975521743525, 0.0002088761601865408, -1.77701265800736,
      2.223391257977471, -0.6343422423772914]
    - [9.314408602061174e-07, -6.618504946086517e-06, 9.001555740306926e-05, -3.834841657055708e-05, -0.2905492573993661,
      0.41487368305474864, -0.15188985678953515]
    - [7.566153934175083e-05, -7.935813869365722e-05, -0.0002766297862179291, -1.1362066236391911e-05, 0.30103973020452923,
      -0.36400590696352414, 0.10709511149698792]
    density_kg_m3:
    - [-0.022698552995585927, -0.704181347087912, 0.25197428901494434, 0.00042491937404744005, -0.9131422423665911,
      1.7093006277273992, -0.6824755319121291]
    - [1.142791568470223, -0.06017898515939907, -0.09559666246294711, -0.00010652599563278843, 0.44389360077690554,
      -0.8118600265263587, 0.33257883384158216]
    - [-0.028309530554145937, -0.40596791099162266, -0.4290826140458593, 0.00011532601355439814, 3.1152787644364066,
      -5.007445762992457, 1.836196791335521]
    - [0.026150225874219685, 0.00010489472181197501, -0.0971751738058524, 2.4792357712350235e-05, -3.405516297618231,
      3.8703688472132067, -1.082473145676625]
    - [-0.005535102954295815, -0.014939115653264822, -0.0008854154817534244, -3.695392532569978e-05, -1.0018428387069418,
      0.9948898478200509, -0.24565014324515588]
    - [0.008473281478265454, 0.0069843018284852215, -0.025237068559119325, -1.9761135483748304e-05, -1.8915538586099299,
      2.274294880552637, -0.6840747451680571]
    cp_J_kgK:
    - [5.3581774831542176e-05, 3.4986765811006687e-06, -0.00012925059924995467, 8.298039986953547e-05, 0.48832579023105616,
      -0.470500491742845, 0.07252918570030625]
    - [2.2412768761857522e-05, -2.5836137171820335e-05, -0.00010733696608931959, 3.568168340222986e-05, -0.37477247288869847,
      0.6307865944819684, -0.22845762618571067]
    - [-1.6334866247107096e-05, 1.898523890674635e-05, 4.7633045323163296e-05, -8.118406156609295e-06, -1.4533321232359744,
      1.7352717881253659, -0.5153057327191093]
    choice_of_form:
    - [0.0010962159451953397, -4.167510132561042e-06, -0.002347258878295867, 0.0001984868437539626, 0.27500623581339273,
      -0.2706016119635231, 0.05652559239082274]
    - [-0.0004508474417065845, -0.00020439518837894285, 0.0015683925222724866, 6.602287436565806e-05, 0.18234994878180608,
      -0.1761118469445354, 0.033817489175449175]
    - [0.005345554942659192, -3.179728935558426e-05, -0.014341162909365374, -2.1761538081285793e-05, 0.7607805481732498,
      -0.5425932472768145, 0.04475416208276656]
    - [-0.00134548863700861, -0.0004780185262435897, 0.003703613435905222, 3.674308291718693e-05, -3.0492138067375247,
      3.767355963966422, -1.1454164892297305]
    - [0.0027235945390611436, 0.0013620518621527016, -0.007655648419024035, 6.467091955010053e-06, 1.65062836279392,
      -2.0256555459026897, 0.6180358230369812]
    - [-0.0008983957414873021, -0.00015744755229241342, 0.00263624487935954, -2.222666701258527e-05, -0.2886263295014593,
      0.34552936694470804, -0.10849419242228618]
digest: sha256:36f0990dd7bba94dc2d5c86aaf9075c0f5af54bc8d46618782f4b8cb79d8c6ca
